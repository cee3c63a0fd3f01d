/* The logical devices that are the console, and the edited lines of {$B+}. */
#include "library.h"

IF_LINKED void pasc_edit_line(bool echo_line_end);

enum { USUAL_LINE_LENGTH = 126, MOST_READS_AFTER_END = 1000 };

PascFile pasc_console_device = {.name = "the console", .mode = PASC_TEXT, .state = READING, .console = true};

PascFile *pasc_con = &pasc_console_device;
PascFile *pasc_trm = &pasc_console_device;
PascFile *pasc_lst = &pasc_console_device;
PascFile *pasc_aux = &pasc_console_device;
PascFile *pasc_usr = &pasc_console_device;

uint8_t pasc_buflen = USUAL_LINE_LENGTH;
uint8_t pasc_cbreak = true;

/* Whether {$B+} reads the console as a stream, not a line at a time. eoln sets it, since a program that asks for
 * line ends expects a stream. */
bool pasc_console_is_stream;

/* Counts a read past the end of standard input, and fails after many. A real console never ended, so a program may
 * ask again for ever. */
void pasc_note_input_ended(const PascSite *at)
{
    static int16_t reads;
    if (++reads == MOST_READS_AFTER_END)
        pasc_fail(at, "standard input has ended, but the program keeps reading it");
}

PascFile *pasc_turbo_edited_line(const PascSite *at, int32_t echo_line_end)
{
    static uint8_t text[UINT8_MAX];
    static PascFile line;
    PascFile *console = &pasc_standard_input;
    bool is_redirected = pasc_input != console && pasc_input != &pasc_console_device;
    if (is_redirected || pasc_console_is_stream || !io_is_allowed(at))
        return pasc_input;

    if (pasc_edit_line && console->next == console->end)
        pasc_edit_line(echo_line_end);
    if (peek(at, console) == END_OF_TEXT)
        pasc_note_input_ended(at);
    /* Only a limit that the program chose cuts a line short. */
    uint8_t *end = text, *limit = text + (pasc_buflen == USUAL_LINE_LENGTH ? sizeof text : pasc_buflen);
    for (; peek(at, console) != END_OF_TEXT && *console->next++ != '\n';)
        if (end < limit)
            *end++ = console->next[-1];
    pasc_buflen = USUAL_LINE_LENGTH;

    line.name = "the line that was typed";
    line.state = READING;
    line.ending = ENDED_AFTER_LINE;
    line.next = text;
    line.end = line.read_limit = end;
    return &line;
}
