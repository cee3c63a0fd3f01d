/* The standard files. They are initialised statically, so that C may supply main. */
#include "file.h"

enum {
    INPUT_SIZE = PASC_SMALL ? 128 : 65536,
    OUTPUT_SIZE = PASC_SMALL ? 32 : 65536,
    ERROR_SIZE = PASC_SMALL ? 16 : 1024,
    OUTPUT_MODE = PASC_SMALL ? PASC_TEXT | PASC_UNBUFFERED : PASC_TEXT,
};

static uint8_t input_buffer[INPUT_SIZE], output_buffer[OUTPUT_SIZE], error_buffer[ERROR_SIZE];

static bool drain(const PascSite *at, PascFile *file)
{
    int32_t stream = file == &pasc_standard_output ? PASC_STANDARD_OUTPUT : PASC_STANDARD_ERROR;
    int32_t size = (int32_t)(file->next - file->buffer);
    note_last_written(file);
    file->passed += size;
    file->next = file->buffer; /* before the write, so that an interrupt cannot repeat it */
    int32_t failure = size ? pasc_console_write(stream, file->buffer, size) : 0;
    if (!failure || stream == PASC_STANDARD_ERROR) /* nowhere is left to report that one */
        return true;
    if (PASC_SMALL)
        pasc_io_fail(at, PASC_IO_DEVICE_ERROR, "cannot write to the console");
    else
        pasc_check_result(at, file, failure, "cannot write to \1: \1");
    return false;
}

#if !PASC_SMALL
static void drain_standard_output(const PascSite *at)
{
    drain(at, &pasc_standard_output);
}
#endif

static PascFile *start_writing(const PascSite *at, PascFile *file)
{
#if PASC_SMALL
    (void)at;
#else
    pasc_drain_output = drain_standard_output;
    if (file == &pasc_standard_error)
        drain(at, &pasc_standard_output); /* keeps the two in order where they share a screen or a log */
    else if (pasc_console_is_shared())
        file->mode |= PASC_UNBUFFERED;
    else if (pasc_console_is_terminal())
        file->mode |= LINE_BUFFERED;
    else
        file->write_limit = file->buffer_end;
#endif
    return file;
}

static bool fill(const PascSite *at, PascFile *file)
{
    if (!PASC_SMALL)
        drain(at, &pasc_standard_output); /* shows the prompt */
    int32_t count = pasc_console_read(file->buffer, (int32_t)(file->buffer_end - file->buffer));
    file->passed += file->next - file->buffer;
    file->next = file->buffer;
    file->end = file->buffer + MAX(count, 0);
    pasc_check_result(at, file, count, "cannot read from \1: \1");
    return count > 0;
}

static const Device keyboard = {.start_writing = pasc_refuse_writing, .fill = fill};
static const Device screen = {.start_writing = start_writing, .drain = drain};

#define STANDARD_FILE(title, bytes, its_device, its_mode, its_state)                                                   \
    {                                                                                                                  \
        .next = bytes, .read_limit = bytes, .write_limit = bytes, .buffer = bytes, .end = bytes,                       \
        .buffer_end = bytes + sizeof bytes, .device = &its_device, .name = title, .mode = its_mode, .state = its_state \
    }
#define STANDARD_INPUT STANDARD_FILE("standard input", input_buffer, keyboard, PASC_TEXT | PASC_STRICT, READING)
#define STANDARD_OUTPUT STANDARD_FILE("standard output", output_buffer, screen, OUTPUT_MODE, WRITING)
#define STANDARD_ERROR STANDARD_FILE("standard error", error_buffer, screen, PASC_TEXT | PASC_UNBUFFERED, WRITING)

PascFile pasc_standard_input = STANDARD_INPUT;
PascFile pasc_standard_output = STANDARD_OUTPUT;
PascFile pasc_standard_error = STANDARD_ERROR;

PascFile *pasc_input = &pasc_standard_input;
PascFile *pasc_output = &pasc_standard_output;
PascFile *pasc_stderr = &pasc_standard_error;

void pasc_unbuffer_output(void)
{
    drain(&pasc_nowhere, &pasc_standard_output);
    pasc_standard_output.write_limit = pasc_standard_output.buffer;
}

#if !PASC_SMALL
void pasc_restart_standard_files(void)
{
    *(pasc_input = &pasc_standard_input) = (PascFile)STANDARD_INPUT;
    *(pasc_output = &pasc_standard_output) = (PascFile)STANDARD_OUTPUT;
    *(pasc_stderr = &pasc_standard_error) = (PascFile)STANDARD_ERROR;
}
#endif
