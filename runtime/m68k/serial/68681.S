// Channel A of a Motorola 68681 DUART, polled. The linker script gives its registers and its setting.
#include "assembly.h"

#define MODE __serial_register_0
#define STATUS __serial_register_1
#define CLOCK_SELECT __serial_register_1
#define COMMAND __serial_register_2
#define DATA __serial_register_3
#define AUXILIARY_CONTROL __serial_register_4
#define INTERRUPT_MASK __serial_register_5

#define RECEIVED 0
#define READY_TO_SEND 2

// The setting's low word is the clock select, and its high word the auxiliary control.
ROUTINE board_init
        move.l  #__serial_setting,%d0
        jeq     1f                      // a monitor has set up the port
        move.b  #0,INTERRUPT_MASK
        move.b  #0x20,COMMAND           // reset the receiver,
        move.b  #0x30,COMMAND           // the transmitter
        move.b  #0x10,COMMAND           // and the pointer to the two mode registers
        move.b  #0x13,MODE              // eight bits, no parity
        move.b  #0x07,MODE              // one stop bit
        move.b  %d0,CLOCK_SELECT
        swap    %d0
        move.b  %d0,AUXILIARY_CONTROL
        move.b  #0x05,COMMAND           // enable both directions
1:      rts

#include "polled.h"
