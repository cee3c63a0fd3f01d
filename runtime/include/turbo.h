/* Turbo Pascal 3's library, as compiled Pascal sees it. The conventions are those of pasc.h.
 *
 * A failure that was only noted suspends all input and output until pasc_turbo_io_result collects
 * its code. An operation with a site that finds one waiting is a run-time error.
 */
#ifndef PASC_TURBO_H
#define PASC_TURBO_H

#include "pasc.h"

int32_t pasc_turbo_io_result(void);

/* ---- Opening and closing ------------------------------------------------- */

/* The predeclared devices. All but the keyboard are the console. */
extern PascFile *pasc_con, *pasc_trm, *pasc_kbd, *pasc_lst, *pasc_aux, *pasc_usr;

/* Text has lines. A record is a component, or a block of an untyped file, whose last may be short. */
enum PascTurboKind { PASC_TURBO_TEXT, PASC_TURBO_TYPED, PASC_TURBO_UNTYPED };

void pasc_turbo_assign(const PascSite *at, PascFile **file, const uint8_t *name, int32_t length);
/* The same, but an empty name is no file, where above it is the console. */
void pasc_turbo3_assign(const PascSite *at, PascFile **file, const uint8_t *name, int32_t length);
void pasc_turbo_reset(const PascSite *at, PascFile **file, int32_t kind, int32_t record_size);
void pasc_turbo_rewrite(const PascSite *at, PascFile **file, int32_t kind, int32_t record_size);
void pasc_turbo_append(const PascSite *at, PascFile **file);
void pasc_turbo_close(const PascSite *at, PascFile **file);
void pasc_turbo_flush(const PascSite *at, PascFile *file);
void pasc_turbo_erase(const PascSite *at, PascFile **file);
void pasc_turbo_rename(const PascSite *at, PascFile **file, const uint8_t *name, int32_t length);

void pasc_turbo_chdir(const PascSite *at, const uint8_t *name, int32_t length);
void pasc_turbo_mkdir(const PascSite *at, const uint8_t *name, int32_t length);
void pasc_turbo_rmdir(const PascSite *at, const uint8_t *name, int32_t length);
void pasc_turbo_getdir(void *string, int32_t capacity);

/* ---- Files of records ---------------------------------------------------- */

void pasc_turbo_read_record(const PascSite *at, PascFile *file, void *value);
void pasc_turbo_write_record(const PascSite *at, PascFile *file, void *value);

/* These give the count of records moved. With `exact`, fewer than `count` is a failure. */
int32_t pasc_turbo_read_blocks(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t exact);
int32_t pasc_turbo_write_blocks(const PascSite *at, PascFile *file, void *data, int32_t count, int32_t exact);

void pasc_turbo_seek(const PascSite *at, PascFile *file, int32_t record);
void pasc_turbo_truncate(const PascSite *at, PascFile *file);
int32_t pasc_turbo_file_position(const PascSite *at, PascFile *file);
int32_t pasc_turbo_file_size(const PascSite *at, PascFile *file);
int32_t pasc_turbo_records_ended(const PascSite *at, PascFile *file);

/* ---- Text files ---------------------------------------------------------- */

/* BufLen: the most characters that the next edited line may have. */
extern uint8_t pasc_buflen;

/* Gives the file for a read that names none, under {$B+}: a new line of the console, unless `input` is elsewhere. */
PascFile *pasc_turbo_edited_line(const PascSite *at, int32_t echo_line_end);

/* A line end is read as CR and then LF, and the end of the file as ^Z. A number that is missing stays `old`. */
int32_t pasc_turbo_read_char(const PascSite *at, PascFile *file);
int32_t pasc_turbo_read_integer(const PascSite *at, PascFile *file, int32_t old);
double pasc_turbo_read_real(const PascSite *at, PascFile *file, double old);
void pasc_turbo_read_string(const PascSite *at, PascFile *file, void *string, int32_t capacity);
void pasc_turbo_read_array(const PascSite *at, PascFile *file, void *characters, int32_t length); /* adds blanks */
void pasc_turbo_read_line(const PascSite *at, PascFile *file);

