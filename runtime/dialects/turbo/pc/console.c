/* The console, as the BIOS, DOS and CP/M offer it. */
#include "machine.h"

#if !PASC_SMALL
enum { TAKE_IF_WAITING = 0xFF, YES = 0xFF };

bool pasc_keyboard_call(const PascSite *at, Registers *r)
{
    int32_t key;
    switch (r->ah) {
    case 0x00:
    case 0x10:
        r->ax = (uint16_t)pasc_pc_take_key(at);
        return true;
    case 0x01:
    case 0x11:
        set_flag(r, ZERO, (key = pasc_pc_peek_key()) == PASC_NO_KEY);
        if (key != PASC_NO_KEY)
            r->ax = (uint16_t)key;
        return true;
    case 0x02:
        r->al = pasc_bios_data[SHIFT_KEYS];
        return true;
    default:
        return false;
    }
}

static void read_line(const PascSite *at, const Registers *r)
{
    int32_t room = *pasc_bytes_to_read(at, r->ds, r->dx, 1), length = 0;
    uint8_t text[UINT8_MAX];
    if (!room)
        return;
    for (int32_t key; (key = (uint8_t)pasc_pc_take_key(at)) != '\r' && key != CONTROL_Z;) {
        if (key == '\b' && length > 0) {
            length--;
            pasc_screen_write(at, (const uint8_t *)"\b \b", 3, 0);
        } else if (key && key != '\b' && length < room - 1) {
            write_character(at, text[length++] = (uint8_t)key);
        }
    }
    write_character(at, text[length] = '\r');
    uint8_t *answer = pasc_bytes_to_fill(at, r->ds, (uint16_t)(r->dx + 1), length + 2);
    answer[0] = (uint8_t)length;
    memcpy(answer + 1, text, (size_t)length + 1);
}

bool pasc_console_call(const PascSite *at, Registers *r)
{
    int32_t length;
    const uint8_t *text;
    switch (r->ah) {
    case 0x01:
        write_character(at, r->al = (uint8_t)pasc_pc_read_key(at));
        return true;
    case 0x02:
    case 0x05: /* the printer */
        write_character(at, r->dl);
        return true;
    case 0x06:
        if (r->dl == TAKE_IF_WAITING) {
            set_flag(r, ZERO, !pasc_turbo_keypressed());
            r->al = r->flags & ZERO ? 0 : (uint8_t)pasc_pc_read_key(at);
        } else {
            write_character(at, r->dl);
        }
        return true;
    case 0x07:
    case 0x08:
        r->al = (uint8_t)pasc_pc_read_key(at);
        return true;
    case 0x09:
        text = pasc_text_before(at, r->ds, r->dx, '$', &length);
        pasc_screen_write(at, text, length, 0);
        show_output_at_terminal();
        return true;
    case 0x0A:
        read_line(at, r);
        return true;
    case 0x0B:
        r->al = pasc_turbo_keypressed() ? YES : 0;
        return true;
    case 0x0C: /* drops the keys that a person has typed ahead, and then does the input in AL */
        while (pasc_take_keyboard() && pasc_turbo_keypressed())
            pasc_pc_take_key(at);
        r->ah = r->al;
        if (r->ah == 0x01 || (r->ah >= 0x06 && r->ah <= 0x08) || r->ah == 0x0A)
            pasc_console_call(at, r);
        r->ah = 0x0C;
        return true;
    default:
        return false;
    }
}

/* ---- CP/M, whose calls DOS took over with their numbers ------------------ */

int32_t pasc_turbo_bdos(const PascSite *at, int32_t function, int32_t argument)
{
    enum { END = 0, PRINT_STRING = 9, READ_LINE = 10, STATUS = 11 };
    Registers r = {.ax = (uint16_t)(function << 8), .dx = (uint8_t)argument};
    if (function == END)
        pasc_halt(0);
    bool takes_address = function == PRINT_STRING || function == READ_LINE;
    if (function < 0 || function > STATUS || takes_address || !pasc_console_call(at, &r))
        pasc_fail_value(at, "pasc does not have CP/M's bdos function \1", NULL, function);
    return r.al;
}

int32_t pasc_turbo_bios(const PascSite *at, int32_t function, int32_t argument)
{
    static const uint8_t as_dos[] = {0, 0x0B, 0x07, 0x02, 0x05}; /* end, status, input, output, printer */
    if ((uint32_t)function >= sizeof as_dos)
        pasc_fail_value(at, "pasc does not have CP/M's bios function \1", NULL, function);
    return pasc_turbo_bdos(at, as_dos[function], argument);
}
#endif
