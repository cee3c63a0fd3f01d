/* The call stack under a run-time error. A platform walks its stack, and the core words what it finds. */
#ifndef PASC_CALLS_H
#define PASC_CALLS_H

#include <stdbool.h>

#include "pasc.h"

/* ---- What a platform may supply ------------------------------------------ */

/* Lists the calls that led to an error, with the functions below. Without a message, the program will go on. */
void pasc_say_calls(const char *message);

/* ---- What the core offers it, for each place from the innermost outwards - */

void pasc_calls_begin(const char *message);

/* A place in a routine, whose name is empty for the main program. `call` has a line only where the source has a call:
 * none in a call of the runtime, or of another piece of the same routine. Gives whether there is more to find. */
bool pasc_calls_pass(const char *routine, PascSite call);

/* So many calls of the latest routine by itself, after ten or more whose lines were known. */
void pasc_calls_skip(int32_t count);

/* A frame that belongs to no routine. It is external if it has no table: the runtime's, C's or an old object's. */
void pasc_calls_pass_other(bool is_external);

void pasc_calls_end(void);

#endif
