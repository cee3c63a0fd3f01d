// A Motorola 6850 ACIA, polled. The linker script gives its registers and its setting.
#include "assembly.h"

#define STATUS __serial_register_0
#define CONTROL __serial_register_0
#define DATA __serial_register_1

#define RECEIVED 0
#define READY_TO_SEND 1
#define MASTER_RESET 0x03

ROUTINE board_init
        move.l  #__serial_setting,%d0
        jeq     1f                      // a monitor has set up the port
        move.b  #MASTER_RESET,CONTROL
        move.b  %d0,CONTROL
1:      rts

#include "polled.h"
