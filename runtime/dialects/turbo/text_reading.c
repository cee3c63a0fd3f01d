/* Reading text. Nothing fails at the end of a file, which reads as ^Z for ever. */
#include "library.h"

IF_LINKED void pasc_edit_line(bool echo_line_end);

enum { LONGEST_NUMBER = 30 };

/* Gives the file whose buffer supplies the text, or NULL after a failure. */
static inline PascFile *source_for(const PascSite *at, PascFile *file)
{
    if (!io_is_allowed(at))
        return NULL;
    if (LIKELY(file && file->next < file->read_limit))
        return file;
    if ((file = pasc_text_source(at, file)))
        file->mode |= UNFINISHED_LINES;
    return file;
}

static inline int32_t look(const PascSite *at, PascFile *source)
{
    if (LIKELY(source->next < source->end))
        return *source->next;
    if (source != &pasc_standard_input)
        return pasc_text_refill(at, source) ? *source->next : CONTROL_Z;
    if (pasc_edit_line)
        pasc_edit_line(true);
    return pasc_text_refill(at, source) ? *source->next : CONTROL_Z;
}

/* Takes what was looked at. A line end that has been read as CR has `line_end_taken`, and is next read as LF. */
static inline void take(PascFile *source)
{
    source->next += source->next < source->end;
    source->line_end_taken = false;
}

static bool is_keyboard(const PascFile *source)
{
    return source->mode & PASC_INTERACTIVE;
}

/* Takes the ^Z that the keyboard gives, and counts the attempts to read on from the console. */
static void pass_end(const PascSite *at, PascFile *source)
{
    take(source);
    if (source == &pasc_standard_input)
        pasc_note_input_ended(at);
}

int32_t pasc_turbo_read_char(const PascSite *at, PascFile *file)
{
    PascFile *source = source_for(at, file);
    if (!source)
        return CONTROL_Z;
    int32_t character = look(at, source);
    bool starts_line_end = character == '\n' && !source->line_end_taken;
    if (character == CONTROL_Z)
        pass_end(at, source);
    else if (starts_line_end && !is_keyboard(source))
        source->line_end_taken = true;
    else
        take(source);
    return source->character = starts_line_end ? '\r' : (uint8_t)character;
}

static int32_t read_within_line(const PascSite *at, PascFile *file, uint8_t *text, int32_t capacity)
{
    int32_t length = 0, character;
    PascFile *source = source_for(at, file);
    if (source && source->line_end_taken)
        take(source);
    for (; source && length < capacity && (character = look(at, source)) != '\n' && character != CONTROL_Z; take(source))
        text[length++] = (uint8_t)character;
    return length;
}

void pasc_turbo_read_string(const PascSite *at, PascFile *file, void *string, int32_t capacity)
{
    uint8_t *bytes = string;
    bytes[0] = (uint8_t)read_within_line(at, file, bytes + 1, capacity);
}

void pasc_turbo_read_array(const PascSite *at, PascFile *file, void *characters, int32_t length)
{
    int32_t count = read_within_line(at, file, characters, length);
    memset((uint8_t *)characters + count, ' ', (size_t)(length - count));
}

void pasc_turbo_read_line(const PascSite *at, PascFile *file)
{
    PascFile *source = source_for(at, file);
    for (int32_t character = 0; source && character != '\n'; take(source)) {
        if ((character = look(at, source)) == CONTROL_Z) {
            pass_end(at, source);
            return;
        }
    }
}

static int32_t skip_blanks(const PascSite *at, PascFile *source, bool line_ends_too)
{
    int32_t character;
    while ((character = look(at, source)) <= ' ' && character != CONTROL_Z &&
           (line_ends_too || character != '\n' || source->line_end_taken))
        take(source);
    return character;
}

/* ---- Numbers ------------------------------------------------------------- */

typedef struct {
    PascFile *source;
    int32_t length;
    uint8_t text[LONGEST_NUMBER + 2];
} Word;

/* Reads what stands between blanks, and tells whether there was anything. */
static bool read_word(const PascSite *at, PascFile *file, Word *word)
{
    PascFile *source = word->source = source_for(at, file);
    if (!source)
        return false;
    if (skip_blanks(at, source, true) == CONTROL_Z) {
        pass_end(at, source);
        return false;
    }
    word->length = 0;
    for (int32_t character; (character = look(at, source)) > ' '; take(source))
        if (word->length <= LONGEST_NUMBER)
            word->text[word->length++] = (uint8_t)character;
    word->text[word->length] = '\0';
    return true;
}

static void reject(const PascSite *at, const Word *word, const char *message)
{
    pasc_file_fail(at, word->source, BAD_NUMBER, message, (const char *)word->text);
}

int32_t pasc_turbo_read_integer(const PascSite *at, PascFile *file, int32_t old)
{
    Word word;
    int16_t value = (int16_t)old;
    if (read_word(at, file, &word) &&
        (word.length > LONGEST_NUMBER || pasc_turbo_val_integer(word.text, word.length, &value)))
        reject(at, &word, "expected an integer of -32768..32767 in \1, but found '\1'");
    return value;
}

double pasc_turbo_read_real(const PascSite *at, PascFile *file, double old)
{
    Word word;
    if (read_word(at, file, &word) && (word.length > LONGEST_NUMBER || pasc_turbo_val_real(word.text, word.length, &old)))
        reject(at, &word, "expected a number in \1, but found '\1'");
    return old;
}

/* ---- Ends ---------------------------------------------------------------- */

/* Gives the character that eof and eoln test: the next, or for the keyboard the last that was read. */
static int32_t judged(const PascSite *at, PascFile *file, bool skips, bool line_ends_too)
{
    PascFile *source = is_open(file) && file->state == WRITING ? NULL : source_for(at, file);
    if (!source)
        return CONTROL_Z;
    if (is_keyboard(source))
        return source->character;
    int32_t character = skips ? skip_blanks(at, source, line_ends_too) : look(at, source);
    return character == '\n' && !source->line_end_taken ? '\r' : character;
}

int32_t pasc_turbo_eof(const PascSite *at, PascFile *file, int32_t skips)
{
    return judged(at, file, skips, true) == CONTROL_Z;
}

int32_t pasc_turbo_eoln(const PascSite *at, PascFile *file, int32_t skips)
{
    if (file == &pasc_standard_input)
        pasc_console_is_stream = true;
    int32_t character = judged(at, file, skips, false);
    return character == '\r' || character == CONTROL_Z;
}
