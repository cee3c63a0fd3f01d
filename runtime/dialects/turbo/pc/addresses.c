/* The PC's addresses, and the host's memory that they stand for. An address is 16 * segment + offset.
 *
 *   $00400  the BIOS's variables
 *   $01000  cseg: the command tail, then typed constants  } each gets its place when the program
 *   $11000  dseg: global variables                        } first asks for its address
 *   $21000  sseg: the 64 KB of the stack above the current frame
 *   $31000  the start of the heap
 *   $B8000  video memory
 *   $FFFFE  the kind of machine
 *
 * A megabyte cannot name all that a program may have. So the segments from $C000 are lent, one for each 64 KB of the
 * other memory that it asks about. They do not overlap as the PC's do.
 *
 * Nothing is copied, so a store by any name is seen at once by all others.
 */
#include "../../../core/memory/heap.h"
#include "machine.h"

#if !PASC_SMALL
enum {
    CODE = PASC_CSEG * PARAGRAPH,
    DATA = PASC_DSEG * PARAGRAPH,
    STACK = PASC_SSEG * PARAGRAPH,
    STACK_REACH = 60 * 1024, /* less than a segment, since the address may be used from a deeper frame */
    HEAP = STACK + SEGMENT_SIZE,
    HEAP_SIZE = 0xA0000 - HEAP, /* for the starts of blocks; the last may reach a segment further */
    VIDEO = 0xB8000,
    FIRST_LENT = 0xC000,
    MOST_LENT = 0xF000 - FIRST_LENT,
    MACHINE_KIND = 0xFFFFE,
    FIRST_OFFSET = 0x260, /* of a variable in cseg or dseg */
    TAIL_SIZE = 0x80,
    MOST_VARIABLES = 4096,
};

typedef struct {
    uint16_t segment, offset;
} Address;

/* Some of the host's memory. */
typedef struct {
    uint8_t *start;
    intptr_t size;
} Stretch;

typedef struct {
    Stretch stretch;
    Address address; /* the offset is zero until it has a place */
} Variable;

static Variable variables[MOST_VARIABLES];
static int32_t variable_count;
static uint8_t *lent[MOST_LENT];
static int32_t lent_count;
static uint8_t *heap_reached; /* an address keeps its meaning when the heap shrinks */
static uint8_t tail[2 * TAIL_SIZE]; /* with room for a string[255] that is laid over it */
static uint8_t machine_kind[2] = {0xFF}; /* the first IBM PC */

/* Where in dseg versions 2 and 3 kept the seed of random, which programs set for themselves. */
static const int32_t seed_offsets[] = {0x129, 0x1FC};

static bool holds(Stretch stretch, const void *address)
{
    return (uintptr_t)address - (uintptr_t)stretch.start < (uintptr_t)stretch.size;
}

static bool is_between(int32_t linear, int32_t start, intptr_t size)
{
    return linear >= start && linear - start < size;
}

static Stretch used_heap(void)
{
    uint8_t *start, *end, *top;
    pasc_heap_bounds(&start, &end);
    pasc_heap_in_use(&top, &end);
    heap_reached = MAX(heap_reached, MAX(top, start));
    return (Stretch){start, heap_reached - start + 1};
}

static Stretch whole_stack(void)
{
    uint8_t *start, *end;
    pasc_stack_bounds(&start, &end);
    return (Stretch){start, end - start};
}

static uint8_t *command_tail(void)
{
    static bool is_made;
    if (is_made)
        return tail;
    is_made = true;
    int32_t length = 0;
    for (int32_t i = 1; i < pasc_argument_count() && length < TAIL_SIZE - 2; i++) {
        tail[++length] = ' ';
        for (const char *letter = pasc_argument(i); *letter && length < TAIL_SIZE - 2; letter++)
            tail[++length] = (uint8_t)*letter;
    }
    tail[0] = (uint8_t)length;
    tail[length + 1] = '\r';
    return tail;
}

/* ---- From the host's addresses to the PC's ------------------------------- */

static Variable *variable_around(const void *address)
{
    static int32_t latest;
    for (int32_t i = 0; i < variable_count; i++, latest = (latest + 1) % variable_count)
        if (holds(variables[latest].stretch, address))
            return &variables[latest];
    return NULL;
}

