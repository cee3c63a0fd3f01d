/* QEMU's m68k "virt" machine: a Goldfish terminal and a power switch. */
#include "board.h"

typedef struct {
    uint32_t put, waiting, command, unused;
    volatile uint8_t *buffer;
    uint32_t length, buffer_high;
} Terminal;

#define TERMINAL ((volatile Terminal *)0xFF008000)
#define POWER (*(volatile uint32_t *)0xFF009004)

enum { READ_BUFFER = 3, POWER_OFF = 2 };

REPLACEABLE void board_put(int byte)
{
    TERMINAL->put = byte;
}

REPLACEABLE int board_poll(void)
{
    return TERMINAL->waiting != 0;
}

/* Waits for a byte. There is no receive register: the device writes it into memory. */
REPLACEABLE int board_get(void)
{
    volatile uint8_t byte = 0;
    while (!TERMINAL->waiting)
        continue;
    TERMINAL->buffer = &byte;
    TERMINAL->buffer_high = 0;
    TERMINAL->length = 1;
    TERMINAL->command = READ_BUFFER;
    return byte;
}

REPLACEABLE void board_exit(int status)
{
    (void)status;
    POWER = POWER_OFF;
    for (;;)
        continue;
}
