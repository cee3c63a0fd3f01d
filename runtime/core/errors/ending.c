/* The end of a program, however it comes. */
#include "errors.h"

int32_t (*pasc_at_normal_end)(void);
void (*pasc_epilogue)(void);
void (*pasc_close_disk_files)(void);
void (*pasc_drain_output)(const PascSite *at);

const ErrorCatcher *pasc_error_catcher;
const ErrorCatcher *pasc_outer_catcher;
int32_t pasc_error_cause;
const PascSite pasc_nowhere = {NULL, 0};

void pasc_run_epilogue(void)
{
    void (*epilogue)(void) = pasc_epilogue;
    pasc_epilogue = NULL;
    if (epilogue)
        epilogue();
}

void pasc_finish(void)
{
    pasc_error_catcher = PASC_SMALL ? NULL : pasc_outer_catcher; /* no handler may resume a program that is over */
    pasc_run_epilogue();
    if (pasc_close_disk_files)
        pasc_close_disk_files();
    drain_output(&pasc_nowhere);
}

void pasc_halt(int32_t status)
{
    if (status == 0 && pasc_at_normal_end)
        status = pasc_at_normal_end();
    pasc_finish();
    pasc_exit(status);
}
