// The simulator's own system. Each call is its number in d0 and trap #0; the simulator finds the
// arguments on the stack. driver/m68k/sim_calls.py answers them in the same order.
#include "assembly.h"

        .set    .Lnumber, 0

.macro SYSTEM_CALL name
ROUTINE \name
        moveq   #.Lnumber,%d0
        trap    #0
        rts
        .set    .Lnumber, .Lnumber + 1
.endm

SYSTEM_CALL board_exit
SYSTEM_CALL pasc_argument_count
SYSTEM_CALL pasc_argument
SYSTEM_CALL pasc_local_time
SYSTEM_CALL pasc_processor_time
SYSTEM_CALL pasc_pause
SYSTEM_CALL pasc_entropy
SYSTEM_CALL board_put
SYSTEM_CALL board_get
SYSTEM_CALL board_poll
SYSTEM_CALL pasc_console_write
SYSTEM_CALL pasc_console_read
SYSTEM_CALL pasc_console_wait
SYSTEM_CALL pasc_key_read
SYSTEM_CALL pasc_disk_open
SYSTEM_CALL pasc_unit_open
SYSTEM_CALL pasc_disk_read
SYSTEM_CALL pasc_disk_write
SYSTEM_CALL pasc_disk_seek
SYSTEM_CALL pasc_disk_length
SYSTEM_CALL pasc_disk_truncate
SYSTEM_CALL pasc_disk_close
SYSTEM_CALL pasc_disk_remove
SYSTEM_CALL pasc_disk_rename
SYSTEM_CALL pasc_disk_respell
SYSTEM_CALL pasc_folder_change
SYSTEM_CALL pasc_folder_make
SYSTEM_CALL pasc_folder_remove
SYSTEM_CALL pasc_folder_current
SYSTEM_CALL pasc_console_discard
