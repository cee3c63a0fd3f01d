/* The screen routines, on an ANSI terminal. */
#include "screen.h"

enum { PC_COLUMNS = 80, PC_ROWS = 25, BLINK = 16, TAB = 8 };

#define PC_SCREEN {1, 1, PC_COLUMNS, PC_ROWS}
#define FIRST_STATE {.whole = PC_SCREEN, .window = PC_SCREEN, .column = 1, .row = 1}

Screen pasc_screen = FIRST_STATE;
static Screen *const screen = &pasc_screen;

/* ---- Control sequences --------------------------------------------------- */

void pasc_screen_send(const char *text)
{
    pasc_write_text(&pasc_nowhere, &pasc_standard_output, (const uint8_t *)text, text_length(text), 0);
}

static void send_number(const char *before, int32_t number)
{
    pasc_screen_send(before);
    pasc_write_integer(&pasc_nowhere, &pasc_standard_output, number, 0);
}

void pasc_screen_send_place(int32_t column, int32_t row)
{
    send_number("\33[", row);
    send_number(";", column);
    pasc_screen_send("H");
}

void pasc_screen_send_colours(Colours colours)
{
    static const uint8_t ansi_order[] = {0, 4, 2, 6, 1, 5, 3, 7};
    pasc_screen_send("\33[0");
    if (colours.ink >= PC_COLOUR)
        send_number(colours.ink & BLINK ? ";5;" : ";", (colours.ink & 8 ? 90 : 30) + ansi_order[colours.ink & 7]);
    else if (colours.ink != OWN_COLOUR)
        pasc_screen_send(colours.ink == DIM ? ";2" : ";1");
    if (colours.paper != OWN_COLOUR)
        send_number(";", 40 + ansi_order[colours.paper & 7]);
    pasc_screen_send("m");
}

/* ---- Taking the terminal, and giving it back ----------------------------- */

static void restore_terminal(void)
{
    bool is_coloured = screen->colours.ink || screen->colours.paper;
    *screen = (Screen)FIRST_STATE;
    pasc_keyboard_release();
    if (is_coloured) {
        pasc_write_text(NULL, &pasc_standard_output, (const uint8_t *)"\33[0m", 4, 0);
        pasc_standard_output.device->drain(NULL, &pasc_standard_output);
    }
}

void pasc_screen_begin(void)
{
    if (screen->drawn_on)
        return;
    screen->drawn_on = true;
    pasc_epilogue = restore_terminal;
#if !PASC_SMALL
    int32_t columns = 0, rows = 0;
    pasc_screen_claim(&columns, &rows);
    screen->whole.right = (int16_t)MIN(MAX(columns, PC_COLUMNS), UINT8_MAX);
    screen->whole.bottom = (int16_t)MIN(MAX(rows, PC_ROWS), UINT8_MAX);
    screen->window = screen->whole;
    screen->is_terminal = pasc_console_is_terminal();
#endif
}

bool pasc_screen_is_drawn_on(void)
{
    return PASC_SMALL ? screen->drawn_on : screen->is_terminal;
}

/* ---- Following the cursor ------------------------------------------------ */

static void next_row(void)
{
    screen->column = 1;
    screen->row += screen->row < screen->whole.bottom;
}

static void follow(Glyph character)
{
    if (screen->in_sequence) {
        screen->in_sequence = character < '@' || character == '[';
    } else if (character >= ' ') {
        if (screen->column > screen->whole.right) /* a terminal wraps only when it must */
            next_row();
        screen->column++;
    } else if (character == '\n') {
        next_row();
    } else if (character == '\r') {
        screen->column = 1;
    } else if (character == '\b') {
        screen->column -= screen->column > 1;
    } else if (character == '\t') {
        screen->column = MIN(((screen->column - 1) | (TAB - 1)) + 2, screen->whole.right);
    } else if (character == ESCAPE) {
        screen->in_sequence = true;
        screen->placed = false;
    }
}

static void put(Glyph character)
{
    if (screen->painter) {
        screen->painter->put(character);
    } else {
        follow(character);
        pasc_send_glyph(character);
    }
}

static void paint(const uint8_t *text, int32_t length, int32_t width)
{
    const uint8_t *end = text + length;
    for (; width > length; width--)
        put(' ');
#if !PASC_SMALL
    for (bool is_utf8 = pasc_is_utf8(text, length); screen->is_terminal && text < end;)
        put(pasc_take_glyph(&text, is_utf8));
#endif
    while (text < end)
        put(*text++);
}

