/* Hexadecimal output and gotoxy. */
#include "../../core/buffers/file.h"

void pasc_write_hex(const PascSite *at, PascFile *file, int32_t value, int32_t width)
{
    uint8_t text[8];
    int32_t length = width < 0 ? 8 : MIN(width, 8);
    uint32_t rest = (uint32_t)value;
    for (int32_t i = length - 1; i >= 0; i--, rest >>= 4)
        text[i] = (uint8_t)"0123456789ABCDEF"[rest & 15];
    pasc_write_text(at, file, text, length, width);
}

void pasc_goto_xy(int32_t column, int32_t row)
{
    enum { FARTHEST = 9998 }; /* terminals stop at their own edge */
    PascFile *screen = &pasc_standard_output;
    pasc_write_text(&pasc_nowhere, screen, (const uint8_t *)"\33[", 2, 0);
    pasc_write_integer(&pasc_nowhere, screen, MIN(MAX(row, 0), FARTHEST) + 1, 0);
    pasc_write_char(&pasc_nowhere, screen, ';', 0);
    pasc_write_integer(&pasc_nowhere, screen, MIN(MAX(column, 0), FARTHEST) + 1, 0);
    pasc_write_char(&pasc_nowhere, screen, 'H', 0);
    if (screen->mode & LINE_BUFFERED) /* a program that draws a screen may never end a line */
        screen->device->drain(&pasc_nowhere, screen);
}
