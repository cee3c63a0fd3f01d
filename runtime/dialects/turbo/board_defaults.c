/* The optional functions of platform.h, for a board that has nothing better. */
#include "library.h"

#if PASC_SMALL
static bool reaches(int32_t handle, intptr_t length)
{
    uint8_t byte;
    return pasc_disk_seek(handle, length - 1) == 0 && pasc_disk_read(handle, &byte, 1) == 1;
}

REPLACEABLE intptr_t pasc_disk_length(int32_t handle)
{
    intptr_t step = 1, length = 0;
    while (step <= INT32_MAX / 2 && reaches(handle, step))
        step *= 2;
    while (step /= 2)
        if (reaches(handle, length + step))
            length += step;
    return length;
}

REPLACEABLE int32_t pasc_disk_rename(const char *name, const char *new_name)
{
    uint8_t piece[128];
    int32_t from = pasc_disk_open(name, PASC_DISK_READ);
    if (from < 0)
        return from;
    int32_t to = pasc_disk_open(new_name, PASC_DISK_READ | PASC_DISK_WRITE | PASC_DISK_CREATE), outcome = to;
    while (outcome >= 0 && (outcome = pasc_disk_read(from, piece, sizeof piece)) > 0)
        outcome = pasc_disk_write(to, piece, outcome);
    pasc_disk_close(from);
    if (to >= 0 && pasc_disk_close(to) < 0)
        outcome = PASC_FAILED;
    return outcome < 0 ? outcome : pasc_disk_remove(name);
}

REPLACEABLE void pasc_disk_respell(char *name)
{
    (void)name;
}

REPLACEABLE void pasc_pause(int32_t milliseconds)
{
    extern uint8_t __turns_in_millisecond[]; /* an absolute symbol, whose address is the count; each takes 10 cycles */
    while (milliseconds-- > 0) {
        int16_t turns = (int16_t)((uintptr_t)__turns_in_millisecond - 1);
        __asm__ volatile("1: dbra %0,1b" : "+d"(turns));
    }
}

REPLACEABLE uint32_t pasc_entropy(void)
{
    return 0x2545F491;
}
#endif