void pasc_turbo_note_variable(void *variable, int32_t size, int32_t segment)
{
    if (variable_count < MOST_VARIABLES && size > 0 && !variable_around(variable))
        variables[variable_count++] = (Variable){{variable, size}, {(uint16_t)segment, 0}};
}

/* Gives a variable its place, and tells whether its segment has the room. A spare byte follows, so that the address
 * of its end is not another's. */
static bool place(Variable *variable)
{
    static int32_t used_code = FIRST_OFFSET, used_data = FIRST_OFFSET;
    int32_t *used = variable->address.segment == PASC_CSEG ? &used_code : &used_data;
    if (!variable->address.offset && *used + variable->stretch.size < SEGMENT_SIZE) {
        variable->address.offset = (uint16_t)*used;
        *used += (int32_t)variable->stretch.size + 1;
    }
    return variable->address.offset;
}

static Address normalised(intptr_t linear)
{
    return (Address){(uint16_t)(linear / PARAGRAPH), (uint16_t)(linear % PARAGRAPH)};
}

static Address in_lent_segment(uint8_t *address)
{
    uint8_t *start = address - (uintptr_t)address % SEGMENT_SIZE;
    int32_t number = lent_count - 1;
    while (number >= 0 && lent[number] != start)
        number--;
    if (number < 0 && lent_count == MOST_LENT)
        pasc_fail(NULL, "seg has run out of segment numbers");
    if (number < 0)
        lent[number = lent_count++] = start;
    return (Address){(uint16_t)(FIRST_LENT + number), (uint16_t)(address - start)};
}

static Address address_of(uint8_t *address)
{
    Stretch outside = {pasc_wild_pointer(1), 0x110000}, heap = used_heap(), stack = whole_stack();
    if (!address)
        return (Address){0, 0};
    if (holds(heap, address) && address - heap.start < HEAP_SIZE)
        return normalised(HEAP + (address - heap.start));
    if (holds(stack, address) && address - (uint8_t *)__builtin_frame_address(0) < STACK_REACH)
        return (Address){PASC_SSEG, (uint16_t)(address - stack.start - stack.size)};
    if (holds((Stretch){(uint8_t *)pasc_video, VIDEO_SIZE}, address))
        return (Address){VIDEO / PARAGRAPH, (uint16_t)(address - (uint8_t *)pasc_video)};
    if (holds((Stretch){pasc_bios_data, BIOS_DATA_SIZE}, address))
        return (Address){BIOS_DATA / PARAGRAPH, (uint16_t)(address - pasc_bios_data)};
    if (holds((Stretch){tail, TAIL_SIZE}, address))
        return (Address){PASC_CSEG, (uint16_t)(COMMAND_TAIL + (address - tail))};
    if (holds(outside, address)) {
        intptr_t linear = address - outside.start + 1;
        uint16_t segment = (uint16_t)MIN(linear / SEGMENT_SIZE * (SEGMENT_SIZE / PARAGRAPH), UINT16_MAX);
        return (Address){segment, (uint16_t)(linear - segment * PARAGRAPH)};
    }
    Variable *variable = variable_around(address);
    if (!variable || !place(variable))
        return in_lent_segment(address);
    intptr_t offset = variable->address.offset + (address - variable->stretch.start);
    return (Address){variable->address.segment, (uint16_t)offset};
}

int32_t pasc_turbo_segment(const PascSite *at, void *address)
{
    (void)at;
    return address_of(address).segment;
}

int32_t pasc_turbo_offset(void *address)
{
    return address_of(address).offset;
}

/* ---- From the PC's addresses to the host's ------------------------------- */

static Stretch rest_of(Stretch whole, intptr_t offset)
{
    return offset < whole.size ? (Stretch){whole.start + offset, whole.size - offset} : (Stretch){0};
}

static Stretch in_variables(int32_t linear)
{
    static int32_t latest;
    for (int32_t i = 0; i < variable_count; i++, latest = (latest + 1) % variable_count) {
        const Variable *each = &variables[latest];
        int32_t start = each->address.segment * PARAGRAPH + each->address.offset;
        if (each->address.offset && is_between(linear, start, each->stretch.size + 1))
            return (Stretch){each->stretch.start + (linear - start), each->stretch.size - (linear - start)};
    }
    return (Stretch){0};
}

