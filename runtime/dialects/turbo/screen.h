/* The PC's text screen, on an ANSI terminal. Columns and rows count from 1.
 *
 *   video memory     the characters and attributes, which a program may change behind the library's back
 *   cells            what the terminal shows for each, so that only what differs is sent
 *
 * A board has no video memory, and no cells until its first window.
 */
#ifndef PASC_TURBO_SCREEN_H
#define PASC_TURBO_SCREEN_H

#include "library.h"

#pragma GCC visibility push(hidden)

enum { COLUMNS = 80, ROWS = 25, VIDEO_SIZE = 0x8000 };

/* Zero is the terminal's own colour, and PC_COLOUR + n the IBM PC's colour n. An ink may also be DIM or BRIGHT. */
enum { OWN_COLOUR, DIM, BRIGHT, BLINK = 16, PC_COLOUR = 32 };
enum { PLAIN_ATTRIBUTE = 7, USUAL_CURSOR = 0x0607 };

typedef struct __attribute__((aligned(2))) { /* gcc moves it as a word, even on the 68000 */
    uint8_t ink, paper;
} Colours;

typedef struct {
    int16_t left, top, right, bottom;
} Area;

/* The bytes that show one character, the first in the lowest place. A board's terminal gets the program's own. */
#if PASC_SMALL
typedef uint8_t Glyph;
#else
typedef uint32_t Glyph;
#endif

typedef struct {
    Glyph glyph; /* zero if it is not known what the terminal shows, which counts as a blank */
    Colours colours;
#if !PASC_SMALL
    uint16_t stored; /* the word of video memory that it stands for */
#endif
} Cell;

typedef struct {
    int16_t column, row; /* on the whole screen */
    Colours colours;
    bool is_hidden;
} Cursor;

typedef struct {
    Cursor cursor, sent; /* as the program has it, and as the terminal has */
    Area window;
    Cell *cells;
    uint16_t cursor_shape;
    uint8_t attribute;     /* that the cursor's colours stand for */
    int16_t rows_above;    /* a terminal may be taller, and the screen then moves down it in place of scrolling */
    int16_t terminal_rows;
    int16_t first_word;    /* of video memory. Until the program draws, scrolling moves this in place of the text. */
    bool drawn_on;         /* a screen routine has been called */
    bool is_terminal;      /* and output goes to the host's terminal, which takes UTF-8 */
    bool placed;           /* the cursor is known, not just reckoned from the program's start */
    bool video_is_filled;  /* with its first blanks */
    bool video_is_exposed; /* to the program or the BIOS */
    bool after_escape;     /* which is a picture, unless '[' follows */
    bool in_sequence;      /* the program is writing an escape sequence of its own */
} Screen;

#define WHOLE_SCREEN {1, 1, COLUMNS, ROWS}
#define FIRST_SCREEN                                                                                                   \
    {                                                                                                                  \
        .cursor = {.column = 1, .row = 1}, .sent = {.column = 1, .row = 1}, .window = WHOLE_SCREEN,                    \
        .cursor_shape = USUAL_CURSOR, .attribute = PLAIN_ATTRIBUTE, .terminal_rows = ROWS                              \
    }

static inline int16_t cell_number(int16_t column, int16_t row)
{
    return (int16_t)((int16_t)(row - 1) * COLUMNS + column - 1);
}

/* painting.c */
extern Screen pasc_screen;
extern uint16_t pasc_video[];

static inline bool has_window(void)
{
    const Area *window = &pasc_screen.window;
    return window->left != 1 || window->top != 1 || window->right != COLUMNS || window->bottom != ROWS;
}

Colours pasc_colours_of(uint8_t attribute);
Cell pasc_cell_of(uint8_t code, Glyph glyph); /* in the cursor's colours */

void pasc_send(const char *text);
void pasc_send_number(const char *before, int32_t number);
void pasc_send_colours(Colours colours);
void pasc_send_place(int16_t column, int16_t row);
void pasc_send_cursor(void); /* its place, colours and shape, where they have changed */

/* To note a change is for what the terminal has done by itself; to paint also sends it. Rows move up, or down if
 * `rows` is -1, and leave a blank one. */
void pasc_note_cell(int16_t number, Cell cell);
void pasc_note_blanks(Area area, bool are_known);
void pasc_note_scroll(int16_t top, int16_t rows);
void pasc_rewind_video(void); /* moves the text to the start of video memory */
void pasc_paint_cell(int16_t column, int16_t row, Cell cell);
void pasc_paint_blanks(Area area);
void pasc_paint_scroll(Area area, int16_t rows);
void pasc_paint_video(void); /* the cells whose words of video memory have changed */

/* screen.c */
void pasc_screen_begin(void); /* takes the terminal, and brings it up to date */
void pasc_screen_locate(void); /* takes the terminal and finds its cursor, but sends no changes */
uint16_t *pasc_screen_expose(void); /* the same, and gives video memory */

/* glyphs.c. Text that is not UTF-8 is in the IBM PC's code page. */
Glyph pasc_glyph_of(uint8_t code, bool as_utf8);
uint8_t pasc_take_utf8(const uint8_t **text, Glyph *glyph); /* gives its code in that page, or '?' */
void pasc_send_glyph(Glyph glyph);

#pragma GCC visibility pop

#endif
