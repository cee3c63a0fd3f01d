/* Finds the calls that led to an error, from the stack and the tables that codegen/call_tables/table.py makes.
 *
 * Each object's table is an ELF note, so it is found in any executable or library with no work beforehand. */
#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

#include "calls.h"
#include "unwinding.h"

/* Code that LLVM has loaded, of which the dynamic linker knows nothing. */
typedef struct Loaded {
    const struct Loaded *earlier;
    const ElfW(Nhdr) *note;
    const uint8_t *frame_entries;
} Loaded;

static const Loaded *_Atomic latest_loaded;
static bool has_said_calls;
const ucontext_t *pasc_fault_context;

void pasc_add_code(const void *note, const void *frame_entries)
{
    Loaded *loaded = malloc(sizeof *loaded);
    if (loaded) {
        *loaded = (Loaded){latest_loaded, note, frame_entries};
        latest_loaded = loaded;
    }
}

void pasc_forget_calls(void)
{
    latest_loaded = NULL;
    has_said_calls = false;
}

#ifdef __x86_64__

enum { TABLE_FORMAT = 1, BITS_PER_JUMP = 4, JUMPS_IN_HISTORY = 16, REMEMBERED_ADDRESSES = 1021 };

/* ---- The tables ---------------------------------------------------------- */

typedef struct {
    char owner[8];
    int32_t code;     /* this and the lists are relative to themselves */
    int32_t list_count;
    int32_t lists[]; /* of PascSite; then comes the Body */
} Header;

/* All references below are offsets from the start of the body, and zero for none. */
typedef struct {
    int32_t row_count;
    struct {
        uint32_t start, place;
    } rows[]; /* the last is the end of the code */
} Body;

typedef struct {
    int32_t routine;
    int32_t file, line; /* of a call, or zero; where there are lists, a list's number and 1 + an index into that */
    int32_t outer;      /* the call, if this routine is in line */
    int32_t jumps;
} Place;

/* Of a function whose calls of itself are jumps. codegen/lowering/restarts.py has the record that it keeps. */
typedef struct {
    int32_t tag, most, count, places[];
} Jumps;

typedef struct {
    uintptr_t address;
    FrameRule rule;
    bool is_code;
    const Header *table;
    const Place *place;
} Meaning;

static const void *relative(const int32_t *offset)
{
    return (const void *)((uintptr_t)offset + (uintptr_t)*offset);
}

static const Body *body_of(const Header *table)
{
    return (const Body *)(table->lists + table->list_count);
}

static const void *item(const Header *table, int32_t offset)
{
    return offset ? (const char *)body_of(table) + offset : NULL;
}

static void look_in_note(const ElfW(Nhdr) *note, Meaning *meaning)
{
    const Header *table = (const Header *)(note + 1);
    if (note->n_type != TABLE_FORMAT || note->n_namesz != sizeof "pasc" || strcmp(table->owner, "pasc") != 0)
        return;
    const Body *body = body_of(table);
    uintptr_t offset = meaning->address - (uintptr_t)relative(&table->code);
    int32_t low = 0, high = body->row_count - 1;
    if (offset >= body->rows[high].start)
        return;
    while (high - low > 1) {
        int32_t middle = (low + high) / 2;
        *(body->rows[middle].start <= offset ? &low : &high) = middle;
    }
    meaning->table = table;
    meaning->place = item(table, (int32_t)body->rows[low].place);
}

static void look_in_notes(const char *next, size_t size, Meaning *meaning)
{
    for (const char *end = next + size; next + sizeof(ElfW(Nhdr)) <= end;) {
        const ElfW(Nhdr) *note = (const ElfW(Nhdr) *)next;
        look_in_note(note, meaning);
        next += sizeof *note + ((note->n_namesz + 3) & ~3u) + ((note->n_descsz + 3) & ~3u);
    }
}

static void take_rule(const uint8_t *entry, Meaning *meaning)
{
    if (entry) {
        meaning->is_code = true;
        meaning->rule = pasc_frame_rule(entry, meaning->address);
    }
}

static int look_in_object(struct dl_phdr_info *object, size_t size, void *found)
{
    (void)size;
    Meaning *meaning = found;
    for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++) {
        const void *start = (const void *)(object->dlpi_addr + part->p_vaddr);
        if (part->p_type == PT_NOTE && part->p_align == 4)
            look_in_notes(start, part->p_memsz, meaning);
        else if (part->p_type == PT_GNU_EH_FRAME)
            take_rule(pasc_frame_entry_by_index(start, meaning->address), meaning);
    }
    return meaning->is_code;
}

