/* The screen routines that differ from version 3's. */
#include "library.h"

void pasc_turbo7_textmode(int32_t mode)
{
    pasc_lastmode = (uint16_t)mode;
    pasc_turbo_textmode();
}

void pasc_turbo7_brighten(int32_t is_bright)
{
    enum { BLINK_AND_HUE = 0x87, BRIGHT = 8 };
    pasc_turbo_textcolor((pasc_textattr & BLINK_AND_HUE) | (is_bright ? BRIGHT : 0));
}
