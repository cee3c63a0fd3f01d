/* What Turbo Pascal 7 adds to the library of version 3, as compiled Pascal sees it. The conventions are the same. */
#ifndef PASC_TURBO7_H
#define PASC_TURBO7_H

#include "pc.h"
#include "turbo.h"

/* ---- Files --------------------------------------------------------------- */

int32_t pasc_turbo7_io_result(void);
void *pasc_turbo7_waiting_code(void); /* InOutRes: a 16-bit integer, good until the next file operation */

extern uint8_t pasc_filemode; /* its low two bits are 0 if reset is to allow no writing */

void pasc_turbo7_assign(const PascSite *at, PascFile **file, const uint8_t *name, int32_t length);
void pasc_turbo7_reset(const PascSite *at, PascFile **file, int32_t kind, int32_t record_size);
void pasc_turbo7_rewrite(const PascSite *at, PascFile **file, int32_t kind, int32_t record_size);
void pasc_turbo7_append(const PascSite *at, PascFile **file);
void pasc_turbo7_close(const PascSite *at, PascFile **file);
void pasc_turbo7_erase(const PascSite *at, PascFile **file);
void pasc_turbo7_rename(const PascSite *at, PascFile **file, const uint8_t *name, int32_t length);

/* The fields of TextRec and FileRec. The name goes into characters that are all #0. */
enum PascFileFact { PASC_FILE_HANDLE, PASC_FILE_MODE, PASC_FILE_RECORD_SIZE, PASC_FILE_BUFFER_SIZE };
int32_t pasc_turbo7_file_fact(PascFile **file, int32_t which);
void pasc_turbo7_file_name(PascFile **file, void *characters, int32_t size);

void pasc_turbo7_chdir(const PascSite *at, const uint8_t *name, int32_t length);
void pasc_turbo7_mkdir(const PascSite *at, const uint8_t *name, int32_t length);
void pasc_turbo7_rmdir(const PascSite *at, const uint8_t *name, int32_t length);
void pasc_turbo7_getdir(void *string, int32_t capacity); /* as MS-DOS would spell it, on the drive C */

/* ---- Text ---------------------------------------------------------------- */

/* A number that is missing or wrong is zero. */
int32_t pasc_turbo7_read_integer(const PascSite *at, PascFile *file);
double pasc_turbo7_read_real(const PascSite *at, PascFile *file);

/* These are for characters that end with a zero, in `size` bytes. */
void pasc_turbo7_read_characters(const PascSite *at, PascFile *file, void *characters, int32_t size);
void pasc_turbo7_write_characters(const PascSite *at, PascFile *file, void *characters, int32_t size, int32_t width);

/* Negative decimals ask for an exponent. `coprocessor` chooses the forms of {$N+}. */
void pasc_turbo7_write_real(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals,
                            int32_t coprocessor);
void pasc_turbo7_str_real(double value, int32_t width, int32_t decimals, int32_t coprocessor, void *string,
                          int32_t capacity);

/* These store the value and give zero, or else store zero and give the position of the first wrong character. */
int32_t pasc_turbo7_val_integer(const uint8_t *text, int32_t length, int32_t *value);
int32_t pasc_turbo7_val_real(const uint8_t *text, int32_t length, double *value);

/* ---- Random numbers ------------------------------------------------------ */

extern int32_t pasc_randseed;

void pasc_turbo7_randomize(void);
int32_t pasc_turbo7_next_seed(void);
int32_t pasc_turbo7_random_below(int32_t bound); /* of 0..65535 */

/* ---- The heap ------------------------------------------------------------ */

/* A program that calls one of these two gets a heap whose end it can reach. */
int32_t pasc_turbo7_free_bytes(int32_t in_one_block);
void *pasc_turbo7_heap_error(void); /* the variable HeapError */

/* Follows a pasc_new that failed. It does as the program's function says, and tells whether there is room now. */
int32_t pasc_turbo7_make_room(const PascSite *at, int32_t size);
void *pasc_turbo7_heap_origin(void);

/* ---- Ending -------------------------------------------------------------- */

enum PascEndingVariable { PASC_EXIT_PROCEDURE, PASC_ERROR_ADDRESS, PASC_EXIT_CODE };

/* Gives the address of ExitProc, ErrorAddr or ExitCode. From the first call on, the end of the program heeds them. */
void *pasc_turbo7_ending_variable(int32_t which);
PASC_NORETURN void pasc_turbo7_halt(int32_t code);
PASC_NORETURN void pasc_turbo7_run_error(const PascSite *at, int32_t code);

#ifdef __m68k__
extern void *pasc_stack_top; /* which the board's start-up code sets */
#endif

/* ---- Variables that only tell a program something, or take its wishes ---- */

extern uint8_t pasc_test8086, pasc_test8087;
extern uint8_t pasc_checkbreak, pasc_checkeof, pasc_checksnow, pasc_directvideo;
extern uint16_t pasc_lastmode;

/* ---- The unit Crt -------------------------------------------------------- */

void pasc_turbo7_textmode(int32_t mode);
void pasc_turbo7_brighten(int32_t is_bright);

/* ---- The unit Dos. Unless it says otherwise, each gives zero or a PascDosError. A string has room for 255. ---- */

int32_t pasc_dos_now(PascMoment *now); /* gives the weekday */
int32_t pasc_dos_set_date(int32_t year, int32_t month, int32_t day);
int32_t pasc_dos_set_time(int32_t hour, int32_t minute, int32_t second, int32_t hundredths);

/* These fill a SearchRec. */
int32_t pasc_dos_find_first(const uint8_t *mask, int32_t length, int32_t attributes, void *search);
int32_t pasc_dos_find_next(void *search);
int32_t pasc_dos_describe(const uint8_t *name, int32_t length, void *found); /* its attributes, time and size */

int32_t pasc_dos_disk_space(int32_t drive, int32_t *free_bytes, int32_t *all_bytes); /* -1 without such a drive */
int32_t pasc_dos_current_folder(void *string);
int32_t pasc_dos_file_name(PascFile **file, void *string);
int32_t pasc_dos_protect(const uint8_t *name, int32_t length, int32_t is_read_only);
int32_t pasc_dos_set_file_time(const uint8_t *name, int32_t length, const PascMoment *changed);

int32_t pasc_dos_environment(int32_t index, void *string); /* gives the count of its entries */
int32_t pasc_dos_exec(const uint8_t *path, int32_t length, const uint8_t *tail, int32_t tail_length, int32_t *status);

/* ---- What the host supplies for that ------------------------------------- */

#if !PASC_SMALL
char **pasc_environment(void); /* NAME=value, up to a NULL */

/* These give zero or a PascFailure. */
int32_t pasc_disk_protect(const char *name, int32_t is_read_only);
int32_t pasc_disk_set_time(const char *name, const PascMoment *changed);
#endif

#endif
