/* Failures of input and output: run-time errors, or codes for ioresult where checking is off. */
#include "file.h"

int32_t pasc_noted_code;
Failure pasc_failure;
int32_t (*pasc_collect_for_error)(void);
static int32_t io_result;

void pasc_io_done(void)
{
    io_result = pasc_noted_code;
    pasc_noted_code = 0;
}

int32_t pasc_io_result(void)
{
    return io_result;
}

void pasc_io_fail(const PascSite *at, int32_t code, const char *message)
{
    pasc_failure.code = code;
    if (at)
        pasc_fail(at, message);
    if (!pasc_noted_code)
        pasc_noted_code = code;
}

void pasc_file_fail(const PascSite *at, const PascFile *file, int32_t code, const char *message, const char *detail)
{
    if (!at) {
        pasc_io_fail(NULL, code, message);
        return;
    }
    pasc_failure.code = code;
    const char *quote = file->named ? "'" : "";
    pasc_error_begin(at);
    message = pasc_error_say(message);
    pasc_error_say(quote);
    pasc_error_say(file->name);
    pasc_error_say(quote);
    while ((message = pasc_error_say(message)))
        pasc_error_say(detail);
    pasc_error_end();
}

void pasc_fail_never_opened(const PascSite *at)
{
    pasc_io_fail(at, PASC_IO_NOT_OPEN, "the file is not open; reset or rewrite it first");
}

void pasc_fail_not_open(const PascSite *at, const PascFile *file)
{
    if (file && file->named)
        pasc_file_fail(at, file, PASC_IO_NOT_OPEN, "the file \1 is not open", NULL);
    else
        pasc_fail_never_opened(at);
}

void pasc_fail_at_end(const PascSite *at, const PascFile *file)
{
    pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "cannot read past the end of \1", NULL);
}

void pasc_fail_not_reading(const PascSite *at, const PascFile *file)
{
    pasc_failure.wanted_state = READING;
    pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "cannot read from \1: it is open for writing", NULL);
}

PascFile *pasc_refuse_writing(const PascSite *at, PascFile *file)
{
    pasc_failure.wanted_state = WRITING;
    pasc_file_fail(at, file, PASC_IO_WRITE_PROTECTED, "cannot write to \1: it is open for reading", NULL);
    return NULL;
}

static const struct {
    int32_t code;
    const char *text;
} failures[] = {
    [-PASC_FAILED] = {PASC_IO_DEVICE_ERROR, "device error"},
    [-PASC_NOT_FOUND] = {PASC_IO_NO_FILE, "no such file"},
    [-PASC_DISK_FULL] = {PASC_IO_NO_ROOM, "the disk is full"},
    [-PASC_DENIED] = {PASC_IO_WRITE_PROTECTED, "permission denied"},
    [-PASC_BAD_NAME] = {PASC_IO_BAD_NAME, "bad file name"},
};

int32_t pasc_failure_code(int32_t failure)
{
    return failures[-failure].code;
}

const char *pasc_failure_text(int32_t failure)
{
#if PASC_SMALL
    return failures[-failure].text;
#else
    (void)failure;
    return pasc_failure_reason();
#endif
}

void pasc_check_result(const PascSite *at, const PascFile *file, int32_t result, const char *message)
{
    if (result < 0)
        pasc_file_fail(at, file, pasc_failure_code(result), message, pasc_failure_text(result));
}