/* Gives all that is known of an address. A deep recursion asks about the same few again and again. */
static const Meaning *meaning_of(uintptr_t address, Meaning *remembered)
{
    Meaning *meaning = &remembered[address % REMEMBERED_ADDRESSES];
    if (meaning->address != address) {
        *meaning = (Meaning){.address = address};
        for (const Loaded *loaded = latest_loaded; loaded && !meaning->table; loaded = loaded->earlier) {
            look_in_note(loaded->note, meaning);
            take_rule(meaning->table ? pasc_frame_entry_among(loaded->frame_entries, address) : NULL, meaning);
        }
        if (!meaning->table)
            dl_iterate_phdr(look_in_object, meaning);
    }
    return meaning;
}

/* ---- The walk ------------------------------------------------------------ */

static bool pass(const Header *table, const Place *place)
{
    PascSite call = {0};
    if (place->line && table->list_count)
        call = ((const PascSite *)relative(&table->lists[place->file]))[place->line - 1];
    else if (place->line)
        call = (PascSite){item(table, place->file), place->line};
    return pasc_calls_pass(item(table, place->routine), call);
}

/* Passes the calls that a frame has made as jumps. Its record starts with a word that no other frame has. */
static void pass_jumps(const Header *table, const Jumps *jumps, Range frame)
{
    const uintptr_t *return_address = (const uintptr_t *)frame.end - 1, *record = return_address - 1;
    uint32_t mark = (uint32_t)(uintptr_t)return_address + (uint32_t)jumps->tag;
    while (contains(frame, record) && (uint32_t)stack_word(record) != mark)
        record--;
    if (!contains(frame, record))
        return;
    uint32_t count = (uint32_t)jumps->most - (uint32_t)(stack_word(record) >> 32);
    uintptr_t history = jumps->count > 1 ? stack_word(record + 1) : 0;
    if (count > (uint32_t)jumps->most)
        return;
    for (int i = 0; i < JUMPS_IN_HISTORY && count; i++, count--, history >>= BITS_PER_JUMP)
        pass(table, item(table, jumps->places[history % (1 << BITS_PER_JUMP) % (unsigned)jumps->count]));
    pasc_calls_skip((int32_t)count);
}

/* Passes a frame's routine and those that are in line in it. Gives whether there is more to find. */
static bool pass_frame(const Meaning *meaning, Range frame)
{
    if (meaning->is_code && !meaning->place)
        pasc_calls_pass_other(!meaning->table);
    for (const Place *place = meaning->place; place; place = item(meaning->table, place->outer)) {
        if (!pass(meaning->table, place))
            return false;
        if (place->jumps && frame.start < frame.end)
            pass_jumps(meaning->table, item(meaning->table, place->jumps), frame);
    }
    return true;
}

static void walk(Frame frame, Range stack)
{
    static Meaning remembered[REMEMBERED_ADDRESSES];
    memset(remembered, 0, sizeof remembered);
    for (bool goes_on = true; goes_on;) {
        const Meaning *meaning = meaning_of(frame.address, remembered);
        uint8_t *bottom = (uint8_t *)frame.stack_pointer;
        bool is_wild_call = frame.context && !meaning->is_code;
        if (is_wild_call)
            pasc_calls_pass_other(true);
        goes_on = pasc_leave_frame(&frame, is_wild_call ? &pasc_rule_on_entry : &meaning->rule, stack);
        bottom = bottom < stack.start ? stack.start : bottom;
        goes_on &= pass_frame(meaning, (Range){bottom, (uint8_t *)frame.stack_pointer});
    }
}

void pasc_say_calls(const char *message)
{
    if (has_said_calls) /* a file has failed to close after the first error */
        return;
    has_said_calls = message != NULL;
    static ucontext_t here;
    getcontext(&here);
    bool is_fault = pasc_stopping && pasc_fault_context;
    Frame frame = pasc_frame_of(is_fault ? pasc_fault_context : &here);
    Range stack = (is_fault ? pasc_known_stack_near : pasc_stack_around)((void *)frame.stack_pointer);
    pasc_calls_begin(message);
    walk(frame, stack.start ? stack : (Range){(uint8_t *)frame.stack_pointer, (uint8_t *)INTPTR_MAX});
    pasc_calls_end();
}

#endif
