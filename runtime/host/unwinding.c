/* From a frame to its caller's, by the .eh_frame sections that x86-64's ABI asks of all code.
 *
 * libgcc's unwinder would have to be loaded by every program, trusts a damaged stack, and works out each frame's rule
 * afresh, which takes seconds for a full stack. Only the stack pointer and the frame pointer are followed here. */
#include <string.h>

#include "unwinding.h"

#ifdef __x86_64__

enum { FRAME_POINTER = 6, STACK_POINTER = 7, RETURN_ADDRESS = 16 }; /* as DWARF numbers them */
enum { RELATIVE_32_BITS = 0x1B, MOST_REMEMBERED = 8 };

static uintptr_t next_number(const uint8_t **next, bool is_signed)
{
    uintptr_t value = 0;
    unsigned shift = 0;
    uint8_t byte;
    do {
        byte = *(*next)++;
        value |= (uintptr_t)(byte & 0x7F) << shift % 64;
        shift += 7;
    } while (byte & 0x80);
    return is_signed && (byte & 0x40) && shift < 64 ? value - ((uintptr_t)1 << shift) : value;
}

static uint32_t next_fixed(const uint8_t **next, size_t size)
{
    uint32_t value = 0;
    memcpy(&value, *next, size);
    *next += size;
    return value;
}

static int32_t word_at(const uint8_t *place)
{
    return (int32_t)next_fixed(&place, 4);
}

/* ---- Finding a function's entry ------------------------------------------ */

/* An entry has its length, the distance back to its common part, and its code's start and size. */
static uintptr_t code_of(const uint8_t *entry)
{
    return (uintptr_t)(entry + 8) + (uintptr_t)word_at(entry + 8);
}

static bool covers(const uint8_t *entry, uintptr_t address)
{
    return word_at(entry + 4) && address - code_of(entry) < (uint32_t)word_at(entry + 12);
}

const uint8_t *pasc_frame_entry_among(const uint8_t *entries, uintptr_t address)
{
    for (const uint8_t *entry = entries; word_at(entry); entry += 4 + word_at(entry))
        if (covers(entry, address))
            return entry;
    return NULL;
}

const uint8_t *pasc_frame_entry_by_index(const uint8_t *index, uintptr_t address)
{
    static const uint8_t usual_encodings[] = {1, RELATIVE_32_BITS, 0x03, 0x3B};
    if (memcmp(index, usual_encodings, sizeof usual_encodings) != 0 || !word_at(index + 8))
        return NULL;
    const uint8_t *pairs = index + 12;
    size_t low = 0, high = (size_t)word_at(index + 8);
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if ((uintptr_t)index + (uintptr_t)word_at(pairs + 8 * middle) <= address)
            low = middle;
        else
            high = middle;
    }
    const uint8_t *entry = index + word_at(pairs + 8 * low + 4);
    return covers(entry, address) ? entry : NULL;
}

/* ---- Running its instructions -------------------------------------------- */

typedef struct {
    uintptr_t address, wanted;
    intptr_t data_unit;
    FrameRule rule, remembered[MOST_REMEMBERED];
    int depth;
} Reading;

static void save(Reading *reading, uintptr_t number, uintptr_t units)
{
    if (number == FRAME_POINTER)
        reading->rule.saved_pointer = (int32_t)((intptr_t)units * reading->data_unit);
}

