/* The heap lies between the variables and the stack. */
#include "board.h"

extern uint8_t __bss_end[];
extern uint8_t __stack_size[], __stack_margin[]; /* absolute symbols, whose addresses are the sizes */
extern uint8_t *pasc_stack_top;

/* Gives the part of the free memory that the heap leaves to the stack. */
REPLACEABLE uint32_t board_stack_share(uint32_t least, uint32_t free)
{
    (void)free;
    return least;
}

void pasc_heap_bounds(uint8_t **start, uint8_t **end)
{
    intptr_t lowest = (intptr_t)__bss_end;
    intptr_t top = (intptr_t)pasc_stack_top;
    intptr_t highest = top - board_stack_share((uint32_t)__stack_size, top - lowest);

    /* The stack may already be deeper than its share. */
    intptr_t below_stack = (intptr_t)__builtin_frame_address(0) - 2 * (intptr_t)__stack_margin;
    if (highest > below_stack)
        highest = below_stack;
    if (highest < lowest)
        highest = lowest;

    *start = (uint8_t *)lowest;
    *end = (uint8_t *)highest;
    pasc_stack_limit = (void *)(highest + (intptr_t)__stack_margin);
}

void *pasc_pointer(int32_t bits, void *anchor)
{
    (void)anchor;
    return (void *)bits;
}
