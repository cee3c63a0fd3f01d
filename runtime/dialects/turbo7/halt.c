/* halt and runerror. A program without exit procedures needs only this file to end. */
#include "library.h"

IF_LINKED int32_t pasc_end_with_code(int32_t code);

void pasc_turbo7_halt(int32_t code)
{
    pasc_halt(pasc_at_normal_end ? pasc_end_with_code(code) : code);
}

void pasc_turbo7_run_error(const PascSite *at, int32_t code)
{
    pasc_failure.code = AS_DOS_CODE | (uint16_t)code;
    pasc_fail_value(at, "the program called runerror(\1)", NULL, code);
}
