/* Keeping the terminal like the screen, by sending what differs. */
#include "screen.h"

Screen pasc_screen = FIRST_SCREEN;
static Screen *const screen = &pasc_screen;

#if !PASC_SMALL
uint16_t pasc_video[(VIDEO_SIZE + SEGMENT_SIZE) / 2]; /* with room for any variable that is laid over its end */
#endif

Colours pasc_colours_of(uint8_t attribute)
{
    uint8_t ink = (attribute & 15) | (attribute & 128 ? BLINK : 0), paper = attribute >> 4 & 7;
    if (attribute == PLAIN_ATTRIBUTE)
        return (Colours){OWN_COLOUR, OWN_COLOUR};
    return (Colours){PC_COLOUR | ink, paper ? PC_COLOUR | paper : OWN_COLOUR};
}

Cell pasc_cell_of(uint8_t code, Glyph glyph)
{
    Cell cell = {.glyph = glyph, .colours = screen->cursor.colours};
#if PASC_SMALL
    (void)code;
#else
    cell.stored = (uint16_t)(screen->attribute << 8 | code);
#endif
    return cell;
}

/* ---- Control sequences --------------------------------------------------- */

void pasc_send(const char *text)
{
    pasc_write_text(&pasc_nowhere, &pasc_standard_output, (const uint8_t *)text, text_length(text), 0);
}

void pasc_send_number(const char *before, int32_t number)
{
    pasc_send(before);
    pasc_write_integer(&pasc_nowhere, &pasc_standard_output, number, 0);
}

void pasc_send_colours(Colours colours)
{
    static const uint8_t ansi_order[] = {0, 4, 2, 6, 1, 5, 3, 7};
    if (colours.ink == screen->sent.colours.ink && colours.paper == screen->sent.colours.paper)
        return;
    screen->sent.colours = colours;
    pasc_send("\33[0");
    if (colours.ink >= PC_COLOUR)
        pasc_send_number(colours.ink & BLINK ? ";5;" : ";", (colours.ink & 8 ? 90 : 30) + ansi_order[colours.ink & 7]);
    else if (colours.ink != OWN_COLOUR)
        pasc_send(colours.ink == DIM ? ";2" : ";1");
    if (colours.paper != OWN_COLOUR)
        pasc_send_number(";", 40 + ansi_order[colours.paper & 7]);
    pasc_send("m");
}

void pasc_send_place(int16_t column, int16_t row)
{
    if (!screen->placed)
        screen->rows_above = 0;
    screen->placed = true;
    screen->sent.column = column;
    screen->sent.row = row;
    pasc_send_number("\33[", MAX(row + screen->rows_above, 1));
    pasc_send_number(";", column);
    pasc_send("H");
}

/* Moves the terminal's cursor. A move within a row does not need to know where the row is. */
static void move_to(int16_t column, int16_t row)
{
    Cursor *sent = &screen->sent;
    if (row != sent->row) {
        pasc_send_place(column, row);
    } else if (column == sent->column - 1 && column < COLUMNS) {
        pasc_send("\b");
    } else if (column != sent->column) {
        pasc_send_number("\33[", column);
        pasc_send("G");
    }
    sent->column = column;
}

void pasc_send_cursor(void)
{
    move_to(screen->cursor.column, screen->cursor.row);
    pasc_send_colours(screen->cursor.colours);
    if (screen->cursor.is_hidden != screen->sent.is_hidden)
        pasc_send((screen->sent.is_hidden = screen->cursor.is_hidden) ? "\33[?25l" : "\33[?25h");
}

/* ---- What the terminal has done by itself -------------------------------- */

void pasc_note_cell(int16_t number, Cell cell)
{
    if (screen->cells)
        screen->cells[number] = cell;
#if !PASC_SMALL
    pasc_video[screen->first_word + number] = cell.stored;
#endif
}

void pasc_note_blanks(Area area, bool are_known)
{
    Cell blank = pasc_cell_of(' ', are_known ? ' ' : 0);
    for (int16_t row = area.top; row <= area.bottom; row++) {
        int32_t first = cell_number(area.left, row), end = cell_number(area.right, row) + 1;
        for (int32_t number = first; screen->cells && number < end; number++)
            screen->cells[number] = blank;
#if !PASC_SMALL
        for (int32_t number = first; number < end; number++)
            pasc_video[number] = blank.stored;
#endif
    }
}

