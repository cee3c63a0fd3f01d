/* Making a variant active, and what forbids that: a reference into the present one, or the constants given to new. */
#include "tracking.h"

/* These lie among a program's constant bytes, and so anywhere. */
struct __attribute__((packed)) PascPart {
    int32_t identity; /* the same in every module */
    int32_t selector; /* the offset of the tag, or of the byte in the map of variants */
    int32_t tag_size; /* zero if there is no tag */
    int32_t tag_shift, tag_width, tag_is_signed;
    int32_t start, end; /* the offsets of the variants' fields */
    int32_t fixed_bits; /* of the word at `start`, which earlier fields have */
    int32_t label_count;
    struct __attribute__((packed)) {
        int32_t low, high, variant;
    } labels[];
};

struct __attribute__((packed)) PascSelection {
    int32_t count;
    struct __attribute__((packed)) {
        int32_t variant, offset; /* of the part, from the start of the selection */
    } choices[];
};

enum { UNKNOWN = 0, NO_VARIANT = -1, TAG_ITSELF = -2 /* of a reference: it is to the tag, and has its address */ };

static int32_t variant_for(const PascPart *part, int32_t tag)
{
    for (int32_t i = 0; i < part->label_count; i++)
        if (part->labels[i].low <= tag && tag <= part->labels[i].high)
            return part->labels[i].variant;
    return NO_VARIANT;
}

/* Gives the bits that lie where the tag does, at the top of a word. */
static uint32_t tag_bits(const PascPart *part, const uint8_t *record)
{
    uint32_t bits = 0;
    for (int32_t i = 0; i < part->tag_size; i++)
        bits |= (uint32_t)record[part->selector + i] << 8 * i;
    return bits >> part->tag_shift << (32 - part->tag_width);
}

static int32_t active_variant(const PascPart *part, const uint8_t *record)
{
    if (!part->tag_size)
        return variants_of(record)[part->selector];
    if (tag_bits(part, states_of(record)))
        return UNKNOWN;
    uint32_t bits = tag_bits(part, record);
    int32_t spare = 32 - part->tag_width;
    return variant_for(part, part->tag_is_signed ? (int32_t)bits >> spare : (int32_t)(bits >> spare));
}

/* ---- The constants of new and dispose ------------------------------------ */

const PascSelection *pasc_selection_of(const void *block)
{
    if (!(*life_of(block) & TAGGED) || (uintptr_t)block % GRAIN)
        return NULL;
    return (const PascSelection *)word_at((const uint8_t *)block + rest_of_block(block) - GRAIN);
}

bool pasc_select_alike(const PascSelection *first, const PascSelection *second)
{
    if (first->count != second->count)
        return false;
    for (int32_t i = 0; i < first->count; i++)
        if (first->choices[i].variant != second->choices[i].variant)
            return false;
    return true;
}

static const PascPart *chosen_part(const PascSelection *selection, int32_t index)
{
    return (const PascPart *)((const uint8_t *)selection + selection->choices[index].offset);
}

/* ---- Changes ------------------------------------------------------------- */

void pasc_refer_to_variant(const PascSite *at, void *record, const PascPart *part)
{
    Reference *reference = pasc_add_reference(record, VARIANT_REFERRED);
    reference->since = at;
    reference->part = part;
    reference->variant = record ? active_variant(part, record) : UNKNOWN;
}

void pasc_refer_to_tag(void *tag, const PascPart *part)
{
    Reference *reference = pasc_add_reference(tag, VARIANT_REFERRED);
    reference->part = part;
    reference->variant = TAG_ITSELF;
}

static bool is_into_variant(const Reference *reference)
{
    return reference->kind == VARIANT_REFERRED && reference->variant != TAG_ITSELF;
}

static PASC_NORETURN void fail_referred(const PascSite *at, Name name, const Reference *reference)
{
    pasc_report(at, FAULT_OF_VARIANT, "this changes the variant of '\1' while the reference at \1 to a field of it lasts",
                name, reference->since);
}

