/* Taking the terminal, and writing text on the screen.
 *
 * The screen follows all that is written. Until the program draws, and always in a pipe or on a board, the bytes go out
 * as they are. Only on the host's terminal, or in a window, does the library steer the cursor itself.
 */
#include "screen.h"

static Screen *const screen = &pasc_screen;

uint8_t pasc_textattr = PLAIN_ATTRIBUTE;
uint16_t pasc_windmin, pasc_windmax = (ROWS - 1) << 8 | (COLUMNS - 1);

/* ---- Following and steering the cursor ----------------------------------- */

static inline bool is_steered(void)
{
    return screen->is_terminal || has_window();
}

/* Sends a line end. At the foot of the terminal or of the screen, one moves against the other. */
static void feed_terminal(void)
{
    if (screen->sent.row != screen->cursor.row)
        pasc_send_cursor();
    pasc_send("\n");
    bool terminal_scrolls = screen->rows_above + screen->cursor.row >= screen->terminal_rows;
    screen->rows_above += (screen->cursor.row == ROWS) - terminal_scrolls;
    screen->sent.column = 1;
    screen->sent.row = MIN(screen->cursor.row + 1, ROWS);
}

static void next_row(void)
{
    Cursor *cursor = &screen->cursor;
    if (has_window()) {
        if (cursor->row == screen->window.bottom)
            pasc_paint_scroll(screen->window, 1);
        else
            cursor->row += cursor->row < ROWS;
        return;
    }
    if (screen->is_terminal)
        feed_terminal();
    if (cursor->row < ROWS) {
        cursor->row++;
        return;
    }
    pasc_note_scroll(1, 1);
    if (screen->is_terminal)
        pasc_paint_blanks((Area){1, ROWS, COLUMNS, ROWS});
}

static void end_line(void)
{
    next_row();
    screen->cursor.column = screen->window.left;
}

static void put_picture(uint8_t code, Glyph glyph)
{
    Cursor *cursor = &screen->cursor;
    if (is_steered()) {
        pasc_send_cursor();
        pasc_send_glyph(glyph);
        screen->sent.column++;
    }
    pasc_note_cell(cell_number(cursor->column, cursor->row), pasc_cell_of(code, glyph));
    if (cursor->column++ >= screen->window.right)
        end_line();
}

static void put_lone_escape(void)
{
    if (screen->after_escape) {
        screen->after_escape = false;
        put_picture(ESCAPE, pasc_glyph_of(ESCAPE, screen->is_terminal));
    }
}

static void pass_on(uint8_t code)
{
    if (is_steered())
        pasc_send_glyph(code);
}

static void put(uint8_t code)
{
    Cursor *cursor = &screen->cursor;
    if (screen->after_escape && code == '[') {
        screen->after_escape = screen->placed = false;
        screen->in_sequence = true;
        if (is_steered())
            pasc_send_cursor();
        pass_on(ESCAPE);
        pass_on(code);
        return;
    }
    put_lone_escape();
    if (screen->in_sequence || code == '\a') {
        screen->in_sequence &= code < '@';
        if (code == 'H') /* it has moved the cursor, so the row must not be wrapped by the old count */
            cursor->column = screen->sent.column = 1;
        pass_on(code);
    } else if (code == ESCAPE) {
        screen->after_escape = true;
    } else if (code == '\n') {
        PASC_SMALL ? end_line() : next_row(); /* a board's console adds the CR */
    } else if (code == '\r') {
        cursor->column = screen->window.left;
    } else if (code == '\b') {
        cursor->column -= cursor->column > screen->window.left;
    } else {
        put_picture(code, pasc_glyph_of(code, screen->is_terminal));
    }
}

/* Ends an item of output. */
static void settle(void)
{
    if (is_steered()) {
        pasc_send_cursor();
    } else {
        screen->sent.column = screen->cursor.column;
        screen->sent.row = screen->cursor.row;
    }
}

/* ---- Taking the terminal, and giving it back ----------------------------- */

static void fill_video(void)
{
    if (!PASC_SMALL && !screen->video_is_filled)
        pasc_note_blanks((Area)WHOLE_SCREEN, false);
    screen->video_is_filled = true;
}

/* Adopts what a program has assigned to the variables of pc.h. */
static void adopt_variables(void)
{
    if (pasc_textattr != screen->attribute)
        screen->cursor.colours = pasc_colours_of(screen->attribute = pasc_textattr);
    Area window = {(pasc_windmin & 255) + 1, (pasc_windmin >> 8) + 1, MIN((pasc_windmax & 255) + 1, COLUMNS),
                   MIN((pasc_windmax >> 8) + 1, ROWS)};
    if (!PASC_SMALL && window.left <= window.right && window.top <= window.bottom)
        screen->window = window;
}

static void send_changes(void)
{
    adopt_variables();
#if !PASC_SMALL
    if (screen->video_is_exposed)
        pasc_paint_video();
#endif
    pasc_send_cursor();
}

void pasc_screen_update(void)
{
    if (screen->after_escape) {
        put_lone_escape();
        settle();
    }
    if (screen->drawn_on)
        send_changes();
}

static void restore_terminal(void)
{
    screen->cursor.colours = screen->sent.colours;
    screen->cursor.is_hidden = false;
    pasc_screen_update();
    pasc_send_colours((Colours){OWN_COLOUR, OWN_COLOUR});
    *screen = (Screen)FIRST_SCREEN;
    pasc_textattr = PLAIN_ATTRIBUTE;
    pasc_keyboard_release();
    pasc_standard_output.device->drain(NULL, &pasc_standard_output);
}

