/* ioresult, which keeps the first failure until it is called. */
#include "library.h"

static enum TurboCode translated(int32_t code)
{
    switch (code) {
    case PASC_IO_NO_FILE:
    case PASC_IO_BAD_NAME:
        return NO_SUCH_FILE;
    case PASC_IO_ILLEGAL_REQUEST:
        return NOT_OPEN_FOR_INPUT;
    case PASC_IO_WRITE_PROTECTED:
        return NOT_OPEN_FOR_OUTPUT;
    case PASC_IO_NOT_OPEN:
        return NOT_OPEN;
    case PASC_IO_BAD_SEEK:
        return SEEK_BEYOND_END;
    default:
        return code & OWN_CODE ? code : WRITE_ERROR;
    }
}

int32_t pasc_turbo_io_result(void)
{
    int32_t code = pasc_noted_code;
    pasc_noted_code = 0;
    return code ? (uint8_t)translated(code) : 0;
}

void pasc_fail_uncollected(const PascSite *at)
{
    if (at)
        pasc_fail_value(at, "an earlier operation under {$I-} failed with code \1, and ioresult was not called", NULL,
                        pasc_collect_for_error ? pasc_collect_for_error() : pasc_turbo_io_result());
}
