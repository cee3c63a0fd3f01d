/* memavail, maxavail and heaperror.
 *
 * Programs allocate until memavail is low, or until their function is called. On the host that would take all of the
 * machine's memory. So once a program asks, it has only as much more as the original had in protected mode.
 */
#include "../../core/memory/heap.h"
#include "callbacks.h"

enum { HEAP_SIZE = 16 << 20, LARGEST_REQUEST = UINT16_MAX };

enum Answer { FAIL, GIVE_NIL, TRY_AGAIN };

static void *heap_error;

int32_t pasc_turbo7_free_bytes(int32_t in_one_block)
{
    pasc_heap_confine(HEAP_SIZE);
    HeapUsage usage = pasc_heap_usage();
    /* To find the largest block takes long, and is no use while any request can be met. */
    if (in_one_block && usage.untouched < LARGEST_REQUEST)
        return (int32_t)pasc_heap_largest_block();
    return (int32_t)MIN(usage.untouched + usage.disposed, INT32_MAX);
}

void *pasc_turbo7_heap_error(void)
{
    pasc_heap_confine(HEAP_SIZE);
    return &heap_error;
}

static int16_t ask_program(int32_t size)
{
    if (!heap_error)
        return FAIL;
    uintptr_t withheld = pasc_heap_withheld;
    int16_t answer = call_function(heap_error, (uint16_t)MIN(size, LARGEST_REQUEST));
    /* The full checks keep a freed block while anything points to it, so fresh memory takes its place. */
    intptr_t newly_withheld = (intptr_t)(pasc_heap_withheld - withheld);
    if (newly_withheld > 0)
        pasc_heap_widen((uintptr_t)newly_withheld);
    return answer;
}

int32_t pasc_turbo7_make_room(const PascSite *at, int32_t size)
{
    int16_t answer;
    while ((answer = ask_program(size)) == TRY_AGAIN) {
        void *block = pasc_new(size);
        if (block) {
            pasc_dispose(at, block, size);
            return true;
        }
    }
    if (answer == GIVE_NIL)
        return false;
    pasc_failure.code = AS_DOS_CODE | DOS_HEAP;
    pasc_fail_value(at, "there is no memory left for a block of \1 bytes", NULL, size);
}

void *pasc_turbo7_heap_origin(void)
{
    HeapUsage usage = pasc_heap_usage();
    return (uint8_t *)pasc_mark() - (usage.used + usage.disposed);
}

void pasc_restart_turbo7_heap(void)
{
    heap_error = NULL;
}
