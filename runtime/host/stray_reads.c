/* Lets an unchecked read outside an array go on, even where there is no memory. Compiled code pays nothing for it. */
#include <sys/mman.h>
#include <unistd.h>

#include "host.h"

#define REACH (1024 * GB) /* of a 32-bit index, with elements of 512 bytes */

/* Pages of zeros, where nothing was mapped. The oldest goes, so a long scan cannot use up the address space. */
static void *lent[64];
static size_t next_lent;

typedef enum { READ, NOT_READ, UNKNOWN } Access;

#if defined(__x86_64__)
static Access access_of(const ucontext_t *context)
{
    enum { STACK_FAULT = 12, PROTECTION_FAULT = 13, PAGE_FAULT = 14, BY_WRITE = 2, BY_FETCH = 16 };
    const greg_t *registers = context->uc_mcontext.gregs;
    if (registers[REG_TRAPNO] == PAGE_FAULT)
        return registers[REG_ERR] & (BY_WRITE | BY_FETCH) ? NOT_READ : READ;
    /* For an address beyond 47 bits, the processor tells neither the address nor the access. */
    return registers[REG_TRAPNO] == STACK_FAULT || registers[REG_TRAPNO] == PROTECTION_FAULT ? UNKNOWN : NOT_READ;
}
#elif defined(__aarch64__)
static Access access_of(const ucontext_t *context)
{
    enum { SYNDROME_RECORD = 0x45535201, DATA_ABORT = 0x24, BY_WRITE = 0x40, STATUS = 0x3F, LAST_PAGE_FAULT = 0x0F };
    const struct {
        uint32_t kind, size;
        uint64_t syndrome;
    } *record = (const void *)context->uc_mcontext.__reserved;
    while (record->kind && record->kind != SYNDROME_RECORD)
        record = (const void *)((const uint8_t *)record + record->size);
    uint32_t syndrome = record->kind ? (uint32_t)record->syndrome : 0;
    bool is_page_fault = syndrome >> 26 == DATA_ABORT && (syndrome & STATUS) <= LAST_PAGE_FAULT;
    return is_page_fault && !(syndrome & BY_WRITE) ? READ : NOT_READ;
}
#else
static Access access_of(const ucontext_t *context)
{
    (void)context;
    return NOT_READ;
}
#endif

/* Tells whether an index could have led here from a variable. A thread's stack lies among the system's libraries. */
static bool is_within_reach(uintptr_t address)
{
    if (is_near(address, 0, NEAR_NIL))
        return false;
    for (const Image *image = pasc_images(); image->range.start; image++)
        if (is_near(address, (uintptr_t)image->range.start, REACH + size_of_range(image->range)))
            return true;
    const Range others[] = {pasc_layout.stack, pasc_layout.heap, pasc_process_stack};
    for (size_t i = 0; i < sizeof others / sizeof others[0]; i++)
        if (others[i].start && is_near(address, (uintptr_t)others[i].start, REACH + size_of_range(others[i])))
            return true;
    return false;
}

static void take_back(void **page)
{
    if (*page)
        munmap(*page, (size_t)getpagesize());
    *page = NULL;
}

static bool lend(void *page)
{
    void **slot = &lent[next_lent++ % (sizeof lent / sizeof lent[0])];
    take_back(slot);
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE;
    void *start = mmap(page, (size_t)getpagesize(), PROT_READ, flags, -1, 0);
    *slot = start == MAP_FAILED ? NULL : start;
    return start == page;
}

/* Makes the faulting page readable, and tells whether it could. The page never becomes writable: a stray store is
 * still an error, and a guard zone still guards. */
static bool make_readable(int number, const siginfo_t *information)
{
    size_t size = (size_t)getpagesize();
    void *page = (void *)((uintptr_t)information->si_addr & -size);
    if (number == SIGSEGV && information->si_code == SEGV_MAPERR)
        return lend(page);
    return number == SIGSEGV && information->si_code == SEGV_ACCERR && mprotect(page, size, PROT_READ) == 0;
}

bool pasc_answer_stray_read(int number, const siginfo_t *information, ucontext_t *context)
{
    bool was_sent = information->si_code <= 0;
    if ((number != SIGSEGV && number != SIGBUS) || was_sent)
        return false;
    switch (access_of(context)) {
    case READ:
        return is_within_reach((uintptr_t)information->si_addr) &&
               (make_readable(number, information) || pasc_redirect_operand(context));
    case UNKNOWN:
        return is_within_reach(pasc_operand_address(context)) && pasc_redirect_operand(context);
    default:
        return false;
    }
}

void pasc_take_back_lent_pages(void)
{
    for (size_t i = 0; i < sizeof lent / sizeof lent[0]; i++)
        take_back(&lent[i]);
}
