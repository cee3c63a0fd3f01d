/* One queue of keys, for Kbd, keypressed, the BIOS and DOS. Without a keyboard, the keys come from standard input. */
#include "library.h"

IF_LINKED void pasc_screen_update(void);

enum { DELETE = 127, SEQUENCE_GAP = 30 /* milliseconds, which tell Esc from the start of a sequence */ };
enum { NONE = END_OF_TEXT - 1 };

/* Within this file Enter is LF, and a key without a character is Esc with its scan code in the next byte. */
static int32_t held = NONE; /* a key of the keyboard that has been looked at */
static uint8_t keys[2];     /* Kbd's buffer */

/* The polls in a row that found the input ended. After enough of them, ^Z is waiting. */
static struct {
    int32_t polls, milliseconds;
    int64_t since;
} idle;

static void show_screen(void)
{
    if (pasc_screen_update)
        pasc_screen_update();
    show_output();
}

bool pasc_take_keyboard(void)
{
    if (!pasc_epilogue)
        pasc_epilogue = pasc_keyboard_release;
    return pasc_keyboard_claim();
}

/* Gives the place on the US keyboard of the key that makes a character, or zero. */
static int32_t scan_code_of(int32_t character)
{
    /* By scan code from 1, plain and then with shift. */
    static const char layout[] = "\0331234567890-=\b\tqwertyuiop[]\r\377asdfghjkl;'`\377\\zxcvbnm,./\377\377\377 "
                                 "\033!@#$%^&*()_+\b\tQWERTYUIOP{}\r\377ASDFGHJKL:\"~\377|ZXCVBNM<>?\377\377\377 ";
    enum { KEYS = (sizeof layout - 1) / 2 };
    for (int16_t i = 0; character < DELETE && i < 2 * KEYS; i++)
        if (layout[i] == character)
            return (i < KEYS ? i : i - KEYS) + 1;
    return character < ' ' ? scan_code_of(character + '@') : 0; /* with Ctrl */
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

static int32_t decoded_key(void)
{
    for (;;) {
        int32_t key = pasc_key_read(), second;
        if (key != ESCAPE)
            return key < 0 ? END_OF_TEXT : key == '\r' ? '\n' : key == DELETE ? '\b' : key;
        if ((second = byte_of_sequence()) < 0)
            return ESCAPE;
        if (second != '[' && second != 'O')
            return scan_code_of(second) << 8 | ESCAPE; /* with Alt */
        if ((second = scan_code()))
            return second << 8 | ESCAPE;
    }
}

static bool stream_has_text(void)
{
    return pasc_standard_input.next < pasc_standard_input.end;
}

static int32_t next_key(void)
{
    int32_t key = held;
    held = NONE;
    return key == NONE ? decoded_key() : key;
}

/* Waits for a key and takes it. After the end of input that is ^Z. */
static int32_t take(const PascSite *at)
{
    bool from_stream = held == NONE && (stream_has_text() || !pasc_take_keyboard());
    show_screen(); /* only now, so that an answer to the prompt is not echoed */
    int32_t key = from_stream ? peek(at, &pasc_standard_input) : next_key();
    idle.polls = 0;
    if (key == END_OF_TEXT) {
        pasc_note_input_ended(at);
        return CONTROL_Z;
    }
    pasc_standard_input.next += from_stream;
    return key;
}

/* Counts a poll after the end of input. So emptying the queue ends, and so does waiting for a key. */
static bool has_polled_long(void)
{
    enum { POLLS = 100000, MILLISECONDS = 2000 };
    if (!idle.polls)
        idle.milliseconds = 0;
#if !PASC_SMALL
    if (!idle.polls)
        idle.since = pasc_steady_time();
    idle.milliseconds = (int32_t)MIN(pasc_steady_time() - idle.since, MILLISECONDS);
#endif
    idle.polls += idle.polls <= POLLS;
    return idle.polls > POLLS || idle.milliseconds >= MILLISECONDS;
}

/* The first look at a pipe gives its writer time to start. Otherwise, which of the two ran first would decide. */
static bool stream_is_ready(void)
{
    enum { FIRST_WAIT = 200 /* milliseconds */ };
    static bool has_waited;
    bool is_ready = pasc_console_wait(PASC_SMALL || has_waited ? 0 : FIRST_WAIT);
    has_waited = true;
    return is_ready;
}

/* Gives the key that is waiting, or NONE. */
static int32_t look(void)
{
    PascFile *input = &pasc_standard_input;
    int32_t key = held;
    bool has_ended = key == END_OF_TEXT || (input->ending != NOT_ENDED && !stream_has_text());
    bool from_keyboard = key == NONE && !has_ended && !stream_has_text() && pasc_take_keyboard();
    show_screen();
    if (from_keyboard)
        key = held = pasc_console_wait(0) ? decoded_key() : NONE;
    else if (key == NONE && (has_ended || stream_has_text() || stream_is_ready()))
        key = peek(&pasc_nowhere, input);
    return key != END_OF_TEXT ? key : has_polled_long() ? CONTROL_Z : NONE;
}

/* ---- Kbd ----------------------------------------------------------------- */

static bool fill(const PascSite *at, PascFile *file)
{
    int32_t key = take(at);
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

static bool kbd_has_text(void)
{
    return pasc_keyboard_device.next < pasc_keyboard_device.end;
}

int32_t pasc_turbo_keypressed(void)
{
    return kbd_has_text() || look() != NONE;
}

void pasc_turbo_delay(int32_t milliseconds)
{
    show_screen();
    if (milliseconds <= 0)
        return;
    pasc_pause(milliseconds);
    if (PASC_SMALL && idle.polls) /* a board has no other clock */
        idle.milliseconds = MIN(idle.milliseconds + milliseconds, INT16_MAX);
}

/* ---- The BIOS's keys, and DOS's ------------------------------------------ */

static int32_t for_bios(int32_t key)
{
    if (key > UINT8_MAX)
        return key & ~UINT8_MAX;
    key = key == '\n' ? '\r' : key;
    return scan_code_of(key) << 8 | key;
}

int32_t pasc_pc_peek_key(void)
{
    int32_t key = kbd_has_text() ? *pasc_keyboard_device.next : look();
    return key == NONE ? PASC_NO_KEY : for_bios(key);
}

int32_t pasc_pc_take_key(const PascSite *at)
{
    return for_bios(kbd_has_text() ? *pasc_keyboard_device.next++ : take(at));
}

int32_t pasc_pc_read_key(const PascSite *at)
{
    if (!kbd_has_text())
        fill(at, &pasc_keyboard_device);
    uint8_t character = *pasc_keyboard_device.next++;
    return kbd_has_text() ? 0 : character == '\n' ? '\r' : character;
}

/* ---- Lines --------------------------------------------------------------- */

IF_LINKED bool pasc_screen_is_drawn_on(void);
IF_LINKED void pasc_screen_write(const PascSite *at, const uint8_t *text, int32_t length, int32_t width);
IF_LINKED void pasc_screen_end_line(const PascSite *at);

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
        if (pasc_screen_update)
            pasc_screen_update();
        if (held >= 0) { /* it starts the line */
            input->next = input->buffer;
            input->end = input->read_limit = input->buffer + 1;
            *input->next = (uint8_t)next_key();
        }
        return;
    }
    uint8_t *start = input->buffer, *end = start, *limit = MIN(start + pasc_buflen, input->buffer_end - 1);
    for (int32_t key; show_screen(), (key = next_key()) != '\n';) {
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
        pasc_screen_end_line(&pasc_nowhere);
    input->next = start;
    input->end = input->read_limit = end;
}
