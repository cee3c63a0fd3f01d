// The exit of a board without a monitor, which has nowhere to return to.
#include "assembly.h"

ROUTINE board_exit
1:      stop    #0x2700
        jra     1b
