/* What stands for the PDP-10's job data area on the host. A board has memory of its own at those addresses. */
#include "state.h"

#if !PASC_SMALL
enum { FIRST_ADDRESS = 020 };

void *pasc_tym_reach_job_data(void *pointer)
{
    uintptr_t word = (uintptr_t)pointer - (uintptr_t)pasc_wild_pointer(FIRST_ADDRESS);
    return word < JOB_DATA_WORDS ? &pasc_tym_state.job_data[word] : pointer;
}
#endif
