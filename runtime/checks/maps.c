/* Memory for the maps. They are one reservation, which costs nothing until it is touched.
 *
 * Under a limit on the address space there can be no such reservation. The heap then gives up part of its share, and
 * each piece of a map is made when an access to it faults.
 */
#include "maps.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "../host/host.h"

#define MAPS_FLOOR (MAPS_START - MAP_MARGIN)
#define MAPS_SIZE (MAP_MARGIN + 2 * MAP_SPAN + MAP_SPAN / GRAIN + 4 * GB)
#define PIECE (64 * KB)
#define ONES_SIZE MB

static enum { ABSENT, RESERVED, ON_DEMAND } maps;
static struct sigaction other_handler;

void pasc_fail_without_room(void)
{
    pasc_fail(NULL, "there is not enough memory for --full-checks");
}

void *pasc_grown(void *items, size_t item_size, size_t *capacity)
{
    *capacity += *capacity / 2 + 256;
    if (!(items = realloc(items, *capacity * item_size)))
        pasc_fail_without_room();
    return items;
}

static bool map_zeros(uintptr_t start, size_t size, int placement)
{
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | placement;
    void *found = mmap((void *)start, size, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (found != MAP_FAILED && (uintptr_t)found != start) /* an old kernel took the address as a hint */
        munmap(found, size);
    return (uintptr_t)found == start;
}

static void on_fault(int number, siginfo_t *information, void *context)
{
    uintptr_t address = (uintptr_t)information->si_addr, page = (uintptr_t)getpagesize();
    if (information->si_code > 0 && address - MAPS_FLOOR < MAPS_SIZE) {
        if (!map_zeros(address & -PIECE, PIECE, MAP_FIXED_NOREPLACE) &&
            !map_zeros(address & -page, page, MAP_FIXED_NOREPLACE))
            pasc_fail_without_room();
    } else if (other_handler.sa_flags & SA_SIGINFO) {
        other_handler.sa_sigaction(number, information, context);
    } else {
        sigaction(number, &other_handler, NULL);
        raise(number);
    }
}

static void make_on_demand(bool may_shrink_heap)
{
    if (may_shrink_heap) {
        size_t given_up = size_of_range(pasc_layout.heap) / 5 * 3 & -MB;
        munmap(pasc_layout.heap.end -= given_up, given_up);
    }
    struct sigaction own = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
    sigaction(SIGSEGV, &own, &other_handler);
}

void pasc_make_maps(bool may_shrink_heap)
{
    if (maps != ABSENT)
        munmap((void *)MAPS_FLOOR, MAPS_SIZE);
    maps = map_zeros(MAPS_FLOOR, MAPS_SIZE, MAP_FIXED_NOREPLACE) ? RESERVED : ON_DEMAND;
    if (maps == ON_DEMAND) {
        make_on_demand(may_shrink_heap);
    } else {
        madvise((void *)MAPS_FLOOR, MAPS_SIZE, MADV_DONTDUMP);
        madvise((void *)MAPS_FLOOR, MAPS_SIZE, MADV_NOHUGEPAGE); /* they are touched too thinly */
    }
}

/* Sets the bytes at both ends that make up no whole page, and gives the pages between. */
static Range fill_ends(uint8_t *start, size_t size, int byte)
{
    uintptr_t page = (uintptr_t)getpagesize();
    size_t before = MIN(-(uintptr_t)start & (page - 1), size), after = (size - before) & (page - 1);
    memset(start, byte, before);
    memset(start + size - after, byte, after);
    return (Range){start + before, start + size - after};
}

void pasc_clear_map(uint8_t *start, size_t size)
{
    Range pages = fill_ends(start, size, 0);
    size = size_of_range(pages);
    if (maps == ON_DEMAND ? munmap(pages.start, size) != 0 : !map_zeros((uintptr_t)pages.start, size, MAP_FIXED))
        memset(pages.start, 0, size);
}

/* Makes a file of ones in memory, or gives -1. */
static int make_ones(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < ONES_SIZE)
        return -1;
    uint8_t ones[16 * KB];
    memset(ones, 0xFF, sizeof ones);
    int file = memfd_create("pasc-undefined", MFD_CLOEXEC);
    for (size_t done = 0; file >= 0 && done < ONES_SIZE; done += sizeof ones) {
        if (write(file, ones, sizeof ones) != sizeof ones) {
            close(file);
            return -1;
        }
    }
    return file;
}

/* The pages are private views of one file, so the part of a large array that is never used takes no memory. */
void pasc_saturate_map(uint8_t *start, size_t size)
{
    static int ones = -1;
    if (ones < 0)
        ones = make_ones();
    Range pages = fill_ends(start, size, 0xFF);
    for (; pages.start < pages.end; pages.start += size) {
        size = MIN(size_of_range(pages), ONES_SIZE);
        int flags = MAP_PRIVATE | MAP_NORESERVE | MAP_FIXED;
        if (ones < 0 || mmap(pages.start, size, PROT_READ | PROT_WRITE, flags, ones, 0) == MAP_FAILED)
            memset(pages.start, 0xFF, size);
    }
}