/* Follows one instruction. Gives false for one that puts the caller beyond these two registers' reach. */
static bool follow(Reading *reading, const uint8_t **next)
{
    FrameRule *rule = &reading->rule;
    uint8_t code = *(*next)++;
    uintptr_t number = code & 0x3F;
    switch (code < 0x40 ? code : code & 0xC0) {
    case 0x00: /* nop */
        return true;
    case 0x40: /* advance_loc */
        reading->address += number;
        return true;
    case 0x02: /* advance_loc1, 2 and 4 */
    case 0x03:
    case 0x04:
        reading->address += next_fixed(next, (size_t)1 << (code - 2));
        return true;
    case 0x05: /* offset_extended, and its signed form */
    case 0x11:
        number = next_number(next, false);
        /* fall through */
    case 0x80: /* offset */
        save(reading, number, next_number(next, code == 0x11));
        return true;
    case 0x06: /* restore_extended, undefined and same_value */
    case 0x07:
    case 0x08:
        number = next_number(next, false);
        /* fall through */
    case 0xC0: /* restore */
        save(reading, number, 0);
        return number != RETURN_ADDRESS;
    case 0x0A: /* remember_state */
        if (reading->depth == MOST_REMEMBERED)
            return false;
        reading->remembered[reading->depth++] = *rule;
        return true;
    case 0x0B: /* restore_state */
        if (reading->depth == 0)
            return false;
        *rule = reading->remembered[--reading->depth];
        return true;
    case 0x0C: /* def_cfa */
        rule->base = (uint8_t)next_number(next, false);
        /* fall through */
    case 0x0E: /* def_cfa_offset */
        rule->size = (intptr_t)next_number(next, false);
        return true;
    case 0x0D: /* def_cfa_register */
        rule->base = (uint8_t)next_number(next, false);
        return true;
    case 0x2E: /* GNU_args_size */
        next_number(next, false);
        return true;
    default:
        return false;
    }
}

static bool follow_all(Reading *reading, const uint8_t *next, const uint8_t *record)
{
    const uint8_t *end = record + 4 + word_at(record);
    while (next < end && reading->address <= reading->wanted)
        if (!follow(reading, &next))
            return false;
    return true;
}

static const uint8_t *after_augmentation(const uint8_t *next)
{
    size_t size = next_number(&next, false);
    return next + size;
}

FrameRule pasc_frame_rule(const uint8_t *entry, uintptr_t address)
{
    const uint8_t *common = entry + 4 - word_at(entry + 4);
    const char *augmentation = (const char *)common + 9;
    const uint8_t *next = (const uint8_t *)augmentation + strlen(augmentation) + 1;
    if (*augmentation != 'z' || next_number(&next, false) != 1)
        return (FrameRule){0};
    Reading reading = {.address = code_of(entry), .wanted = address, .data_unit = (intptr_t)next_number(&next, true)};
    next++; /* the number of the return address */
    reading.rule.is_known = follow_all(&reading, after_augmentation(next), common) &&
                            follow_all(&reading, after_augmentation(entry + 16), entry);
    return reading.rule;
}

/* ---- Frames -------------------------------------------------------------- */

const FrameRule pasc_rule_on_entry = {.is_known = true, .base = STACK_POINTER, .size = 8};

Frame pasc_frame_of(const ucontext_t *context)
{
    const greg_t *values = context->uc_mcontext.gregs;
    return (Frame){(uintptr_t)values[REG_RIP], (uintptr_t)values[REG_RSP], (uintptr_t)values[REG_RBP], context};
}

/* Gives a register's value, or zero. A prologue that probes a large frame reckons from R11 meanwhile. */
static uintptr_t base_of(const Frame *frame, int base)
{
    if (base == STACK_POINTER || base == FRAME_POINTER)
        return base == STACK_POINTER ? frame->stack_pointer : frame->frame_pointer;
    return base == 11 && frame->context ? (uintptr_t)frame->context->uc_mcontext.gregs[REG_R11] : 0;
}

bool pasc_leave_frame(Frame *frame, const FrameRule *rule, Range stack)
{
    uintptr_t top = base_of(frame, rule->base) + (uintptr_t)rule->size;
    const uintptr_t *return_address = (const uintptr_t *)(top - 8);
    const uintptr_t *saved = (const uintptr_t *)(top + (uintptr_t)rule->saved_pointer);
    if (!rule->is_known || top <= frame->stack_pointer || top % 8 || !contains(stack, return_address))
        return false;
    if (rule->saved_pointer && !contains(stack, saved))
        return false;
    uintptr_t frame_pointer = rule->saved_pointer ? stack_word(saved) : frame->frame_pointer;
    *frame = (Frame){stack_word(return_address) - 1, top, frame_pointer, NULL};
    return true;
}

#endif
