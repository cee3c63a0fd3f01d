/* intr and msdos. */
#include "machine.h"

#if !PASC_SMALL
static bool get_bios_word(Registers *r, int32_t offset)
{
    memcpy(&r->ax, pasc_bios_data + offset, sizeof r->ax);
    return true;
}

static bool get_ticks(Registers *r)
{
    int32_t ticks = pasc_pc_ticks();
    r->cx = (uint16_t)(ticks >> 16);
    r->dx = (uint16_t)ticks;
    r->al = 0;
    return true;
}

static bool carry_out(const PascSite *at, uint8_t number, Registers *r)
{
    switch (number) {
    case 0x10:
        return pasc_video_call(at, r);
    case 0x11:
        return get_bios_word(r, EQUIPMENT);
    case 0x12:
        return get_bios_word(r, MEMORY_SIZE);
    case 0x16:
        return pasc_keyboard_call(at, r);
    case 0x1A:
        return r->ah == 0 && get_ticks(r);
    case 0x20:
        pasc_halt(0);
    case 0x21:
        return pasc_dos_call(at, r);
    default:
        return false;
    }
}

void pasc_turbo_interrupt(const PascSite *at, int32_t number, void *registers, int32_t size)
{
    Registers r = {0};
    size_t used = MIN((size_t)size, sizeof r);
    memcpy(&r, registers, used);
    if (!carry_out(at, (uint8_t)number, &r))
        pasc_fail_in_hex(at, "interrupt $\1 function $\1 is not in pasc's model of the IBM PC", 2, number, r.ah);
    memcpy(registers, &r, used);
}
#endif
