/* The procedure trace. */
#include "calls.h"
#include "state.h"

#pragma weak pasc_say_calls

void pasc_tym_trace(const PascSite *at)
{
    const ErrorCatcher *catcher = pasc_error_catcher; /* which would take the text for that of a condition */
    pasc_error_catcher = NULL;
    drain_output(NULL);
    pasc_error_say_site(at);
    pasc_error_say(": trace\n");
    if (pasc_say_calls)
        pasc_say_calls(NULL);
    pasc_error_catcher = catcher;
}
