/* Walks a 68000's stack by the table that codegen/m68k/machine/call_table.py makes. A board runs this on its own
 * memory, and the simulator runs it on the host, on a copy.
 *
 * The table gives the size of a frame at each call, and so the place of the next return address. The frames of the
 * library and of other languages have none, so those are searched for it. Memory there may still hold return addresses
 * of calls that are over. So one counts only if each call from there outwards leads to the routine within it. */
#include "calls.h"

#include "errors.h"

enum { FIXED_FRAME, VARYING_FRAME, HANDLER }; /* the kinds of function */
enum { INDIRECT = 1, REMEMBERED = 16, REPEATS_PASSED = 12, OVERFLOW_REPORT_SIZE = 12 };

/* What the table says of an address. */
typedef struct {
    uint32_t address;
    uint32_t function; /* its start; zero if the table has none */
    uint32_t kind, place;
    uint32_t frame_size; /* with the return address; zero unless a call ends here */
    const uint8_t *items;
} Row;

static const PascBoardMemory *memory;

static uint32_t next_number(const uint8_t **next)
{
    uint32_t value = 0;
    for (int shift = 0;; shift += 7) {
        uint8_t byte = *(*next)++;
        value |= (uint32_t)(byte & 0x7F) << shift;
        if (byte < 0x80)
            return value;
    }
}

static uint32_t big_endian(const uint8_t *bytes, int size)
{
    uint32_t value = 0;
    while (size--)
        value = value << 8 | *bytes++;
    return value;
}

/* Reads from a part of memory. Outside it, there are zeros. */
static uint32_t peek(const PascSpan *span, uint32_t address, int size)
{
    bool is_inside = address >= span->start && address < span->end && (uint32_t)size <= span->end - address;
    return is_inside ? big_endian(span->bytes + (address - span->start), size) : 0;
}

/* ---- The table ----------------------------------------------------------- */

/* Finds the row of the instruction that ends at an address, or has the byte before it. */
static Row look_up(uint32_t address)
{
    const uint8_t *next = memory->table.bytes, *end = next + (memory->table.end - memory->table.start);
    while (next < end) {
        Row row = {.address = address, .function = big_endian(next, 4) + memory->relocation};
        next += 4;
        uint32_t code_size = next_number(&next), rest = next_number(&next);
        if (address - 1 - row.function < code_size) {
            row.kind = next_number(&next);
            uint32_t items_size = next_number(&next), row_end = row.function;
            for (row.items = next, next += items_size; row_end < address;) {
                row_end += next_number(&next);
                row.place = next_number(&next);
                row.frame_size = next_number(&next);
            }
            row.frame_size = row_end == address ? row.frame_size : 0;
            return row;
        }
        next += rest;
    }
    return (Row){.address = address};
}

static Row remembered[REMEMBERED];

static Row row_at(uint32_t address)
{
    Row *row = &remembered[(address >> 1 ^ address >> 5) % REMEMBERED];
    if (row->address != address)
        *row = look_up(address);
    return *row;
}

static int32_t calls_in_row; /* of the latest that was passed */

/* Passes a row's routine and those that it is in line in. Gives whether there is more to find. */
static bool pass(const Row *row)
{
    calls_in_row = 0;
    if (!row->place)
        pasc_calls_pass_other(false);
    for (uint32_t place = row->place; place;) {
        const uint8_t *next = row->items + place;
        const char *routine = (const char *)row->items + next_number(&next);
        PascSite call = {.line = (int32_t)next_number(&next)};
        if (call.line)
            call.file = (const char *)row->items + next_number(&next);
        calls_in_row += call.line != 0;
        if (!pasc_calls_pass(routine, call))
            return false;
        place = next_number(&next);
    }
    return true;
}

/* ---- Return addresses ---------------------------------------------------- */

/* Gives where the call before an address leads: INDIRECT if it does not say, and zero if there is none. */
static uint32_t callee_before(uint32_t address)
{
    const PascSpan *code = &memory->code;
    if (address & 1 || address <= code->start || address > code->end)
        return 0;
    uint32_t last = peek(code, address - 2, 2), before = peek(code, address - 4, 2);
    if (peek(code, address - 6, 2) == 0x4EB9) /* jsr to a long address */
        return before << 16 | last;
    if (before == 0x6100 || before == 0x4EBA) /* bsr.w, and jsr relative to the PC */
        return address - 2 + (uint32_t)(int16_t)last;
    if (before == 0x4EB8)
        return last;
    if (last >> 8 == 0x61)
        return address + (uint32_t)(int8_t)last;
    return (last & 0xFFF8) == 0x4E90 || (before & 0xFFE0) == 0x4EA0 || (before & 0xFFF8) == 0x4EB0 ? INDIRECT : 0;
}

