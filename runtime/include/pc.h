/* A small model of the IBM PC and MS-DOS, for the libraries of the Turbo Pascals. It runs no 8086 code.
 *
 * The screen's routines are in turbo.h. They, `write`, INT $10 and video memory share one screen, and all that reads
 * keys shares one queue. Boards have only the first two parts of this file.
 */
#ifndef PASC_PC_H
#define PASC_PC_H

#include "platform.h"

/* ---- The screen ---------------------------------------------------------- */

/* The attribute of what is written next, and the window's corners as 256 * row + column, from 0. A program may assign
 * them, but on a board only the attribute. */
extern uint8_t pasc_textattr;
extern uint16_t pasc_windmin, pasc_windmax;

/* ---- Keys ---------------------------------------------------------------- */

/* A key is 256 * scan code + character. The character of an arrow or a function key is 0. */
enum { PASC_NO_KEY = -1 };

int32_t pasc_pc_peek_key(void); /* leaves the key in the queue, and does not wait */
int32_t pasc_pc_take_key(const PascSite *at);

/* Waits for a character, as DOS does: a key without one gives 0, and the next call its scan code. */
int32_t pasc_pc_read_key(const PascSite *at);

#if !PASC_SMALL
/* ---- The program's own clock --------------------------------------------- */

void pasc_pc_now(PascMoment *now);
int32_t pasc_pc_weekday(const PascMoment *date); /* 0 is Sunday */
int32_t pasc_pc_ticks(void);                     /* since midnight, at 18.2 a second */

/* These tell whether the value is possible, and change nothing if not. */
int32_t pasc_pc_set_date(int32_t year, int32_t month, int32_t day);
int32_t pasc_pc_set_time(int32_t hour, int32_t minute, int32_t second, int32_t hundredths);

/* ---- Drives, folders and searches ---------------------------------------- */

enum PascDosError {
    PASC_DOS_BAD_FUNCTION = 1,
    PASC_DOS_NO_FILE = 2,
    PASC_DOS_NO_FOLDER = 3,
    PASC_DOS_TOO_MANY_FILES = 4,
    PASC_DOS_DENIED = 5,
    PASC_DOS_BAD_HANDLE = 6,
    PASC_DOS_BAD_ACCESS = 12,
    PASC_DOS_NO_DRIVE = 15,
    PASC_DOS_NO_MORE_FILES = 18,
};

enum PascDosAttribute { PASC_DOS_READ_ONLY = 1, PASC_DOS_LABEL = 8, PASC_DOS_FOLDER = 0x10, PASC_DOS_ARCHIVE = 0x20 };

/* A search, with its latest match: a DTA, or a SearchRec but for the form of the name. */
typedef struct __attribute__((packed)) {
    uint8_t state[21];
    uint8_t attributes;
    uint32_t stamp; /* the date in the high word, the time in the low */
    uint32_t size;
    char name[13];
} PascSearch;

/* These give zero or a PascDosError. Names are as the program spells them. */
int32_t pasc_pc_find_first(const uint8_t *mask, int32_t length, int32_t attributes, PascSearch *search);
int32_t pasc_pc_find_next(PascSearch *search);
int32_t pasc_pc_describe(const uint8_t *name, int32_t length, PascSearch *found); /* all but its state and name */

/* Stores the current folder, without a drive or a leading backslash. */
enum { PASC_DOS_PATH_SIZE = 64 };
void pasc_pc_current_folder(char path[PASC_DOS_PATH_SIZE]);

typedef struct {
    int32_t cluster_sectors, free_clusters, clusters; /* a sector has 512 bytes */
} PascDiskSpace;

int32_t pasc_pc_disk_space(int32_t drive, PascDiskSpace *space); /* 0 is the current drive, and 1 is A */

/* ---- Memory and interrupts, as compiled Pascal sees them ----------------- */

enum { PASC_CSEG = 0x0100, PASC_DSEG = 0x1100, PASC_SSEG = 0x2100 };

/* Finds an address that is about to be read or written. One outside the model is a run-time error. */
void *pasc_turbo_memory(const PascSite *at, int32_t segment, int32_t offset);

/* Says that a variable lasts as long as the program, and so belongs in `segment`: PASC_DSEG or PASC_CSEG. */
void pasc_turbo_note_variable(void *variable, int32_t size, int32_t segment);

/* The registers are AX, BX, CX, DX, BP, SI, DI, DS, ES and the flags, as far as they fit in `size` bytes. */
void pasc_turbo_interrupt(const PascSite *at, int32_t number, void *registers, int32_t size);

/* CP/M's console calls. */
int32_t pasc_turbo_bdos(const PascSite *at, int32_t function, int32_t argument);
int32_t pasc_turbo_bios(const PascSite *at, int32_t function, int32_t argument);

/* chain and execute. A program hands on each of its global variables in turn, and then starts the next, which comes
 * back only after a failure. That one asks whether it was started so, and then takes each of its own, or NULL. */
void *pasc_turbo_hand_on(int32_t size);
void pasc_turbo_start_program(const PascSite *at, PascFile *file);
int32_t pasc_turbo_was_started(void);
void *pasc_turbo_take_over(int32_t size);

/* ---- What the host supplies for all this --------------------------------- */

typedef struct {
    int32_t is_folder, is_read_only;
    intptr_t size;
    PascMoment changed;
} PascFileFacts;

/* Those that give a number give zero or a PascFailure. */
int32_t pasc_disk_describe(const char *name, PascFileFacts *facts);
int32_t pasc_disk_space(int64_t *free_bytes, int64_t *all_bytes); /* of the current folder's disk */
int32_t pasc_folder_list(const char *name, void (*visit)(const char *entry, void *context), void *context);

int64_t pasc_steady_time(void); /* in milliseconds, from any start */
void pasc_stack_bounds(uint8_t **start, uint8_t **end); /* of the calling thread's stack; NULL if not known */

/* Puts the program that pasc makes of the source `stem`.pas in this one's place, and hands it some bytes. It comes back
 * with a failure. The other program gets those bytes, or NULL if it was not started so. */
int32_t pasc_program_exists(const char *stem);
int32_t pasc_program_replace(const char *stem, const uint8_t *data, int32_t size);
uint8_t *pasc_program_inheritance(int32_t *size);
#endif

#endif
