/* Makes one instruction read zeros, in place of an address at which no page can be put.
 *
 * A register of its memory operand is aimed at read-only zeros, the processor takes a single step, and the
 * register is put back. Only x86-64 lets a program step itself.
 */
#include <string.h>
#include <sys/mman.h>

#include "host.h"

#ifdef __x86_64__

enum { NONE = -1, SINGLE_STEP = 0x100, ZEROS_SIZE = 64 * KB };

static const int by_encoding[] = {REG_RAX, REG_RCX, REG_RDX, REG_RBX, REG_RSP, REG_RBP, REG_RSI, REG_RDI,
                                  REG_R8,  REG_R9,  REG_R10, REG_R11, REG_R12, REG_R13, REG_R14, REG_R15};

typedef struct {
    int base, index, shift;
    int32_t displacement;
} Operand;

static PER_THREAD struct {
    bool is_pending;
    int number;
    greg_t original, aimed;
} step;

/* Finds the ModRM byte of an instruction that may load from one place, or gives NULL. `rex` gets the bits X and B. */
static const uint8_t *find_modrm(const uint8_t *code, int *rex)
{
    enum { OPERAND_SIZE = 0x66, REPNE = 0xF2, REP = 0xF3, ESCAPE = 0x0F, VEX2 = 0xC5, VEX3 = 0xC4, EVEX = 0x62 };
    while (*code == OPERAND_SIZE || *code == REPNE || *code == REP)
        code++;
    *rex = (*code & 0xF0) == 0x40 ? *code++ : 0;
    if (*code == VEX2)
        return code + 3;
    if (*code == VEX3 || *code == EVEX) {
        const uint8_t *opcode = code + (*code == VEX3 ? 3 : 4);
        bool is_gather_or_scatter = (code[1] & 7) == 2 && ((*opcode & 0xFC) == 0x90 || (*opcode & 0xFC) == 0xA0);
        *rex = ~code[1] >> 5 & 3;
        return is_gather_or_scatter ? NULL : opcode + 1;
    }
    if (*code == ESCAPE)
        return code + (code[1] == 0x38 || code[1] == 0x3A ? 3 : 2);
    bool is_arithmetic = *code < 0x40 && (*code & 7) < 4, is_move_or_test = *code >= 0x80 && *code <= 0x8B;
    bool is_other = *code == 0x63 || *code == 0x69 || *code == 0x6B || *code == 0xF6 || *code == 0xF7;
    bool is_push = *code == 0xFF && (code[1] >> 3 & 7) == 6;
    return is_arithmetic || is_move_or_test || is_other || is_push ? code + 1 : NULL;
}

static bool decode(const ucontext_t *context, Operand *operand)
{
    int rex;
    const uint8_t *code = find_modrm((const uint8_t *)context->uc_mcontext.gregs[REG_RIP], &rex);
    if (!code || *code >> 6 == 3)
        return false;
    int mode = *code >> 6, base = *code++ & 7;
    *operand = (Operand){.index = NONE};
    if (base == 4) { /* a SIB byte follows */
        int index = (*code >> 3 & 7) | (rex & 2) << 2;
        operand->index = index == 4 ? NONE : by_encoding[index];
        operand->shift = *code >> 6;
        base = *code++ & 7;
    }
    bool has_base = mode != 0 || base != 5;
    operand->base = has_base ? by_encoding[base | (rex & 1) << 3] : NONE;
    if (mode == 1)
        operand->displacement = (int8_t)*code;
    else if (mode == 2 || !has_base)
        memcpy(&operand->displacement, code, sizeof operand->displacement);
    return operand->base != operand->index && (operand->index != NONE || operand->base != REG_RSP);
}

static uintptr_t address_of(Operand operand, const greg_t *registers)
{
    uintptr_t base = operand.base == NONE ? 0 : (uintptr_t)registers[operand.base];
    uintptr_t index = operand.index == NONE ? 0 : (uintptr_t)registers[operand.index];
    return base + (index << operand.shift) + (uintptr_t)(intptr_t)operand.displacement;
}

uintptr_t pasc_operand_address(const ucontext_t *context)
{
    Operand operand;
    return decode(context, &operand) ? address_of(operand, context->uc_mcontext.gregs) : 0;
}

bool pasc_redirect_operand(ucontext_t *context)
{
    static void *zeros = MAP_FAILED;
    if (zeros == MAP_FAILED)
        zeros = mmap(NULL, ZEROS_SIZE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    Operand operand;
    if (zeros == MAP_FAILED || !decode(context, &operand))
        return false;

    /* At the middle, since EVEX scales its displacement; by whole pages, which keeps the alignment. */
    greg_t *registers = context->uc_mcontext.gregs;
    greg_t distance = (greg_t)(((uintptr_t)zeros + ZEROS_SIZE / 2 - address_of(operand, registers)) & -(4 * KB));
    step.number = operand.index == NONE ? operand.base : operand.index;
    step.original = registers[step.number];
    distance >>= operand.index == NONE ? 0 : operand.shift;
    registers[step.number] = step.aimed = (greg_t)((uintptr_t)step.original + (uintptr_t)distance);
    registers[REG_EFL] |= SINGLE_STEP;
    return step.is_pending = true;
}

bool pasc_end_redirection(ucontext_t *context)
{
    if (!step.is_pending)
        return false;
    greg_t *registers = context->uc_mcontext.gregs;
    if (registers[step.number] == step.aimed) /* or else the instruction has put its result there */
        registers[step.number] = step.original;
    registers[REG_EFL] &= ~SINGLE_STEP;
    step.is_pending = false;
    return true;
}

#else

uintptr_t pasc_operand_address(const ucontext_t *context)
{
    (void)context;
    return 0;
}

bool pasc_redirect_operand(ucontext_t *context)
{
    (void)context;
    return false;
}

bool pasc_end_redirection(ucontext_t *context)
{
    (void)context;
    return false;
}

#endif
