/* The end of a program, and of the files whose variables go out of existence. */
#include "file.h"

DiskFile *pasc_disk_files;
void (*pasc_epilogue)(void);

/* Unlinks first: a failure to close ends the program, which comes back here for the other files. */
static void discard(DiskFile **link)
{
    DiskFile *disk = *link;
    *link = disk->older;
    disk_device(&disk->file)->discard(&disk->file);
}

void pasc_close_within(void *start, int32_t size)
{
    for (DiskFile **link = &pasc_disk_files; *link;) {
        if ((uintptr_t)(*link)->variable - (uintptr_t)start < (uint32_t)size) {
            *(*link)->variable = NULL;
            discard(link);
        } else {
            link = &(*link)->older;
        }
    }
}

static void flush_standard_output(void)
{
    if (!PASC_SMALL) /* a board's console is unbuffered */
        pasc_standard_output.device->drain(&pasc_nowhere, &pasc_standard_output);
}

void pasc_flush(void)
{
    for (DiskFile *disk = pasc_disk_files; disk; disk = disk->older)
        disk_device(&disk->file)->write_back(&disk->file);
    flush_standard_output();
}

void pasc_run_epilogue(void)
{
    void (*epilogue)(void) = pasc_epilogue;
    pasc_epilogue = NULL;
    if (epilogue)
        epilogue();
}

void pasc_finish(void)
{
    pasc_error_catcher = NULL; /* the program is over */
    pasc_run_epilogue();
    while (pasc_disk_files)
        discard(&pasc_disk_files);
    flush_standard_output();
}

void pasc_halt(int32_t status)
{
    pasc_finish();
    pasc_exit(status);
}

#if !PASC_SMALL
void pasc_restart(void)
{
    pasc_disk_files = NULL;
    pasc_restart_arguments();
    pasc_restart_console();
    pasc_restart_heap();
    pasc_restart_tym();
    pasc_io_done(); /* moves any noted code into ioresult */
    pasc_io_done(); /* and clears that too */
}
#endif
