/* Reading characters, strings and lines from text files.
 *
 * An ordinary text file looks ahead, but only when asked about its next character. An interactive
 * file never does: its buffer variable, eoln and eof describe the last character read.
 */
#include "text.h"

static inline bool has_character(const PascFile *file)
{
    return LIKELY(file && file->next < file->read_limit);
}

static inline uint8_t visible(int32_t character)
{
    return character == '\n' || character == END_OF_TEXT ? ' ' : (uint8_t)character;
}

static PascFile *forget_passed_line_end(PascFile *file)
{
    if (file->shown_line_end && file->shown_line_end != file->next) {
        file->shown_line_end = NULL;
        file->read_limit = file->end;
    }
    return file;
}

/* A file on the console holds no text of its own, except the line end that Pascal-H's /I puts before the first. */
static PascFile *console_source(PascFile *file)
{
    if (file->next < file->end)
        return file;
    file->shown_line_end = NULL;
    return &pasc_standard_input;
}

PascFile *pasc_text_source(const PascSite *at, PascFile *file)
{
    if (!is_open(file)) {
        pasc_failure.wanted_state = READING;
        pasc_fail_not_open(at, file);
        return NULL;
    }
    if (file->console && !(file->naming == TERMINAL && file->state == WRITING))
        return console_source(file);
    if (file->state == READING)
        return forget_passed_line_end(file);
    pasc_fail_not_reading(at, file);
    return NULL;
}

static void show_in_window(PascFile *file, int32_t character, bool taken)
{
    file->character = visible(character);
    file->at_end = character == END_OF_TEXT;
    file->at_line_end = character == '\n' || file->at_end;
    file->line_end_taken = taken ? file->at_line_end : file->at_end;
}

void pasc_text_looked_ahead(const PascSite *at, PascFile *file, PascFile *source)
{
    if (file->mode & PASC_INTERACTIVE)
        show_in_window(file, peek(at, source), false);
}

/* Gives the file to read from, or NULL if it is at its end. That is a failure, except the first time for an
 * interactive file, whose eof could not have warned of it. */
static PascFile *source_with_text(const PascSite *at, PascFile *file)
{
    PascFile *source = pasc_text_source(at, file);
    if (!source || peek(at, source) != END_OF_TEXT)
        return source;
    if (file->mode & PASC_INTERACTIVE && !file->at_end)
        show_in_window(file, END_OF_TEXT, true);
    else
        pasc_fail_at_end(at, source);
    return NULL;
}

SLOW_PATH static int32_t read_char(const PascSite *at, PascFile *file)
{
    PascFile *source = source_with_text(at, file);
    if (!source)
        return 0;
    uint8_t character = *source->next++;
    if (file->shown_line_end)
        return file->character;
    if (file->mode & PASC_INTERACTIVE)
        show_in_window(file, character, true);
    return visible(character);
}

int32_t pasc_read_char(const PascSite *at, PascFile *file)
{
    return has_character(file) ? visible(*file->next++) : read_char(at, file);
}

void pasc_text_get(const PascSite *at, PascFile *file)
{
    PascFile *source = pasc_text_source(at, file);
    if (!source)
        return;
    if (file->mode & PASC_STRICT || peek(at, source) != END_OF_TEXT)
        read_char(at, file);
    else
        show_in_window(file, END_OF_TEXT, true);
}

static int32_t read_within_line(const PascSite *at, PascFile *file, uint8_t *text, int32_t capacity)
{
    PascFile *source = source_with_text(at, file);
    if (!source)
        return 0;
    int32_t length = 0;
    while (length < capacity && peek(at, source) != END_OF_TEXT && *source->next != '\n') {
        uint8_t *next = source->next, *stop = next + MIN(source->end - next, capacity - length);
        while (next < stop && *next != '\n')
            text[length++] = *next++;
        source->next = next;
    }
    pasc_text_looked_ahead(at, file, source);
    return length;
}

void pasc_read_string(const PascSite *at, PascFile *file, void *string, int32_t capacity)
{
    uint8_t *bytes = string;
    bytes[0] = (uint8_t)read_within_line(at, file, bytes + 1, capacity);
}

void pasc_read_array(const PascSite *at, PascFile *file, void *characters, int32_t length)
{
    int32_t count = read_within_line(at, file, characters, length);
    memset((uint8_t *)characters + count, ' ', (size_t)(length - count));
}

void pasc_read_line(const PascSite *at, PascFile *file)
{
    if (has_character(file) && *file->next == '\n') {
        file->next++;
        return;
    }
    if (!is_open(file) || !file->line_end_taken || !(file->mode & PASC_INTERACTIVE)) {
        PascFile *source = source_with_text(at, file);
        if (!source)
            return;
        while (peek(at, source) != END_OF_TEXT && *source->next++ != '\n')
            continue;
    }
    file->line_end_taken = false;
    file->at_line_end = file->at_end;
}

SLOW_PATH static int32_t at_line_end(const PascSite *at, PascFile *file, int32_t strict)
{
    if (!is_open(file)) {
        if (strict)
            pasc_fail_not_open(at, file);
        return true;
    }
    if (file->mode & PASC_INTERACTIVE && (file->state == READING || file->console))
        return file->at_line_end;
    int32_t character = file->state == READING ? peek(at, pasc_text_source(at, file)) : END_OF_TEXT;
    if (character == END_OF_TEXT && strict)
        pasc_file_fail(at, file, PASC_IO_ILLEGAL_REQUEST, "eoln has no value at the end of \1", NULL);
    return character == END_OF_TEXT || character == '\n';
}

int32_t pasc_eoln(const PascSite *at, PascFile *file, int32_t strict)
{
    return has_character(file) ? *file->next == '\n' : at_line_end(at, file, strict);
}
