/* The list of disk files, by which they are closed when their variables or the program end. */
#include "../memory/heap.h"
#include "disk.h"

DiskFile *pasc_disk_files;

/* Closes and frees a file. It leaves the list first, since a failure ends the program, which closes the rest. */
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

static void close_all(void)
{
    while (pasc_disk_files)
        discard(&pasc_disk_files);
}

void pasc_list_file(DiskFile *disk)
{
    disk->older = pasc_disk_files;
    pasc_disk_files = disk;
    pasc_close_disk_files = close_all;
    pasc_before_release = pasc_close_within;
}

void pasc_flush(void)
{
    for (DiskFile *disk = pasc_disk_files; disk; disk = disk->older)
        disk_device(&disk->file)->write_back(&disk->file);
    drain_output(&pasc_nowhere);
}
