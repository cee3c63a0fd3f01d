/* The model of the screen that screen.c and window.c share. Columns and rows count from 1. */
#ifndef PASC_TURBO_SCREEN_H
#define PASC_TURBO_SCREEN_H

#include "library.h"

#pragma GCC visibility push(hidden)

/* Zero is the terminal's own colour, and PC_COLOUR + n the IBM PC's colour n. An ink may also be DIM or BRIGHT. */
enum { OWN_COLOUR, DIM, BRIGHT, PC_COLOUR = 32 };

typedef struct {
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

/* What a window must do for itself, since a terminal cannot confine its work to one. */
typedef struct {
    void (*put)(Glyph character);
    void (*clear)(Area area);
    void (*scroll)(Area area, int16_t rows); /* up, or down if negative */
} Painter;

typedef struct {
    Area whole, window;
    int16_t column, row; /* of the cursor, on the whole screen */
    Colours colours;
    const Painter *painter; /* NULL until the first window */
    bool drawn_on;          /* a screen routine has been called */
    bool is_terminal;       /* of the host, which takes UTF-8 */
    bool placed;            /* the cursor is known, not just reckoned from the program's start */
    bool in_sequence;       /* the program is writing an escape sequence of its own */
} Screen;

extern Screen pasc_screen;

void pasc_screen_begin(void);
void pasc_screen_send(const char *text);
void pasc_screen_send_place(int32_t column, int32_t row);
void pasc_screen_send_colours(Colours colours);

/* glyphs.c. Text that is not UTF-8 is in the IBM PC's code page. */
Glyph pasc_take_glyph(const uint8_t **text, bool is_utf8);
void pasc_send_glyph(Glyph glyph);

#pragma GCC visibility pop

#endif
