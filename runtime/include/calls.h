/* The call stack under a run-time error. A platform walks its stack, and the core words what it finds. */
#ifndef PASC_CALLS_H
#define PASC_CALLS_H

#include <stdbool.h>

#include "pasc.h"

/* ---- What a platform may supply ------------------------------------------ */

/* Lists the calls that led to an error, with the functions below. Without a message, the program will go on.
 * The default lists none. */
void pasc_say_calls(const char *message);
extern const PascSite *pasc_error_site; /* of the latest error */

/* ---- What the core offers it, for each place from the innermost outwards - */

bool pasc_calls_begin(const char *message); /* gives whether it tells of a stack overflow */

/* A place in a routine, whose name is empty for the main program. `call` has a line only where the source has a call:
 * none in a call of the runtime, or of another piece of the same routine. Gives whether there is more to find. */
bool pasc_calls_pass(const char *routine, PascSite call);

/* So many further repeats, after more than ten that have been passed. */
void pasc_calls_skip(int32_t count);

/* A frame that belongs to no routine. It is external if it has no table: the runtime's, C's or an old object's. */
void pasc_calls_pass_other(bool is_external);

void pasc_calls_end(void);

/* ---- A 68000's stack ----------------------------------------------------- */

typedef struct {
    const uint8_t *bytes;
    uint32_t start, end; /* their addresses on the board */
} PascSpan;

typedef struct {
    PascSpan table, code, stack;
    uint32_t relocation; /* what to add to the addresses in the table */
    uint32_t stack_limit;
    uint32_t fault; /* the address of the instruction that failed; zero if the program has called the library */
    uint32_t site;  /* the first argument of that call of the library; zero if it is not known */
} PascBoardMemory;

void pasc_walk_board_stack(const PascBoardMemory *memory, const char *message);

#endif
