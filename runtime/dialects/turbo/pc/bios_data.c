/* The BIOS's variables, in segment $40. Those that change by themselves are updated when reached. */
#include "machine.h"

#if !PASC_SMALL
enum {
    PORTS = 0x00, /* the addresses of the serial and printer ports, of which there are none */
    KEY_HEAD = 0x1A,
    KEY_TAIL = 0x1C,
    KEY_BUFFER = 0x1E,
    VIDEO_COLUMNS = 0x4A,
    PAGE_SIZE = 0x4C,
    CURSOR = 0x50,
    CURSOR_SHAPE = 0x60,
    VIDEO_PORT = 0x63,
    TICKS = 0x6C,
    LAST_ROW = 0x84,
    FREE_FOR_PROGRAMS = 0xF0,
};

#define WORD(offset, value) [offset] = (value) % 256, [offset + 1] = (value) / 256

uint8_t pasc_bios_data[2 * BIOS_DATA_SIZE] = {
    WORD(EQUIPMENT, 0x0021), /* a disk, and a colour screen of 80 columns */
    WORD(MEMORY_SIZE, 640),   [KEY_HEAD] = KEY_BUFFER, [VIDEO_MODE] = 3,      [VIDEO_COLUMNS] = COLUMNS,
    WORD(PAGE_SIZE, 0x1000),  WORD(VIDEO_PORT, 0x3D4), [LAST_ROW] = ROWS - 1,
};

static const struct {
    uint8_t first, size;
} modelled[] = {
    {PORTS, 16},       {EQUIPMENT, 2}, {MEMORY_SIZE, 2}, {SHIFT_KEYS, 2},         {KEY_HEAD, 4}, {VIDEO_MODE, 9},
    {CURSOR_SHAPE, 5}, {TICKS, 5},     {LAST_ROW, 1},    {FREE_FOR_PROGRAMS, 16},
};

static bool lies_in(int32_t offset, int32_t first, int32_t size)
{
    return offset >= first && offset < first + size;
}

bool pasc_refresh_bios_data(int32_t offset)
{
    if (lies_in(offset, TICKS, 4)) {
        memcpy(pasc_bios_data + TICKS, &(int32_t){pasc_pc_ticks()}, 4);
    } else if (lies_in(offset, KEY_HEAD, 4)) { /* they differ while a key is waiting */
        pasc_bios_data[KEY_HEAD] = KEY_BUFFER;
        pasc_bios_data[KEY_TAIL] = KEY_BUFFER + (pasc_turbo_keypressed() ? 2 : 0);
    } else if (lies_in(offset, CURSOR, 2)) {
        pasc_screen_locate();
        pasc_bios_data[CURSOR] = (uint8_t)(pasc_screen.cursor.column - 1);
        pasc_bios_data[CURSOR + 1] = (uint8_t)(pasc_screen.cursor.row - 1);
    } else if (lies_in(offset, CURSOR_SHAPE, 2)) {
        memcpy(pasc_bios_data + CURSOR_SHAPE, &pasc_screen.cursor_shape, 2);
    }
    for (size_t i = 0; i < sizeof modelled / sizeof modelled[0]; i++)
        if (lies_in(offset, modelled[i].first, modelled[i].size))
            return true;
    return false;
}
#endif
