/* The command line of a board that has none: only the program's name. */
#include "board.h"

REPLACEABLE int32_t pasc_argument_count(void)
{
    return 1;
}

REPLACEABLE const char *pasc_argument(int32_t index)
{
    (void)index;
    return pasc_program_source;
}