static uint32_t return_address(uint32_t slot)
{
    return peek(&memory->stack, slot, 4);
}

static bool may_call(uint32_t address, uint32_t function)
{
    uint32_t callee = callee_before(address);
    return callee == function || callee == INDIRECT;
}

/* Counts the frames after a slot's that were all made by the same call as it was. */
static uint32_t repeats_after(uint32_t slot, const Row *row)
{
    uint32_t count = 0;
    const uint8_t *own = memory->stack.bytes + (slot - memory->stack.start), *next = own;
    for (uint32_t left = memory->stack.end - slot - 4; left >= row->frame_size; left -= row->frame_size, count++) {
        next += row->frame_size;
        if (next[3] != own[3] || next[2] != own[2] || next[1] != own[1] || next[0] != own[0])
            break;
    }
    return count;
}

/* Tells whether the calls from a slot outwards fit together, as far as the table gives the sizes of their frames. */
static bool is_live(uint32_t slot)
{
    for (Row row = row_at(return_address(slot)); row.frame_size && row.kind == FIXED_FRAME;) {
        slot += (1 + repeats_after(slot, &row)) * row.frame_size;
        if (!may_call(return_address(slot), row.function))
            return false;
        row = row_at(return_address(slot));
    }
    return true;
}

/* Gives the first slot from here on with a call of a function, or of code that has no table; or else zero. */
static uint32_t search(uint32_t slot, uint32_t function, bool must_be_live)
{
    for (; slot < memory->stack.end; slot += 2) {
        uint32_t address = return_address(slot), callee = callee_before(address);
        if (!callee || !row_at(address).frame_size)
            continue;
        bool is_external = callee != function && !row_at(callee + 1).function;
        if ((is_external || callee == function) && (!must_be_live || is_live(slot))) {
            if (!function || !may_call(address, function))
                pasc_calls_pass_other(true);
            return slot;
        }
    }
    return 0;
}

/* Gives the slot of the call that led to the function of a row, which is itself called from `slot`; or else zero. */
static uint32_t next_slot(uint32_t slot, const Row *row)
{
    if (row->kind == HANDLER) {
        pasc_calls_pass_other(true);
        return 0;
    }
    slot += row->frame_size;
    if (row->kind == VARYING_FRAME || !may_call(return_address(slot), row->function))
        return search(slot, row->function, true);
    if (row_at(return_address(slot)).frame_size)
        return slot;
    pasc_calls_pass_other(true);
    return search(slot, 0, true);
}

/* Passes the innermost routine where its frame has no known size, and gives the slot of its caller's call. */
static uint32_t leave_unsized(Row row, uint32_t slot)
{
    row.frame_size = 0;
    row.kind = row.kind == HANDLER ? HANDLER : VARYING_FRAME;
    return pass(&row) ? next_slot(slot, &row) : 0;
}

/* Gives the slot of the program's latest call. The library's frames above it may still hold the return address of an
 * earlier one, which would look just as live; but that one had another site. */
static uint32_t call_of_library(uint32_t top)
{
    for (uint32_t slot = top; memory->site && slot + 8 <= memory->stack.end; slot += 2) {
        uint32_t address = return_address(slot);
        if (peek(&memory->stack, slot + 4, 4) == memory->site && callee_before(address) &&
            row_at(address).frame_size && is_live(slot))
            return search(slot, 0, true);
    }
    return search(top, 0, true);
}

void pasc_walk_board_stack(const PascBoardMemory *given, const char *message)
{
    memory = given;
    memset(remembered, 0, sizeof remembered);
    bool is_overflow = pasc_calls_begin(message);
    uint32_t slot = memory->stack.start;
    if (memory->fault && row_at(memory->fault + 1).function) {
        slot = leave_unsized(row_at(memory->fault + 1), slot);
    } else if (is_overflow && !memory->fault) { /* the check has moved the stack pointer to its limit */
        slot = search(memory->stack_limit - OVERFLOW_REPORT_SIZE, 0, false);
        slot = slot ? leave_unsized(row_at(return_address(slot)), slot + 4) : 0;
    } else {
        slot = call_of_library(slot);
    }
    for (uint32_t latest = 0, times = 0; slot;) {
        Row row = row_at(return_address(slot));
        if (!pass(&row))
            break;
        times = row.address == latest ? times + 1 : 0;
        latest = row.address;
        if (times == REPEATS_PASSED && row.kind == FIXED_FRAME) { /* a board would take minutes to pass them all */
            uint32_t count = repeats_after(slot, &row);
            pasc_calls_skip((int32_t)count * calls_in_row);
            slot += count * row.frame_size;
        }
        slot = next_slot(slot, &row);
    }
    pasc_calls_end();
}