void pasc_screen_write(const PascSite *at, const uint8_t *text, int32_t length, int32_t width)
{
    if (screen->painter || screen->is_terminal) {
        paint(text, length, width);
        return;
    }
    for (int32_t i = MIN(length - width, 0); i < length; i++)
        follow(i < 0 ? ' ' : text[i]);
    pasc_write_text(at, &pasc_standard_output, text, length, width);
}

#if !PASC_SMALL
/* Takes digits from the terminal up to `last`, and gives zero if anything else comes. */
static int16_t reported_number(int32_t last)
{
    enum { PATIENCE = 250 };
    int32_t number = 0, byte = 0;
    while (pasc_console_wait(PATIENCE) && (is_digit(byte = pasc_key_read()) || byte == ESCAPE || byte == '['))
        number = is_digit(byte) ? MIN(number * 10 + (byte - '0'), UINT8_MAX) : 0;
    return byte == last ? (int16_t)number : 0;
}

/* Asks the terminal where the cursor is, since a program starts wherever the shell left it. It does not ask while
 * keys are waiting, which would mix with the answer. */
static void ask_terminal_for_cursor(void)
{
    if (screen->placed || !pasc_screen_is_drawn_on() || !pasc_take_keyboard() || pasc_console_wait(0))
        return;
    screen->placed = true;
    pasc_screen_send("\33[6n");
    show_output();
    int16_t row = reported_number(';'), column = row ? reported_number('R') : 0;
    if (column) {
        screen->column = MIN(column, screen->whole.right);
        screen->row = MIN(row, screen->whole.bottom);
    }
}
#endif

static void find_cursor(void)
{
    pasc_screen_begin();
#if !PASC_SMALL
    ask_terminal_for_cursor();
#endif
}

int32_t pasc_turbo_wherex(void)
{
    find_cursor();
    return MIN(screen->column, screen->window.right) - screen->window.left + 1;
}

int32_t pasc_turbo_wherey(void)
{
    find_cursor();
    return screen->row - screen->window.top + 1;
}

void pasc_turbo_gotoxy(int32_t column, int32_t row)
{
    pasc_screen_begin();
    Area *window = &screen->window;
    if (column < 1 || column > window->right - window->left + 1 || row < 1 || row > window->bottom - window->top + 1)
        return;
    screen->column = (int16_t)(window->left + column - 1);
    screen->row = (int16_t)(window->top + row - 1);
    screen->placed = true;
    pasc_screen_send_place(screen->column, screen->row);
    show_output_at_terminal();
}

/* ---- Clearing and scrolling ---------------------------------------------- */

void pasc_turbo_clrscr(void)
{
    pasc_screen_begin();
    if (screen->painter)
        screen->painter->clear(screen->window);
    else
        pasc_screen_send("\33[2J");
    pasc_turbo_gotoxy(1, 1);
}

void pasc_turbo_clreol(void)
{
    pasc_screen_begin();
    if (screen->painter)
        screen->painter->clear((Area){screen->column, screen->row, screen->window.right, screen->row});
    else
        pasc_screen_send("\33[K");
    show_output_at_terminal();
}

static void scroll_from_cursor(int16_t rows, const char *sequence)
{
    pasc_screen_begin();
    if (screen->painter) {
        screen->painter->scroll((Area){screen->window.left, screen->row, screen->window.right, screen->window.bottom},
                                rows);
    } else {
        pasc_screen_send(sequence);
        send_number("\33[", screen->column); /* the terminal went to the start of the line */
        pasc_screen_send("G");
    }
    show_output_at_terminal();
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

static void set_colours(Colours colours)
{
    pasc_screen_begin();
    if (colours.ink != screen->colours.ink || colours.paper != screen->colours.paper)
        pasc_screen_send_colours(screen->colours = colours);
}

void pasc_turbo_textcolor(int32_t colour)
{
    set_colours((Colours){(uint8_t)(PC_COLOUR | (colour & 31) | (colour & 128 ? BLINK : 0)), screen->colours.paper});
}

void pasc_turbo_textbackground(int32_t colour)
{
    set_colours((Colours){screen->colours.ink, (uint8_t)(PC_COLOUR | (colour & 7))});
}

void pasc_turbo_video(int32_t brightness)
{
    set_colours((Colours){brightness < 0 ? DIM : brightness > 0 ? BRIGHT : OWN_COLOUR, OWN_COLOUR});
}

void pasc_turbo_textmode(void)
{
    pasc_turbo_video(0);
    screen->window = screen->whole;
    pasc_turbo_clrscr();
}

/* Rings the bell when sound follows silence. A terminal has only that note, so a tune rings it once. */
void pasc_turbo_sound(int32_t hertz)
{
    static bool sounding;
    if (hertz && !sounding) {
        pasc_screen_send("\a");
        show_output_at_terminal();
    }
    sounding = hertz != 0;
}
