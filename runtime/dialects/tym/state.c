/* The variables of the TYM-Pascal library. */
#include "state.h"

TymState pasc_tym_state;
ConditionState pasc_tym_conditions;
TymChannel pasc_tym_console_in[2], pasc_tym_console_out[2];
TymChannel *pasc_tym_input, *pasc_tym_output, *pasc_tym_tty, *pasc_tym_ttyoutput;

void pasc_blame(int32_t cause)
{
    pasc_error_cause = cause;
}

void pasc_tym_fail(const PascSite *at, int32_t cause, const char *message)
{
    pasc_error_cause = cause;
    pasc_fail(at, message);
}

#if !PASC_SMALL
void pasc_restart_tym(void)
{
    pasc_tym_state = (TymState){0};
    pasc_tym_conditions = (ConditionState){0};
    memset(pasc_tym_console_in, 0, sizeof pasc_tym_console_in);
    memset(pasc_tym_console_out, 0, sizeof pasc_tym_console_out);
    pasc_tym_input = pasc_tym_output = pasc_tym_tty = pasc_tym_ttyoutput = NULL;
    pasc_error_cause = 0;
}
#endif
