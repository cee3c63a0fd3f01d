/* What TextRec and FileRec tell of a file. */
#include "library.h"

enum { FM_CLOSED = 0xD7B0, FM_INPUT, FM_OUTPUT, FM_IN_OUT };
enum { TEXT_BUFFER_SIZE = 128, DEVICE_HANDLES = 5 };

static int32_t handle_of(PascFile *file)
{
    if (file->named)
        return is_open(file) ? DEVICE_HANDLES + as_disk(file)->handle : 0;
    return file == &pasc_standard_input ? 0 : file == &pasc_standard_error ? 2 : 1;
}

static int32_t mode_of(const PascFile *file)
{
    if (!is_open(file))
        return FM_CLOSED;
    if (file->console || !(file->mode & PASC_TEXT))
        return FM_IN_OUT;
    return file->state == READING ? FM_INPUT : FM_OUTPUT;
}

int32_t pasc_turbo7_file_fact(FileVariable *variable, int32_t which)
{
    PascFile *file = *variable;
    if (!file)
        return 0;
    switch (which) {
    case PASC_FILE_HANDLE:
        return handle_of(file);
    case PASC_FILE_MODE:
        return mode_of(file);
    case PASC_FILE_RECORD_SIZE:
        return file->named || pasc_is_record_console(file) ? as_disk(file)->size : 0;
    default:
        return TEXT_BUFFER_SIZE;
    }
}

void pasc_turbo7_file_name(FileVariable *variable, void *characters, int32_t size)
{
    const char *name = *variable && (*variable)->named ? (*variable)->name : "";
    memcpy(characters, name, (size_t)MAX(MIN(text_length(name), size - 1), 0));
}
