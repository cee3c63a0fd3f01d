// The entry point of a board whose stack begins at a fixed address.
#include "assembly.h"

FIRST_INSTRUCTION
        lea     __stack_top,%sp
        jmp     pasc_start
