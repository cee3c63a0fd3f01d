/* Text windows. A terminal cannot scroll a rectangle, so from the first window on there is a copy of the
 * screen to repaint from. What was written before that counts as blank. */
#include "../../core/memory/heap.h"
#include "screen.h"

typedef struct {
    Glyph character; /* zero is a blank */
    Colours colours;
} Cell;

static Screen *const screen = &pasc_screen;
static Cell *cells;

static Cell *cell_at(int16_t column, int16_t row)
{
    return &cells[(int16_t)(row - 1) * screen->whole.right + column - 1];
}

static void send_character(Glyph character)
{
    pasc_send_glyph(character ? character : ' ');
}

static void send_cursor(void)
{
    pasc_screen_send_place(screen->column, screen->row);
}

static void repaint(Area area)
{
    Colours shown = screen->colours;
    for (int16_t row = area.top; row <= area.bottom; row++) {
        pasc_screen_send_place(area.left, row);
        for (Cell *cell = cell_at(area.left, row); cell <= cell_at(area.right, row); cell++) {
            if (memcmp(&cell->colours, &shown, sizeof shown))
                pasc_screen_send_colours(shown = cell->colours);
            send_character(cell->character);
        }
    }
    if (memcmp(&screen->colours, &shown, sizeof shown))
        pasc_screen_send_colours(screen->colours);
    send_cursor();
}

static void blank_row(Area area, int16_t row)
{
    for (Cell *cell = cell_at(area.left, row); cell <= cell_at(area.right, row); cell++)
        *cell = (Cell){0, screen->colours};
}

static void clear(Area area)
{
    for (int16_t row = area.top; row <= area.bottom; row++)
        blank_row(area, row);
    repaint(area);
}

static void scroll(Area area, int16_t rows)
{
    int16_t row = rows > 0 ? area.top : area.bottom, last = rows > 0 ? area.bottom : area.top;
    size_t size = (size_t)(area.right - area.left + 1) * sizeof(Cell);
    for (; row != last; row += rows)
        memcpy(cell_at(area.left, row), cell_at(area.left, row + rows), size);
    blank_row(area, last);
    repaint(area);
}

static void next_row(void)
{
    screen->column = screen->window.left;
    if (screen->row == screen->window.bottom) {
        scroll(screen->window, 1);
    } else {
        screen->row++;
        send_cursor();
    }
}

static void put(Glyph character)
{
    if (screen->in_sequence || character == ESCAPE || character == '\a') {
        screen->in_sequence = character != '\a' && (character < '@' || character == '[');
        send_character(character);
    } else if (character == '\n') {
        next_row();
    } else if (character == '\r' || character == '\b') {
        screen->column = character == '\r' ? screen->window.left : MAX(screen->column - 1, screen->window.left);
        send_cursor();
    } else {
        Cell *cell = cell_at(screen->column, screen->row);
        *cell = (Cell){character < ' ' ? 0 : character, screen->colours};
        send_character(cell->character);
        if (screen->column++ == screen->window.right)
            next_row();
    }
}

static const Painter painter = {put, clear, scroll};

void pasc_turbo_window(const PascSite *at, int32_t left, int32_t top, int32_t right, int32_t bottom)
{
    pasc_screen_begin();
    Area *whole = &screen->whole;
    if (left < 1 || top < 1 || right < left || bottom < top || right > whole->right || bottom > whole->bottom)
        return;
    screen->window = (Area){(int16_t)left, (int16_t)top, (int16_t)right, (int16_t)bottom};
    if (!screen->painter && memcmp(&screen->window, whole, sizeof *whole)) {
        int32_t size = whole->right * whole->bottom * (int32_t)sizeof(Cell);
        if (!(cells = pasc_own_allocate(size)))
            pasc_fail(at, "there is not enough memory for a window");
        memset(cells, 0, (size_t)size);
        screen->painter = &painter;
    }
    pasc_turbo_gotoxy(1, 1);
}
