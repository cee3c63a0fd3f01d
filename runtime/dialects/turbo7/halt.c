/* halt and runerror. A program without exit procedures needs only this file to end. */
#include "library.h"

IF_LINKED void *pasc_turbo7_ending_variable(int32_t which);

void pasc_turbo7_halt(int32_t code)
{
    if (!pasc_at_normal_end)
        pasc_halt(code);
    *(int16_t *)pasc_turbo7_ending_variable(PASC_EXIT_CODE) = (int16_t)code;
    *(void **)pasc_turbo7_ending_variable(PASC_ERROR_ADDRESS) = NULL;
    pasc_halt(0);
}

void pasc_turbo7_run_error(const PascSite *at, int32_t code)
{
    pasc_failure.code = AS_DOS_CODE | (uint16_t)code;
    pasc_fail_value(at, "the program called runerror(\1)", NULL, code);
}