#if !PASC_SMALL
void pasc_rewind_video(void)
{
    memmove(pasc_video, pasc_video + screen->first_word, COLUMNS * ROWS * sizeof *pasc_video);
    memset(pasc_video + COLUMNS * ROWS, 0, (size_t)screen->first_word * sizeof *pasc_video);
    screen->first_word = 0;
}

static void slide_video(void)
{
    if ((screen->first_word += COLUMNS) > VIDEO_SIZE / 2)
        pasc_rewind_video();
    uint16_t *last_row = pasc_video + screen->first_word + cell_number(1, ROWS);
    for (int32_t i = 0; i < COLUMNS; i++)
        last_row[i] = PLAIN_ATTRIBUTE << 8 | ' ';
}
#endif

void pasc_note_scroll(int16_t top, int16_t rows)
{
#if !PASC_SMALL
    if (!screen->drawn_on) { /* so a line end has scrolled the whole screen up */
        slide_video();
        return;
    }
#endif
    int16_t to = cell_number(1, rows > 0 ? top : top + 1), from = cell_number(1, rows > 0 ? top + 1 : top);
    int16_t count = cell_number(1, ROWS) - cell_number(1, top), left_blank = rows > 0 ? ROWS : top;
    if (screen->cells)
        memmove(screen->cells + to, screen->cells + from, (size_t)count * sizeof(Cell));
#if !PASC_SMALL
    memmove(pasc_video + to, pasc_video + from, (size_t)count * sizeof *pasc_video);
#endif
    /* Terminals differ in the colour that they give to a new row. */
    pasc_note_blanks((Area){1, left_blank, COLUMNS, left_blank}, screen->cursor.colours.paper == OWN_COLOUR);
}

/* ---- What it must be sent ------------------------------------------------ */

static bool look_alike(const Cell *one, const Cell *other)
{
    return one->glyph == other->glyph && one->colours.paper == other->colours.paper &&
           (one->glyph == ' ' || one->colours.ink == other->colours.ink);
}

void pasc_paint_cell(int16_t column, int16_t row, Cell cell)
{
    int16_t number = cell_number(column, row);
    if (!cell.glyph)
        cell.glyph = ' ';
    if (!look_alike(&screen->cells[number], &cell)) {
        move_to(column, row);
        pasc_send_colours(cell.colours);
        pasc_send_glyph(cell.glyph);
        screen->sent.column++;
    }
    pasc_note_cell(number, cell);
}

void pasc_paint_blanks(Area area)
{
    for (int16_t row = area.top; row <= area.bottom; row++)
        for (int16_t column = area.left; column <= area.right; column++)
            pasc_paint_cell(column, row, pasc_cell_of(' ', ' '));
}

void pasc_paint_scroll(Area area, int16_t rows)
{
    int16_t row = rows > 0 ? area.top : area.bottom, last = rows > 0 ? area.bottom : area.top;
    for (; row != last; row += rows)
        for (int16_t column = area.left; column <= area.right; column++)
            pasc_paint_cell(column, row, screen->cells[cell_number(column, row + rows)]);
    pasc_paint_blanks((Area){area.left, last, area.right, last});
}

#if !PASC_SMALL
static bool row_has_changed(int16_t row)
{
    int32_t first = cell_number(1, row), differences = 0;
    for (int32_t i = 0; i < COLUMNS; i++)
        differences |= pasc_video[first + i] ^ screen->cells[first + i].stored;
    return differences;
}

void pasc_paint_video(void)
{
    for (int16_t row = 1; row <= ROWS; row++) {
        if (!row_has_changed(row))
            continue;
        for (int16_t column = 1; column <= COLUMNS; column++) {
            uint16_t word = pasc_video[cell_number(column, row)];
            Cell cell = screen->cells[cell_number(column, row)];
            if (word == cell.stored)
                continue;
            if ((uint8_t)word != (uint8_t)cell.stored)
                cell.glyph = pasc_glyph_of((uint8_t)word, screen->is_terminal);
            pasc_paint_cell(column, row, (Cell){cell.glyph, pasc_colours_of((uint8_t)(word >> 8)), word});
        }
    }
}
#endif
