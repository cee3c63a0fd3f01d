/* What reading and writing text have beyond version 3's: long numbers, two forms of reals, and PChar. */
#include "library.h"

/* ---- Numbers ------------------------------------------------------------- */

typedef struct {
    PascFile *source;
    int32_t length;
    uint8_t text[UINT8_MAX + 1];
} Word;

/* Reads what stands between blanks, and tells whether there was anything. */
static bool read_word(const PascSite *at, PascFile *file, Word *word)
{
    pasc_use_dos_codes();
    if (!io_is_allowed(at) || !(word->source = pasc_text_source(at, file)))
        return false;
    if (pasc_turbo_eof(at, file, true)) {
        pasc_turbo_read_char(at, file); /* so that a program that asks for ever is stopped */
        return false;
    }
    for (word->length = 0; word->length < UINT8_MAX && peek(at, word->source) > ' ';)
        word->text[word->length++] = *word->source->next++;
    word->text[word->length] = '\0';
    return true;
}

static void reject(const PascSite *at, const Word *word, const char *message)
{
    pasc_file_fail(at, word->source, AS_DOS_CODE | DOS_BAD_NUMBER, message, (const char *)word->text);
}

int32_t pasc_turbo7_read_integer(const PascSite *at, PascFile *file)
{
    Word word;
    int32_t value = 0;
    if (read_word(at, file, &word) && pasc_turbo7_val_integer(word.text, word.length, &value))
        reject(at, &word, "expected an integer in \1, but found '\1'");
    return value;
}

double pasc_turbo7_read_real(const PascSite *at, PascFile *file)
{
    Word word;
    double value = 0;
    if (read_word(at, file, &word) && pasc_turbo7_val_real(word.text, word.length, &value))
        reject(at, &word, "expected a number in \1, but found '\1'");
    return value;
}

void pasc_turbo7_write_real(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals,
                            int32_t coprocessor)
{
    uint8_t text[REAL_SIZE];
    pasc_turbo_write_text(at, file, text, pasc_spell_real7(value, width, decimals, coprocessor, text), width);
}

/* ---- Characters that end with a zero ------------------------------------- */

void pasc_turbo7_read_characters(const PascSite *at, PascFile *file, void *characters, int32_t size)
{
    uint8_t *next = characters, piece[1 + UINT8_MAX];
    do {
        pasc_turbo_read_string(at, file, piece, MIN(size - 1, UINT8_MAX));
        memcpy(next, piece + 1, piece[0]);
        next += piece[0];
        size -= piece[0];
    } while (piece[0] == UINT8_MAX);
    *next = '\0';
}

void pasc_turbo7_write_characters(const PascSite *at, PascFile *file, void *characters, int32_t size, int32_t width)
{
    const uint8_t *text = characters ? characters : "";
    int32_t length = 0;
    while (length < size && text[length])
        length++;
    pasc_turbo_write_text(at, file, text, length, width);
}
