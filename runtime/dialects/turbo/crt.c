/* The screen routines: the cursor, windows, clearing, colours and sound. */
#include "../../core/memory/heap.h"
#include "screen.h"

static Screen *const screen = &pasc_screen;

static void finish(void)
{
    pasc_send_cursor();
    show_output_at_terminal();
}

/* ---- The cursor and the window ------------------------------------------- */

int32_t pasc_turbo_wherex(void)
{
    pasc_screen_locate();
    return screen->cursor.column - screen->window.left + 1;
}

int32_t pasc_turbo_wherey(void)
{
    pasc_screen_locate();
    return screen->cursor.row - screen->window.top + 1;
}

void pasc_turbo_gotoxy(int32_t column, int32_t row)
{
    pasc_screen_begin();
    Area *window = &screen->window;
    if (column < 1 || column > window->right - window->left + 1 || row < 1 || row > window->bottom - window->top + 1)
        return;
    screen->cursor.column = (int16_t)(window->left + column - 1);
    screen->cursor.row = (int16_t)(window->top + row - 1);
    pasc_send_place(screen->cursor.column, screen->cursor.row);
    finish();
}

static void set_window(Area area)
{
    screen->window = area;
    pasc_windmin = (uint16_t)((area.top - 1) << 8 | (area.left - 1));
    pasc_windmax = (uint16_t)((area.bottom - 1) << 8 | (area.right - 1));
}

void pasc_turbo_window(const PascSite *at, int32_t left, int32_t top, int32_t right, int32_t bottom)
{
    enum { SIZE = COLUMNS * ROWS * sizeof(Cell) };
    pasc_screen_begin();
    if (left < 1 || top < 1 || right < left || bottom < top || right > COLUMNS || bottom > ROWS)
        return;
    set_window((Area){(int16_t)left, (int16_t)top, (int16_t)right, (int16_t)bottom});
    if (!screen->cells && has_window()) {
        if (!(screen->cells = pasc_own_allocate(SIZE)))
            pasc_fail(at, "there is not enough memory for a window");
        memset(screen->cells, 0, SIZE);
    }
    pasc_turbo_gotoxy(1, 1);
}

/* ---- Clearing and scrolling ---------------------------------------------- */

/* Clears an area by a control sequence. On the host's terminal, which may be larger than the screen and may not
 * erase in colour, the colour is painted afterwards. */
static void erase(Area area, const char *sequence)
{
    bool paints_colour = screen->is_terminal && screen->cursor.colours.paper != OWN_COLOUR;
    if (paints_colour)
        pasc_send_colours((Colours){OWN_COLOUR, OWN_COLOUR});
    pasc_send(sequence);
    pasc_note_blanks(area, !paints_colour);
    if (paints_colour)
        pasc_paint_blanks(area);
}

void pasc_turbo_clrscr(void)
{
    pasc_screen_begin();
    if (has_window()) {
        pasc_paint_blanks(screen->window);
    } else {
        screen->rows_above = screen->sent.row = 0; /* so the next move is to a fixed place */
        erase(screen->window, "\33[2J");
    }
    screen->cursor.column = screen->window.left;
    screen->cursor.row = screen->window.top;
    finish();
}

void pasc_turbo_clreol(void)
{
    pasc_screen_begin();
    Area rest = {screen->cursor.column, screen->cursor.row, screen->window.right, screen->cursor.row};
    if (rest.right < COLUMNS)
        pasc_paint_blanks(rest);
    else
        erase(rest, "\33[K");
    finish();
}

static void scroll_from_cursor(int16_t rows, const char *sequence)
{
    pasc_screen_locate();
    pasc_screen_begin();
    Area below = {screen->window.left, screen->cursor.row, screen->window.right, screen->window.bottom};
    if (below.top > below.bottom)
        return;
    if (has_window() || screen->is_terminal) {
        pasc_paint_scroll(below, rows);
    } else {
        pasc_send(sequence);
        pasc_note_scroll(below.top, rows);
        screen->sent.column = 0; /* the terminal may have gone to the start of the line */
    }
    finish();
}

void pasc_turbo_insline(void)
{
    scroll_from_cursor(-1, "\33[L");
}

void pasc_turbo_delline(void)
{
    scroll_from_cursor(1, "\33[M");
}

/* ---- Colours and sound --------------------------------------------------- */

static void set_colours(Colours colours, int32_t attribute)
{
    pasc_textattr = screen->attribute = (uint8_t)attribute;
    pasc_send_colours(screen->cursor.colours = colours);
}

void pasc_turbo_textcolor(int32_t colour)
{
    pasc_screen_begin();
    bool blinks = colour & (BLINK | 128);
    set_colours((Colours){(uint8_t)(PC_COLOUR | (colour & 15) | (blinks ? BLINK : 0)), screen->cursor.colours.paper},
                (screen->attribute & 0x70) | (colour & 15) | blinks << 7);
}

void pasc_turbo_textbackground(int32_t colour)
{
    pasc_screen_begin();
    set_colours((Colours){screen->cursor.colours.ink, (uint8_t)(PC_COLOUR | (colour & 7))},
                (screen->attribute & 0x8F) | (colour & 7) << 4);
}

void pasc_turbo_video(int32_t brightness)
{
    enum { WHITE = 15 };
    pasc_screen_begin();
    set_colours((Colours){brightness < 0 ? DIM : brightness > 0 ? BRIGHT : OWN_COLOUR, OWN_COLOUR},
                brightness > 0 ? WHITE : PLAIN_ATTRIBUTE);
}

void pasc_turbo_textmode(void)
{
    pasc_turbo_video(0);
    set_window((Area)WHOLE_SCREEN);
    pasc_turbo_clrscr();
}

/* Rings the bell when sound follows silence. A terminal has only that note, so a tune rings it once. */
void pasc_turbo_sound(int32_t hertz)
{
    static bool sounding;
    if (hertz && !sounding) {
        pasc_send("\a");
        show_output_at_terminal();
    }
    sounding = hertz != 0;
}
