/* INT $10, the BIOS's text screen. It changes video memory and the cursor, and the terminal follows later. */
#include "machine.h"

#if !PASC_SMALL
static Screen *const screen = &pasc_screen;

static void scroll(const Registers *r, int32_t direction)
{
    int32_t top = r->ch, bottom = MIN(r->dh, ROWS - 1), right = MIN(r->dl, COLUMNS - 1);
    int32_t distance = direction * (r->al ? r->al : ROWS);
    for (int32_t row = direction > 0 ? top : bottom; row >= top && row <= bottom; row += direction) {
        bool is_new = row + distance < top || row + distance > bottom;
        for (int32_t at = row * COLUMNS + r->cl; at <= row * COLUMNS + right; at++)
            pasc_video[at] = is_new ? (uint16_t)(r->bh << 8 | ' ') : pasc_video[at + distance * COLUMNS];
    }
}

static void fill(uint16_t *cell, const Registers *r, bool keeps_attributes)
{
    for (uint16_t *end = MIN(cell + r->cx, pasc_video + COLUMNS * ROWS); cell < end; cell++)
        *cell = (uint16_t)((keeps_attributes ? *cell & 0xFF00 : r->bl << 8) | r->al);
}

static bool set_mode(const PascSite *at, uint8_t mode)
{
    enum { LAST_COLOUR_TEXT = 3, MONOCHROME_TEXT = 7 };
    if (mode > LAST_COLOUR_TEXT && mode != MONOCHROME_TEXT)
        pasc_fail_in_hex(at, "interrupt $10 function $00 asks for graphics mode $\1, which pasc lacks", 2, mode, 0);
    screen->cursor_shape = USUAL_CURSOR;
    screen->cursor.is_hidden = false;
    pasc_turbo_textmode();
    return true;
}

bool pasc_video_call(const PascSite *at, Registers *r)
{
    enum { HIDES = 0x20 };
    if (r->ah == 0x0F) {
        r->ax = COLUMNS << 8 | pasc_bios_data[VIDEO_MODE];
        r->bh = 0;
        return true;
    }
    if (r->ah == 0x0E) {
        write_character(at, r->al);
        return true;
    }
    uint16_t *video = pasc_screen_expose();
    Cursor *cursor = &screen->cursor;
    uint16_t *cell = video + cell_number(cursor->column, cursor->row);
    switch (r->ah) {
    case 0x00:
        return set_mode(at, r->al);
    case 0x01:
        screen->cursor_shape = r->cx;
        cursor->is_hidden = r->ch & HIDES;
        return true;
    case 0x02:
        cursor->column = MIN(r->dl + 1, COLUMNS);
        cursor->row = MIN(r->dh + 1, ROWS);
        return true;
    case 0x03:
        r->dl = (uint8_t)(cursor->column - 1);
        r->dh = (uint8_t)(cursor->row - 1);
        r->cx = screen->cursor_shape;
        return true;
    case 0x05: /* shows a page */
        return r->al == 0;
    case 0x06:
    case 0x07:
        scroll(r, r->ah == 0x06 ? 1 : -1);
        return true;
    case 0x08:
        r->ax = *cell;
        return true;
    case 0x09:
    case 0x0A:
        fill(cell, r, r->ah == 0x0A);
        return true;
    case 0x0B: /* colours the border, which a terminal lacks */
        return true;
    default:
        return false;
    }
}
#endif
