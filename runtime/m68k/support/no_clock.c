/* The clock of a board that has none stands still. */
#include "board.h"

REPLACEABLE void pasc_local_time(PascMoment *now)
{
    *now = (PascMoment){.year = 1980, .month = 1, .day = 1};
}

REPLACEABLE int32_t pasc_processor_time(void)
{
    return 0;
}
