// The rosco_m68k firmware: the function is in d1, and trap #14 calls it.
#include "assembly.h"

#define RECEIVE_CHARACTER 3
#define PRINT_CHARACTER 4
#define CHECK_CHARACTER 6
#define MEMORY_SIZE 0x414
#define PROGRAM_EXIT 0x490

// The stack begins at the end of whatever memory is fitted.
FIRST_INSTRUCTION
        move.l  MEMORY_SIZE.w,%sp
        jmp     pasc_start

ROUTINE board_put
        move.l  4(%sp),%d0
        moveq   #PRINT_CHARACTER,%d1
        trap    #14
        rts

ROUTINE board_get
        moveq   #RECEIVE_CHARACTER,%d1
        trap    #14
        and.l   #0xFF,%d0
        rts

ROUTINE board_poll
        moveq   #CHECK_CHARACTER,%d1
        trap    #14
        and.l   #0xFF,%d0
        rts

ROUTINE board_exit
        move.l  PROGRAM_EXIT.w,%a0
        jmp     (%a0)