static PASC_NORETURN void fail_fixed(const PascSite *at, Name name)
{
    pasc_report(at, FAULT_OF_VARIANT, "this gives '\1' another variant than new was told", name, NULL);
}

static void check_references(const PascSite *at, const uint8_t *record, const PascPart *part, int32_t variant, Name name)
{
    for (size_t i = pasc_references.count; i--;) {
        const Reference *reference = &pasc_references.items[i];
        if (is_into_variant(reference) && reference->address == record &&
            reference->part->identity == part->identity && reference->variant != variant)
            fail_referred(at, name, reference);
    }
}

static void undefine_fields(uint8_t *record, const PascPart *part)
{
    uint8_t *states = states_of(record);
    int32_t offset = part->start;
    for (int32_t fixed = part->fixed_bits; fixed && offset < part->end; fixed >>= 8)
        states[offset++] |= (uint8_t)~fixed;
    memset(states + offset, 0xFF, (size_t)(part->end - offset));
}

void pasc_activate(const PascSite *at, void *record, const PascPart *part, int32_t variant, const uint8_t *text,
                   int32_t length)
{
    Name name = {text, length};
    int32_t before = active_variant(part, record);
    if (*life_of(record) & VARIANT_REFERRED)
        check_references(at, record, part, variant, name);
    const PascSelection *selection = pasc_selection_of(record);
    for (int32_t i = 0; selection && i < selection->count; i++)
        if (chosen_part(selection, i)->identity == part->identity && selection->choices[i].variant != variant)
            fail_fixed(at, name);

    /* Where none is known to be active, the fields are undefined already, or have come from a file or from bytes. */
    if (before != variant && before != UNKNOWN)
        undefine_fields(record, part);
    if (!part->tag_size)
        variants_of(record)[part->selector] = (uint8_t)variant;
}

void pasc_select_by_tag(const PascSite *at, void *record, const PascPart *part, int32_t tag, const uint8_t *name,
                        int32_t length)
{
    pasc_activate(at, record, part, variant_for(part, tag), name, length);
}

/* Comes before a store through a var parameter that may stand for a tag. */
void pasc_select_by_parameter(const PascSite *at, void *address, int32_t value, const uint8_t *name, int32_t length)
{
    for (size_t i = pasc_references.count; i--;) {
        const Reference *tag = &pasc_references.items[i];
        if (tag->kind == VARIANT_REFERRED && tag->variant == TAG_ITSELF && tag->address == address) {
            pasc_select_by_tag(at, tag->address - tag->part->selector, tag->part, value, name, length);
            return;
        }
    }
}

static bool has_left(const PascPart *part, const uint8_t *record, int32_t variant)
{
    int32_t active = active_variant(part, record);
    return active != variant && active != UNKNOWN;
}

static bool has_referred_variant(const uint8_t *start, int32_t size)
{
    uint8_t all = 0;
    for (const uint8_t *life = life_of(start), *last = life_of(start + size - 1); life <= last; life++)
        all |= *life;
    return all & VARIANT_REFERRED;
}

/* Looks at a variable that has been given a value as a whole. */
void pasc_check_overwritten(const PascSite *at, void *start, int32_t size, const uint8_t *text, int32_t length)
{
    Name name = {text, length};
    const PascSelection *selection = pasc_selection_of(start);
    for (int32_t i = 0; selection && i < selection->count; i++)
        if (has_left(chosen_part(selection, i), start, selection->choices[i].variant))
            fail_fixed(at, name);
    if (!pasc_references.count || !has_referred_variant(start, size))
        return;
    for (size_t i = pasc_references.count; i--;) {
        const Reference *reference = &pasc_references.items[i];
        if (is_into_variant(reference) && (uintptr_t)reference->address - (uintptr_t)start < (size_t)size &&
            has_left(reference->part, reference->address, reference->variant))
            fail_referred(at, name, reference);
    }
}
