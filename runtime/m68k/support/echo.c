/* Zero for a terminal that shows what is typed by itself, as the simulator's does. */
#include "board.h"

REPLACEABLE const uint8_t board_echoes = 1;
