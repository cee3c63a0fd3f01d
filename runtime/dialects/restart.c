/* Making the library ready for another program in the same process. This alone knows the core and the dialects. */
#include "../core/memory/heap.h"
#include "turbo7/library.h"
#include "tym/state.h"

#if !PASC_SMALL
void pasc_restart(void)
{
    pasc_disk_files = NULL;
    pasc_restart_arguments();
    pasc_restart_standard_files();
    pasc_restart_heap();
    pasc_restart_turbo7();
    pasc_restart_tym();
    pasc_io_done(); /* moves any noted code into ioresult */
    pasc_io_done(); /* and clears that too */
}
#endif
