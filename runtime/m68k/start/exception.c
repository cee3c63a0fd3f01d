/* Turns an exception of the processor into a run-time error. */
#include "board.h"

enum { FIRST_VECTOR = 2, ADDRESS_DIGITS = 6 };

static const char *const causes[] = {
    "bus error",
    "word access at an odd address",
    "illegal instruction",
    "division by zero",
    "value outside the bounds of chk",
    "overflow at trapv",
    "privileged instruction",
    "trace exception",
    "illegal instruction",
    "illegal instruction",
    "unexpected trap or interrupt",
};

uint32_t pasc_fault_address; /* where the call stack starts */

static char *append(char *end, const char *text)
{
    while (*text)
        *end++ = *text++;
    return end;
}

PASC_NORETURN void pasc_exception(int32_t vector, uint32_t address)
{
    static uint8_t reporting;
    if (reporting++)
        pasc_exit(PASC_ERROR_STATUS);

    pasc_fault_address = address;
    char message[48];
    char *end = append(append(message, causes[vector - FIRST_VECTOR]), " at $");
    for (int digit = ADDRESS_DIGITS - 1; digit >= 0; digit--)
        *end++ = "0123456789ABCDEF"[address >> 4 * digit & 15];
    *end = 0;
    pasc_fail(NULL, message);
}
