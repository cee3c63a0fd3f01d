/* What the files of Turbo Pascal 7's library share. */
#ifndef PASC_TURBO7_LIBRARY_H
#define PASC_TURBO7_LIBRARY_H

#include "../turbo/library.h"
#include "turbo7.h"

#pragma GCC visibility push(hidden)

/* The values of ioresult and exitcode. */
enum DosCode {
    DOS_NO_FILE = 2,
    DOS_NO_FOLDER = 3,
    DOS_DENIED = 5,
    DOS_NO_MEMORY = 8,
    DOS_READ_PAST_END = 100,
    DOS_CANNOT_WRITE = 101,
    DOS_NOT_ASSIGNED = 102,
    DOS_NOT_OPEN = 103,
    DOS_NOT_FOR_INPUT = 104,
    DOS_NOT_FOR_OUTPUT = 105,
    DOS_BAD_NUMBER = 106,
    DOS_DIVISION = 200,
    DOS_RANGE = 201,
    DOS_STACK = 202,
    DOS_HEAP = 203,
    DOS_BAD_POINTER = 204,
    DOS_REAL_OVERFLOW = 205,
    DOS_REAL_OPERATION = 207,
    DOS_OVERFLOW = 215,
};

/* Marks one of those, among the codes of the core and of version 3 that a failure may have. */
enum { AS_DOS_CODE = 0x10000 };

/* io_result.c */
int32_t pasc_dos_code(int32_t code); /* for the latest failure, which had this code */
void pasc_use_dos_codes(void);       /* in the message for a failure that was never collected */

/* console_records.c */
void pasc_open_record_console(const PascSite *at, FileVariable *file, int32_t record_size);

/* ending.c. Runs the exit procedures, and gives the status. */
int32_t pasc_end_with_code(int32_t code);

/* numerals.c */
int32_t pasc_spell_real7(double value, int32_t width, int32_t decimals, bool coprocessor, uint8_t text[REAL_SIZE]);

/* Each forgets a program that has ended; see pasc_restart. */
void pasc_restart_turbo7(void);
void pasc_restart_turbo7_ending(void);
void pasc_restart_turbo7_heap(void);
void pasc_restart_turbo7_variables(void);

#pragma GCC visibility pop

#endif
