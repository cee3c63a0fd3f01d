/* Forgetting a program that has ended; see pasc_restart. */
#include "library.h"

#if !PASC_SMALL
void pasc_restart_turbo7(void)
{
    pasc_restart_turbo7_variables();
    pasc_failure = (Failure){0};
    pasc_collect_for_error = NULL;
    pasc_at_normal_end = NULL;
    pasc_restart_turbo7_ending();
    pasc_restart_turbo7_heap();
}
#endif