/* With `skip_blanks` these are seekeof and seekeoln. */
int32_t pasc_turbo_eof(const PascSite *at, PascFile *file, int32_t skip_blanks);
int32_t pasc_turbo_eoln(const PascSite *at, PascFile *file, int32_t skip_blanks);

/* An item is dropped while a failure waits, since a later one may call ioresult. The statement's end reports it. */
void pasc_turbo_write_text(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length, int32_t width);
void pasc_turbo_write_char(const PascSite *at, PascFile *file, int32_t character, int32_t width);
void pasc_turbo_write_boolean(const PascSite *at, PascFile *file, int32_t truth, int32_t width);
void pasc_turbo_write_integer(const PascSite *at, PascFile *file, int32_t value, int32_t width);
/* Decimals outside 0..24 ask for an exponent. */
void pasc_turbo_write_real(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals);
void pasc_turbo_write_line(const PascSite *at, PascFile *file);
void pasc_turbo_write_end(const PascSite *at);

/* ---- str and val --------------------------------------------------------- */

void pasc_turbo_str_integer(int32_t value, int32_t width, void *string, int32_t capacity);
void pasc_turbo_str_real(double value, int32_t width, int32_t decimals, void *string, int32_t capacity);

/* These give zero and store the value, or else give the position of the first wrong character. */
int32_t pasc_turbo_val_integer(const uint8_t *text, int32_t length, int16_t *value);
int32_t pasc_turbo_val_real(const uint8_t *text, int32_t length, double *value);

/* The same, but after a wrong character they store the number that stands before it, or zero. For an empty text, or a
 * number that is too large or has half an exponent, they store nothing and add a flag to the position. */
enum { PASC_NOT_STORED = 0x400 };
int32_t pasc_turbo_leading_integer(const uint8_t *text, int32_t length, int16_t *value);
int32_t pasc_turbo_leading_real(const uint8_t *text, int32_t length, double *value);

/* ---- The screen and the keyboard ----------------------------------------- */

extern uint8_t pasc_cbreak; /* only a variable: Ctrl-C always stops the program */

void pasc_turbo_clrscr(void);
void pasc_turbo_clreol(void);
void pasc_turbo_insline(void);
void pasc_turbo_delline(void);
void pasc_turbo_gotoxy(int32_t column, int32_t row);
int32_t pasc_turbo_wherex(void);
int32_t pasc_turbo_wherey(void);
void pasc_turbo_window(const PascSite *at, int32_t left, int32_t top, int32_t right, int32_t bottom);
void pasc_turbo_textmode(void);
void pasc_turbo_textcolor(int32_t colour);
void pasc_turbo_textbackground(int32_t colour);
void pasc_turbo_video(int32_t brightness); /* the terminal's own colours: -1 dim, 0 normal, 1 bright */
void pasc_turbo_sound(int32_t hertz);      /* zero is silence */
void pasc_turbo_delay(int32_t milliseconds);
int32_t pasc_turbo_keypressed(void);

/* ---- Numbers, memory and the command line -------------------------------- */

double pasc_turbo_whole_part(double value);
void pasc_turbo_randomize(void);
int32_t pasc_turbo_random_bits(void);          /* 31 of them */
int32_t pasc_turbo_random_below(int32_t bound); /* of 0..65535 */

void pasc_turbo_move(void *source, void *destination, int32_t count);
int32_t pasc_turbo_free_paragraphs(int32_t in_one_block);

/* On the host these are addresses in the model of pc.h. A board numbers the stretches that it is asked about. */
int32_t pasc_turbo_segment(const PascSite *at, void *address);
int32_t pasc_turbo_offset(void *address);
void *pasc_turbo_pointer(const PascSite *at, int32_t segment, int32_t offset);

void *pasc_turbo_parameter(int32_t index); /* a string, empty if there is no such word */

#endif
