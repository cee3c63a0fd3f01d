/* Kbd, keypressed, delay and the line editor. Without a keyboard, the keys come from standard input. */
#include "library.h"

enum { DELETE = 127, SEQUENCE_GAP = 30 /* milliseconds, which tell Esc from the start of a sequence */ };

static uint8_t keys[2];
static bool end_was_read;

bool pasc_take_keyboard(void)
{
    if (!pasc_epilogue)
        pasc_epilogue = pasc_keyboard_release;
    return pasc_keyboard_claim();
}

static int32_t byte_of_sequence(void)
{
    return pasc_console_wait(SEQUENCE_GAP) ? pasc_key_read() : PASC_FAILED;
}

/* Reads the rest of an ANSI sequence, and gives the IBM PC's code for its key, or zero. */
static uint8_t scan_code(void)
{
    static const uint8_t by_letter[] = {72, 80, 77, 75, 0, 79, 0, 71, ['P' - 'A'] = 59, 60, 61, 62}; /* from 'A' */
    static const uint8_t by_number[] = {0, 71, 82, 83, 79, 73, 81, 71, 79, /* the editing keys, then F1 */
                                        [11] = 59, 60, 61, 62, 63, 0, 64, 65, 66, 67, 68};
    int32_t byte = byte_of_sequence();
    uint16_t number = 0;
    for (; is_digit(byte); byte = byte_of_sequence())
        number = (uint16_t)(number * 10 + (byte - '0'));
    while (byte == ';' || is_digit(byte)) /* the shift keys */
        byte = byte_of_sequence();
    if (byte == '~')
        return number < sizeof by_number ? by_number[number] : 0;
    return (uint32_t)(byte - 'A') < sizeof by_letter ? by_letter[byte - 'A'] : 0;
}

/* Waits for a key. Enter gives LF, and a key without a character gives Esc in the low byte and its code in the next. */
static int32_t next_key(void)
{
    for (;;) {
        int32_t key = pasc_key_read(), second;
        if (key != ESCAPE)
            return key < 0 ? END_OF_TEXT : key == '\r' ? '\n' : key == DELETE ? '\b' : key;
        if ((second = byte_of_sequence()) < 0)
            return ESCAPE;
        if (second != '[' && second != 'O')
            return second << 8 | ESCAPE;
        if ((second = scan_code()))
            return second << 8 | ESCAPE;
    }
}

static bool stream_has_text(void)
{
    return pasc_standard_input.next < pasc_standard_input.end;
}

static bool fill(const PascSite *at, PascFile *file)
{
    bool from_stream = stream_has_text() || !pasc_take_keyboard();
    show_output(); /* only now, so that an answer to the prompt is not echoed */
    int32_t key = from_stream ? peek(at, &pasc_standard_input) : next_key();
    if ((end_was_read = key == END_OF_TEXT)) {
        pasc_note_input_ended(at);
        key = CONTROL_Z;
    } else if (from_stream) {
        pasc_standard_input.next++;
    }
    keys[0] = (uint8_t)key;
    keys[1] = (uint8_t)(key >> 8);
    file->next = keys;
    file->end = keys + 1 + (keys[1] != 0);
    return true;
}

static const Device keyboard = {.start_writing = pasc_refuse_writing, .fill = fill};

/* Kbd. It is interactive, so that nothing waits for a key before the program reads one. */
PascFile pasc_keyboard_device = {
    .device = &keyboard, .name = "the keyboard", .mode = PASC_TEXT | PASC_INTERACTIVE, .state = READING};

PascFile *pasc_kbd = &pasc_keyboard_device;

int32_t pasc_turbo_keypressed(void)
{
    if (pasc_keyboard_device.next < pasc_keyboard_device.end || stream_has_text())
        return true;
    /* The end of input is a key, with a gap after it: so waiting for a key ends, and so does emptying the queue. */
    if (end_was_read)
        return end_was_read = false;
    pasc_take_keyboard();
    show_output();
    return pasc_standard_input.ending != NOT_ENDED || pasc_console_wait(0);
}

void pasc_turbo_delay(int32_t milliseconds)
{
    show_output();
    if (milliseconds > 0)
        pasc_pause(milliseconds);
}

/* ---- Lines --------------------------------------------------------------- */

IF_LINKED bool pasc_screen_is_drawn_on(void);
IF_LINKED void pasc_screen_write(const PascSite *at, const uint8_t *text, int32_t length, int32_t width);

static void echo(const void *text, int32_t length)
{
    pasc_screen_write(&pasc_nowhere, text, length, 0);
}

static uint8_t *last_character(const uint8_t *start, uint8_t *end)
{
    while (--end > start && continues_character(*end))
        continue;
    return end;
}

static uint8_t *rub_out(const uint8_t *start, uint8_t *end)
{
    echo("\b \b", 3);
    return last_character(start, end);
}

/* Echoes the last character, once all its bytes have come. */
static void echo_last(const uint8_t *start, uint8_t *end)
{
    uint8_t *last = last_character(start, end);
#if !PASC_SMALL
    if (!pasc_is_utf8(last, (int32_t)(end - last)))
        return;
#endif
    echo(last, (int32_t)(end - last));
}

/* Reads a line into standard input's buffer, with echo and editing, once the program has drawn on the screen. Until
 * then it leaves that to the system, whose echo would spoil a drawing. */
void pasc_edit_line(bool echo_line_end)
{
    enum { CONTROL_D = 4, CONTROL_U = 21, CONTROL_X = 24 };
    PascFile *input = &pasc_standard_input;
    if (!pasc_screen_is_drawn_on || !pasc_screen_is_drawn_on() || input->ending != NOT_ENDED || !pasc_take_keyboard()) {
        pasc_keyboard_release();
        return;
    }
    uint8_t *start = input->buffer, *end = start, *limit = MIN(start + pasc_buflen, input->buffer_end - 1);
    for (int32_t key; show_output(), (key = next_key()) != '\n';) {
        if (key == END_OF_TEXT || key == CONTROL_Z || key == CONTROL_D) {
            input->ending = ENDED_BY_CONTROL_Z;
            break;
        }
        if (key == '\b' && end > start) {
            end = rub_out(start, end);
        } else if (key == ESCAPE || key == CONTROL_U || key == CONTROL_X) {
            while (end > start)
                end = rub_out(start, end);
        } else if (key >= ' ' && key <= UINT8_MAX && end < limit) {
            *end++ = (uint8_t)key;
            echo_last(start, end);
        }
    }
    if (input->ending == NOT_ENDED || end > start)
        *end++ = '\n';
    if (echo_line_end)
        echo("\n", 1);
    input->next = start;
    input->end = input->read_limit = end;
}
