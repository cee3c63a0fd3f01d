/* Run-time errors that name an address or a call, in the hexadecimal of the PC's manuals. */
#include "machine.h"

#if !PASC_SMALL
void pasc_fail_in_hex(const PascSite *at, const char *message, int32_t digits, int32_t first, int32_t second)
{
    pasc_error_begin(at);
    for (int32_t value = first; (message = pasc_error_say(message)); value = second)
        for (int32_t shift = 4 * (digits - 1); shift >= 0; shift -= 4)
            pasc_error_write((const uint8_t *)&"0123456789ABCDEF"[value >> shift & 15], 1);
    pasc_error_end();
}
#endif
