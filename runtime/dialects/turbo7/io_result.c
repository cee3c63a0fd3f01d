/* ioresult and inoutres. A failure is noted under the code of the layer that met it, and translated when it is asked
 * for. */
#include "library.h"

int32_t pasc_dos_code(int32_t code)
{
    enum FileState wanted = pasc_failure.wanted_state;
    pasc_failure = (Failure){0};
    if (code & AS_DOS_CODE)
        return (uint16_t)code;
    if (wanted != CLOSED)
        return wanted == READING ? DOS_NOT_FOR_INPUT : DOS_NOT_FOR_OUTPUT;
    switch (code) {
    case PASC_IO_NO_FILE:
    case PASC_IO_BAD_NAME:
    case NO_SUCH_FILE:
        return DOS_NO_FILE;
    case PASC_IO_WRITE_PROTECTED:
        return DOS_DENIED;
    case PASC_IO_NOT_OPEN:
        return DOS_NOT_OPEN;
    case PASC_IO_BAD_SEEK:
    case SEEK_BEYOND_END:
    case UNEXPECTED_END:
        return DOS_READ_PAST_END;
    default:
        return DOS_CANNOT_WRITE;
    }
}

/* Leaves the noted code as the program is to see it. One that the program stored itself is so already. */
static void translate_noted_code(void)
{
    if (pasc_noted_code && pasc_failure.code)
        pasc_noted_code = pasc_dos_code(pasc_noted_code);
    pasc_failure = (Failure){0};
}

int32_t pasc_turbo7_io_result(void)
{
    translate_noted_code();
    int32_t code = pasc_noted_code;
    pasc_noted_code = 0;
    return code;
}

void *pasc_turbo7_waiting_code(void)
{
    pasc_use_dos_codes();
    translate_noted_code();
    return (uint8_t *)&pasc_noted_code + (BIG_ENDIAN_TARGET ? sizeof(int16_t) : 0);
}

static int32_t collect_for_error(void)
{
    int32_t code = pasc_turbo7_io_result();
    pasc_failure.code = AS_DOS_CODE | code;
    return code;
}

void pasc_use_dos_codes(void)
{
    pasc_collect_for_error = collect_for_error;
}