static void take_terminal(void)
{
    if (screen->drawn_on)
        return;
    fill_video();
    screen->drawn_on = true;
    pasc_epilogue = restore_terminal;
#if !PASC_SMALL
    static Cell cells[COLUMNS * ROWS];
    int32_t columns = 0, rows = 0;
    pasc_rewind_video();
    pasc_screen_claim(&columns, &rows);
    screen->terminal_rows = rows ? (int16_t)MIN(rows, INT16_MAX) : ROWS;
    screen->is_terminal = pasc_console_is_terminal();
    if (screen->is_terminal)
        pasc_take_keyboard(); /* or the echo of a key that is typed ahead would spoil the drawing */
    screen->cells = cells;
    for (int32_t i = 0; i < COLUMNS * ROWS; i++) {
        uint8_t code = (uint8_t)pasc_video[i];
        cells[i] = (Cell){.glyph = code == ' ' ? 0 : pasc_glyph_of(code, screen->is_terminal), .stored = pasc_video[i]};
    }
#endif
}

void pasc_screen_begin(void)
{
    take_terminal();
    pasc_screen_update();
}

bool pasc_screen_is_drawn_on(void)
{
    return PASC_SMALL ? screen->drawn_on : screen->is_terminal;
}

/* ---- Finding the cursor -------------------------------------------------- */

#if !PASC_SMALL
/* Takes digits from the terminal up to `last`, and gives zero if anything else comes. */
static int16_t reported_number(int32_t last)
{
    enum { PATIENCE = 250 };
    int32_t number = 0, byte = 0;
    while (pasc_console_wait(PATIENCE) && (is_digit(byte = pasc_key_read()) || byte == ESCAPE || byte == '['))
        number = is_digit(byte) ? MIN(number * 10 + (byte - '0'), INT16_MAX) : 0;
    return byte == last ? (int16_t)number : 0;
}

/* Asks the terminal where the cursor is, since a program starts wherever the shell left it. It does not ask while
 * keys are waiting, which would mix with the answer. */
static void ask_terminal_for_cursor(void)
{
    if (screen->placed || !screen->is_terminal || !pasc_take_keyboard() || pasc_console_wait(0))
        return;
    screen->placed = true;
    screen->rows_above = 0;
    pasc_send("\33[6n");
    show_output();
    int16_t row = reported_number(';'), column = row ? reported_number('R') : 0;
    if (!column)
        return;
    screen->rows_above = MAX(row - ROWS, 0);
    row = MIN(row, ROWS);
    for (int16_t old = screen->cursor.row; old < row && !screen->video_is_exposed; old++) {
        pasc_note_scroll(1, -1); /* what has been written lies lower than was reckoned */
        pasc_note_blanks((Area){1, 1, COLUMNS, 1}, false);
    }
    screen->cursor.column = screen->sent.column = MIN(column, COLUMNS);
    screen->cursor.row = screen->sent.row = row;
}

uint16_t *pasc_screen_expose(void)
{
    if (!screen->video_is_exposed)
        pasc_screen_locate();
    screen->video_is_exposed = true;
    return pasc_video;
}
#endif

void pasc_screen_locate(void)
{
    take_terminal();
    adopt_variables();
#if !PASC_SMALL
    ask_terminal_for_cursor();
#endif
}

/* ---- Writing ------------------------------------------------------------- */

static void start_item(void)
{
    if (!screen->drawn_on && pasc_textattr == PLAIN_ATTRIBUTE) {
        fill_video();
    } else if (!screen->in_sequence) {
        take_terminal();
        send_changes();
    }
}

static void put_text(const uint8_t *text, int32_t length)
{
    const uint8_t *end = text + length;
#if !PASC_SMALL
    for (bool is_utf8 = screen->is_terminal && pasc_is_utf8(text, length); is_utf8 && text < end;) {
        if (*text < 0x80) {
            put(*text++);
        } else {
            Glyph glyph;
            uint8_t code = pasc_take_utf8(&text, &glyph);
            put_lone_escape();
            put_picture(code, glyph);
        }
    }
    /* Most programs never draw, and only video memory need follow their text. */
    if (!screen->drawn_on && !screen->after_escape && !screen->in_sequence) {
        uint16_t *row = pasc_video + screen->first_word + cell_number(1, screen->cursor.row);
        int16_t column = screen->cursor.column;
        for (; text < end && *text >= ' ' && column < COLUMNS; column++)
            row[column - 1] = PLAIN_ATTRIBUTE << 8 | *text++;
        screen->cursor.column = column;
    }
#endif
    while (text < end)
        put(*text++);
}

void pasc_screen_write(const PascSite *at, const uint8_t *text, int32_t length, int32_t width)
{
    start_item();
    for (int32_t blanks = width - length; blanks > 0; blanks--)
        put(' ');
    put_text(text, length);
    if (!is_steered())
        write_plainly(at, text, length, width);
    if (!screen->in_sequence)
        settle();
}

void pasc_screen_end_line(const PascSite *at)
{
    start_item();
    put_lone_escape();
    screen->in_sequence = false;
    end_line();
    if (!is_steered())
        write_plainly(at, (const uint8_t *)"\n", 1, 0);
    settle();
    show_output_at_terminal();
}
