/* Errors in input and output (14.6). */
#include "channel.h"

static bool is_console(const TymChannel *file)
{
    return !file->dissociate;
}

PASC_NORETURN static void report(const PascSite *at, TymChannel *file)
{
    pasc_error_cause = TYM_CAUSE(TYM_IO_ERROR, file->status);
    file->status = IO_OK; /* a handler may go on with the file */
    PascFile described = {.name = file->name, .named = true};
    pasc_file_fail(at, is_console(file) ? file->stream : &described, 0, file->complaint, file->reason);
    __builtin_unreachable();
}

void pasc_tym_fail_not_open(const PascSite *at, TymChannel *file)
{
    if (!file)
        pasc_tym_fail(at, CAUSE_NO_FILE, "the file is not open; reset or rewrite it first");
    pasc_error_cause = CAUSE_NO_FILE;
    pasc_file_fail(at, &(PascFile){.name = file->name, .named = true}, 0, "the file \1 is not open", NULL);
    __builtin_unreachable();
}

bool pasc_tym_refuse(const PascSite *at, TymChannel *file, int32_t direction)
{
    if (file && file->status >= IO_INTR)
        report(at, file);
    if (!file || !file->direction)
        pasc_tym_fail_not_open(at, file);
    if (direction == READS)
        return pasc_tym_fatal(at, file, IO_EOF, "cannot read from \1: it is open for writing");
    return pasc_tym_fatal(at, file, IO_REWR, "cannot write to \1: it is open for reading");
}

static bool strike(const PascSite *at, TymChannel *file, const char *complaint)
{
    file->complaint = complaint;
    if (!(file->options & TYM_RETRY) && file->status != IO_OPNF)
        report(at, file);
    return false;
}

bool pasc_tym_fatal(const PascSite *at, TymChannel *file, int32_t status, const char *complaint)
{
    set_status(file, status);
    return strike(at, file, complaint);
}

static const char *reason_for(int32_t code)
{
    switch (code) {
    case PASC_IO_BAD_NAME:
        return "bad file name";
    case PASC_IO_NO_FILE:
        return "no such file";
    case PASC_IO_NO_ROOM:
        return "there is no room";
    case PASC_IO_WRITE_PROTECTED:
        return "permission denied";
    case PASC_IO_ILLEGAL_REQUEST:
        return "the terminal is a text file";
    default:
        return pasc_failure_text(PASC_FAILED);
    }
}

bool pasc_tym_stream_failed(const PascSite *at, TymChannel *file, int32_t status, int32_t code)
{
    set_status(file, status);
    pasc_tym_state.extended_status = code;
    file->reason = reason_for(code);
    return strike(at, file,
                  status == IO_OPNF   ? "cannot open \1: \1"
                  : status == IO_INPF ? "cannot read from \1: \1"
                  : status == IO_NEMP ? "cannot empty or delete \1: \1"
                                      : "cannot write to \1: \1");
}

int32_t pasc_tym_status(const PascSite *at, TymChannel *file)
{
    int32_t status = inquire(at, file)->status;
    file->status = IO_OK;
    return status;
}

int32_t pasc_tym_latest_status(void)
{
    return pasc_tym_state.status;
}

int32_t pasc_tym_extended_status(void)
{
    return pasc_tym_state.extended_status;
}