/* An offset in sseg is the low word of a distance from the stack's end, and means the nearest such place in use. */
static Stretch in_stack(int32_t offset)
{
    Stretch stack = whole_stack();
    intptr_t depth = stack.start + stack.size - (uint8_t *)__builtin_frame_address(0);
    return stack.start ? rest_of(stack, stack.size - depth + (uint16_t)(offset + depth)) : (Stretch){0};
}

/* Gives the memory from an address on, as far as it is known to go. Outside the model its size is zero. */
static Stretch from(int32_t linear)
{
    if (is_between(linear, VIDEO, VIDEO_SIZE))
        return rest_of((Stretch){(uint8_t *)pasc_screen_expose(), VIDEO_SIZE}, linear - VIDEO);
    if (is_between(linear, HEAP, HEAP_SIZE + SEGMENT_SIZE))
        return rest_of(used_heap(), linear - HEAP);
    if (is_between(linear, STACK, SEGMENT_SIZE))
        return in_stack(linear - STACK);
    if (is_between(linear, CODE + COMMAND_TAIL, TAIL_SIZE))
        return rest_of((Stretch){command_tail(), TAIL_SIZE}, linear - CODE - COMMAND_TAIL);
    Stretch seed = {(uint8_t *)&pasc_random_seed, sizeof pasc_random_seed};
    for (size_t i = 0; i < sizeof seed_offsets / sizeof *seed_offsets; i++)
        if (is_between(linear, DATA + seed_offsets[i], seed.size))
            return rest_of(seed, linear - DATA - seed_offsets[i]);
    if (linear == MACHINE_KIND)
        return (Stretch){machine_kind, 1};
    if (is_between(linear, CODE, STACK - CODE))
        return in_variables(linear);
    if (is_between(linear, BIOS_DATA, BIOS_DATA_SIZE) && pasc_refresh_bios_data(linear - BIOS_DATA))
        return rest_of((Stretch){pasc_bios_data, BIOS_DATA_SIZE}, linear - BIOS_DATA);
    return (Stretch){0};
}

static int32_t linear_address(int32_t segment, int32_t offset)
{
    return (uint16_t)segment * PARAGRAPH + (uint16_t)offset;
}

static Stretch from_pair(int32_t segment, int32_t offset)
{
    if (is_between((uint16_t)segment, FIRST_LENT, lent_count))
        return (Stretch){lent[(uint16_t)segment - FIRST_LENT] + (uint16_t)offset, SEGMENT_SIZE};
    return from(linear_address(segment, offset));
}

void *pasc_turbo_pointer(const PascSite *at, int32_t segment, int32_t offset)
{
    (void)at;
    uint8_t *start = from_pair(segment, offset).start;
    return start ? start : pasc_wild_pointer(linear_address(segment, offset));
}

PASC_NORETURN static void fail_outside(const PascSite *at, int32_t segment, int32_t offset)
{
    pasc_fail_in_hex(at, "the address $\1:$\1 is not in a variable, nor in pasc's model of the IBM PC", 4, segment,
                     offset);
}

uint8_t *pasc_bytes_to_read(const PascSite *at, uint16_t segment, uint16_t offset, int32_t size)
{
    Stretch found = from_pair(segment, offset);
    if (found.size < size)
        fail_outside(at, segment, offset + (int32_t)found.size);
    return found.start;
}

uint8_t *pasc_bytes_to_fill(const PascSite *at, uint16_t segment, uint16_t offset, int32_t size)
{
    uint8_t *start = pasc_bytes_to_read(at, segment, offset, size);
    if (pasc_after_store && size)
        pasc_after_store(start, size);
    return start;
}

const uint8_t *pasc_text_before(const PascSite *at, uint16_t segment, uint16_t offset, uint8_t last, int32_t *length)
{
    Stretch found = from_pair(segment, offset);
    for (*length = 0; *length < found.size && found.start[*length] != last;)
        ++*length;
    /* A name that fills its variable counts as ended, as it usually was by what followed. */
    return pasc_bytes_to_read(at, segment, offset, last ? *length + 1 : 1);
}

void *pasc_turbo_memory(const PascSite *at, int32_t segment, int32_t offset)
{
    static uint8_t spare[SEGMENT_SIZE]; /* stands for the byte after a variable, which careless loops read */
    Stretch found = from_pair(segment, offset);
    if (!found.start)
        fail_outside(at, segment, offset);
    return found.size ? found.start : spare;
}
#endif
