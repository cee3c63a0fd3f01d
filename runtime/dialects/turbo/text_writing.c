/* Writing text. What goes to the console passes the screen, which keeps track of the cursor. */
#include "library.h"

IF_LINKED void pasc_screen_write(const PascSite *at, const uint8_t *text, int32_t length, int32_t width);
IF_LINKED void pasc_screen_end_line(const PascSite *at);

void pasc_turbo_write_text(const PascSite *at, PascFile *file, const uint8_t *text, int32_t length, int32_t width)
{
    if (pasc_noted_code)
        return;
    if (file && file->console)
        file = &pasc_standard_output;
    if (file != &pasc_standard_output)
        pasc_write_text(at, file, text, length, width);
    else if (pasc_screen_write)
        pasc_screen_write(at, text, length, width);
    else
        write_plainly(at, text, length, width);
}

void pasc_turbo_write_char(const PascSite *at, PascFile *file, int32_t character, int32_t width)
{
    bool may_be_shown = file == &pasc_standard_output && (pasc_screen_write || !is_buffered_output());
    if (!PASC_SMALL && !pasc_noted_code && file && !file->console && !may_be_shown)
        pasc_write_char(at, file, character, width);
    else
        pasc_turbo_write_text(at, file, &(uint8_t){(uint8_t)character}, 1, width);
}

void pasc_turbo_write_boolean(const PascSite *at, PascFile *file, int32_t truth, int32_t width)
{
    pasc_turbo_write_text(at, file, (const uint8_t *)(truth ? "TRUE" : "FALSE"), truth ? 4 : 5, width);
}

void pasc_turbo_write_integer(const PascSite *at, PascFile *file, int32_t value, int32_t width)
{
    uint8_t text[INTEGER_SIZE], *end = text + sizeof text;
    int32_t length = pasc_spell_integer(value, end);
    pasc_turbo_write_text(at, file, end - length, length, width);
}

void pasc_turbo_write_real(const PascSite *at, PascFile *file, double value, int32_t width, int32_t decimals)
{
    uint8_t text[REAL_SIZE];
    pasc_turbo_write_text(at, file, text, pasc_spell_real(value, width, decimals, text), width);
}

void pasc_turbo_write_line(const PascSite *at, PascFile *file)
{
    if (!io_is_allowed(at))
        return;
    if (pasc_screen_end_line && file && (file->console || file == &pasc_standard_output))
        pasc_screen_end_line(at);
    else
        pasc_turbo_write_char(at, file, '\n', 0);
}

void pasc_turbo_write_end(const PascSite *at)
{
    if (io_is_allowed(at))
        show_output_at_terminal();
}

void pasc_turbo_flush(const PascSite *at, PascFile *file)
{
    if (!io_is_allowed(at))
        return;
    if (!is_open(file))
        pasc_fail_not_open(at, file);
    else if (file->named)
        file->device->drain(at, file);
    else
        show_output();
}
