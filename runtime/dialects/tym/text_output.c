/* Writing everything but real numbers (14.3.2, 14.3.3.2 and 14.3.4.2). */
#include "../../core/values/integer_digits.h"
#include "channel.h"

/* Under the control option (14.3.2.2), the carriage moves when the first character of a line has said how. */
enum Carriage { AT_START, WITHIN_LINE, AFTER_LINE };

static void send(TymChannel *file, const void *text, int32_t length)
{
    if (file->status == IO_OK && !pasc_emit(NULL, file->stream, text, length))
        file->status = IO_OUTF;
}

/* Moves the carriage as the first character of a line says, and tells whether that character was only a command. */
static bool move_carriage(TymChannel *file, uint8_t first)
{
    if (file->carriage == AFTER_LINE)
        send(file, first == '+' ? "\r" : "\n", 1);
    if (first == '0' || first == '1')
        send(file, first == '0' ? "\n" : "\f", 1);
    file->carriage = WITHIN_LINE;
    return first == ' ' || first == '0' || first == '1' || first == '+';
}

bool pasc_tym_begin_item(const PascSite *at, TymChannel *file, int32_t length)
{
    if (!begin_operation(at, file, WRITES))
        return false;
    if (file->stream)
        return pasc_output_begin(NULL, file->stream) ||
               pasc_tym_stream_failed(at, file, IO_OUTF, take_stream_failure());
    if (file->exhausted || length > file->extent - file->cursor) {
        file->exhausted = true; /* putstring stops at the first item that does not fit */
        set_status(file, IO_POVF);
    }
    return !file->exhausted;
}

void pasc_tym_emit(TymChannel *file, const void *text, int32_t length)
{
    const uint8_t *characters = text;
    if (length <= 0)
        return;
    file->character = characters[length - 1];
    file->column = (int32_t)((uint32_t)file->column + (uint32_t)length);
    file->last_mark = 0;
    if (!file->stream) {
        memcpy(file->data + file->cursor, text, (size_t)length);
        file->cursor += length;
        return;
    }
    bool commanded = file->options & TYM_CONTROL && file->carriage != WITHIN_LINE && move_carriage(file, *characters);
    send(file, characters + commanded, length - commanded);
}

void pasc_tym_emit_copies(TymChannel *file, uint8_t character, int32_t count)
{
    uint8_t copies[16];
    if (count > 0)
        memset(copies, character, sizeof copies);
    for (; count > 0; count -= (int32_t)sizeof copies)
        pasc_tym_emit(file, copies, MIN(count, (int32_t)sizeof copies));
}

void pasc_tym_end_item(const PascSite *at, TymChannel *file)
{
    if (file->stream && (file->status != IO_OK || !pasc_output_end(NULL, file->stream)))
        pasc_tym_stream_failed(at, file, IO_OUTF, take_stream_failure());
}

void pasc_tym_finish_text(TymChannel *file)
{
    if (file->carriage == AFTER_LINE)
        send(file, "\n", 1);
    file->carriage = AT_START;
}

static void write_field(const PascSite *at, TymChannel *file, const void *text, int32_t length, int32_t before,
                        int32_t after)
{
    if (!pasc_tym_begin_item(at, file, before + length + after))
        return;
    pasc_tym_emit_copies(file, ' ', before);
    pasc_tym_emit(file, text, length);
    pasc_tym_emit_copies(file, ' ', after);
    pasc_tym_end_item(at, file);
}

void pasc_tym_write_text(const PascSite *at, TymChannel *file, const uint8_t *text, int32_t length, int32_t width,
                         int32_t to_the_left)
{
    width = width == TYM_NO_WIDTH ? length : MAX(width, 0);
    length = MIN(length, width);
    write_field(at, file, text, length, to_the_left ? 0 : width - length, to_the_left ? width - length : 0);
}

void pasc_tym_write_char(const PascSite *at, TymChannel *file, int32_t character)
{
    write_field(at, file, &(uint8_t){(uint8_t)character}, 1, 0, 0);
}

void pasc_tym_text_put(const PascSite *at, TymChannel *file)
{
    pasc_tym_write_char(at, file, inquire(at, file)->character);
}

void pasc_tym_write_boolean(const PascSite *at, TymChannel *file, int32_t value, int32_t width)
{
    pasc_tym_write_text(at, file, (const uint8_t *)(value ? "TRUE" : "FALSE"), value ? 4 : 5, width, false);
}

void pasc_tym_write_integer(const PascSite *at, TymChannel *file, int32_t value, int32_t width)
{
    uint8_t text[INTEGER_SIZE], *end = text + sizeof text;
    int32_t length = pasc_spell_integer(value, end);
    if (value >= 0 && width == TYM_NO_WIDTH) /* the default form keeps a place for the sign */
        width = length + 1;
    write_field(at, file, end - length, length, width > length ? width - length : 0, 0);
}

void pasc_tym_write_digits(const PascSite *at, TymChannel *file, int32_t value, int32_t width, int32_t bits_in_digit)
{
    static const char digits[] = "0123456789ABCDEF";
    uint8_t text[sizeof "37777777777"];
    int32_t mask = (1 << bits_in_digit) - 1, length = MIN(MAX(width, 0), (int32_t)sizeof text);
    for (int32_t i = length - 1; i >= 0; i--, value >>= bits_in_digit)
        text[i] = (uint8_t)digits[value & mask];
    if (!pasc_tym_begin_item(at, file, width))
        return;
    pasc_tym_emit_copies(file, (uint8_t)digits[value & mask], MAX(width, 0) - length); /* only the sign is left */
    pasc_tym_emit(file, text, length);
    pasc_tym_end_item(at, file);
}

static void end_line(TymChannel *file)
{
    if (!(file->options & TYM_CONTROL)) {
        send(file, "\n", 1);
    } else {
        if (file->carriage != WITHIN_LINE)
            move_carriage(file, ' ');
        file->carriage = AFTER_LINE;
    }
    file->column = 0;
    file->last_mark = '\n';
}

void pasc_tym_write_line(const PascSite *at, TymChannel *file)
{
    if (!pasc_tym_begin_item(at, file, 1))
        return;
    end_line(file);
    pasc_tym_end_item(at, file);
}

void pasc_tym_page(const PascSite *at, TymChannel *file)
{
    if (!pasc_tym_begin_item(at, file, 1))
        return;
    if (file->last_mark != '\n')
        end_line(file);
    if (file->options & TYM_CONTROL)
        move_carriage(file, '1');
    else
        send(file, "\f", 1);
    file->last_mark = '\f';
    pasc_tym_end_item(at, file);
}
