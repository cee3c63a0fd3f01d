/* What fills one place on the screen. Programs draw with the IBM PC's characters, and terminals expect UTF-8. */
#include "screen.h"

#if !PASC_SMALL
/* The pictures of code page 437's control characters, and its characters from 128 on. */
static const uint16_t pictures[] = {
    0x0020, 0x263A, 0x263B, 0x2665, 0x2666, 0x2663, 0x2660, 0x2022, 0x25D8, 0x25CB, 0x25D9, 0x2642, 0x2640, 0x266A,
    0x266B, 0x263C, 0x25BA, 0x25C4, 0x2195, 0x203C, 0x00B6, 0x00A7, 0x25AC, 0x21A8, 0x2191, 0x2193, 0x2192, 0x2190,
    0x221F, 0x2194, 0x25B2, 0x25BC,
};
enum { HOUSE = 0x2302 /* the picture of 127 */ };
static const uint16_t pc_characters[] = {
    0x00C7, 0x00FC, 0x00E9, 0x00E2, 0x00E4, 0x00E0, 0x00E5, 0x00E7, 0x00EA, 0x00EB, 0x00E8, 0x00EF, 0x00EE, 0x00EC,
    0x00C4, 0x00C5, 0x00C9, 0x00E6, 0x00C6, 0x00F4, 0x00F6, 0x00F2, 0x00FB, 0x00F9, 0x00FF, 0x00D6, 0x00DC, 0x00A2,
    0x00A3, 0x00A5, 0x20A7, 0x0192, 0x00E1, 0x00ED, 0x00F3, 0x00FA, 0x00F1, 0x00D1, 0x00AA, 0x00BA, 0x00BF, 0x2310,
    0x00AC, 0x00BD, 0x00BC, 0x00A1, 0x00AB, 0x00BB, 0x2591, 0x2592, 0x2593, 0x2502, 0x2524, 0x2561, 0x2562, 0x2556,
    0x2555, 0x2563, 0x2551, 0x2557, 0x255D, 0x255C, 0x255B, 0x2510, 0x2514, 0x2534, 0x252C, 0x251C, 0x2500, 0x253C,
    0x255E, 0x255F, 0x255A, 0x2554, 0x2569, 0x2566, 0x2560, 0x2550, 0x256C, 0x2567, 0x2568, 0x2564, 0x2565, 0x2559,
    0x2558, 0x2552, 0x2553, 0x256B, 0x256A, 0x2518, 0x250C, 0x2588, 0x2584, 0x258C, 0x2590, 0x2580, 0x03B1, 0x00DF,
    0x0393, 0x03C0, 0x03A3, 0x03C3, 0x00B5, 0x03C4, 0x03A6, 0x0398, 0x03A9, 0x03B4, 0x221E, 0x03C6, 0x03B5, 0x2229,
    0x2261, 0x00B1, 0x2265, 0x2264, 0x2320, 0x2321, 0x00F7, 0x2248, 0x00B0, 0x2219, 0x00B7, 0x221A, 0x207F, 0x00B2,
    0x25A0, 0x00A0,
};

static int32_t sequence_length(uint8_t first)
{
    return first < 0x80 ? 1 : first < 0xC2 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : first < 0xF5 ? 4 : 0;
}

bool pasc_is_utf8(const uint8_t *text, int32_t length)
{
    for (const uint8_t *end = text + length; text < end;) {
        int32_t count = sequence_length(*text++);
        if (count == 0 || count - 1 > end - text)
            return false;
        while (--count)
            if (!continues_character(*text++))
                return false;
    }
    return true;
}

static Glyph in_utf8(uint8_t code)
{
    Glyph point = code < ' ' ? pictures[code] : code < 127 ? code : code == 127 ? HOUSE : pc_characters[code - 128];
    Glyph last = 0x80 | (point & 0x3F);
    if (point < 0x80)
        return point;
    if (point < 0x800)
        return 0xC0 | point >> 6 | last << 8;
    return 0xE0 | point >> 12 | (0x80 | (point >> 6 & 0x3F)) << 8 | last << 16;
}

uint8_t pasc_take_utf8(const uint8_t **text, Glyph *glyph)
{
    int32_t count = sequence_length(**text);
    *glyph = 0;
    for (int32_t i = 0; i < count; i++)
        *glyph |= (Glyph)(*(*text)++) << 8 * i;
    for (int32_t code = 128; code <= UINT8_MAX; code++)
        if (in_utf8((uint8_t)code) == *glyph)
            return (uint8_t)code;
    return '?';
}

static uint8_t begun[4]; /* the bytes last shown, while they may be the start of a character of UTF-8 */
static int32_t begun_count;
static bool is_pc_text;

static void send_bytes(const uint8_t *text, int32_t length)
{
    pasc_write_text(&pasc_nowhere, &pasc_standard_output, text, length, 0);
}

/* Shows a byte as the PC's character. If it turns out to end a character of UTF-8 that came in separate items, that
 * replaces what was shown. One byte that UTF-8 cannot have settles the matter, since many pairs of box parts fit it. */
static void show_byte(uint8_t code)
{
    int32_t count = begun_count;
    begun_count = 0;
    is_pc_text |= count ? !continues_character(code) : !sequence_length(code);
    if (is_pc_text || code < 0x80) {
        pasc_send_glyph(code < 0x80 ? code : in_utf8(code));
        return;
    }
    begun[count++] = code;
    if (count < sequence_length(*begun)) {
        begun_count = count;
        pasc_send_glyph(in_utf8(code));
        return;
    }
    for (int32_t i = 1; i < count; i++)
        send_bytes((const uint8_t *)"\b \b", 3);
    send_bytes(begun, count);
}

void pasc_show_text(const uint8_t *text, int32_t length, int32_t width)
{
    bool is_utf8 = pasc_is_utf8(text, length);
    for (int32_t blanks = width - length; blanks > 0; blanks--)
        show_byte(' ');
    if (is_utf8) {
        begun_count = length ? 0 : begun_count;
        send_bytes(text, length);
        return;
    }
    is_pc_text |= length > 1;
    for (int32_t i = 0; i < length; i++)
        show_byte(text[i]);
}
#endif

Glyph pasc_glyph_of(uint8_t code, bool as_utf8)
{
#if PASC_SMALL
    (void)as_utf8;
#else
    if (as_utf8)
        return in_utf8(code);
#endif
    return code < ' ' ? ' ' : code;
}

void pasc_send_glyph(Glyph glyph)
{
    do
        pasc_write_char(&pasc_nowhere, &pasc_standard_output, (uint8_t)glyph, 0);
    while (!PASC_SMALL && (glyph >>= 8));
}
