/* chain and execute: starting another program in this one's place.
 *
 * It inherits some bytes: the count of those of standard input that were read ahead, those bytes, and then the global
 * variables, one after another.
 */
#include "../../core/memory/heap.h"
#include "library.h"

#if !PASC_SMALL
/* The variables that are being handed on, or what is left of those that were. */
static struct {
    uint8_t *bytes;
    int32_t size, room;
} outgoing, incoming;

static uint8_t *allocate(int32_t size)
{
    uint8_t *bytes = pasc_own_allocate(size);
    if (!bytes)
        pasc_fail(NULL, "there is not enough memory to start another program");
    return bytes;
}

void *pasc_turbo_hand_on(int32_t size)
{
    if (outgoing.size + size > outgoing.room) {
        int32_t room = 2 * outgoing.size + size;
        uint8_t *larger = allocate(room);
        if (outgoing.size)
            memcpy(larger, outgoing.bytes, (size_t)outgoing.size);
        pasc_own_free(outgoing.bytes, outgoing.room);
        outgoing.bytes = larger;
        outgoing.room = room;
    }
    outgoing.size += size;
    return outgoing.bytes + outgoing.size - size;
}

static void start(const char *stem, int32_t variables)
{
    PascFile *input = &pasc_standard_input;
    int32_t unread = (int32_t)(input->end - input->next), size = (int32_t)sizeof unread + unread + variables;
    uint8_t *bytes = allocate(size);
    memcpy(bytes, &unread, sizeof unread);
    memcpy(bytes + sizeof unread, input->next, (size_t)unread);
    if (variables)
        memcpy(bytes + sizeof unread + unread, outgoing.bytes, (size_t)variables);
    pasc_finish();
    pasc_program_replace(stem, bytes, size);
}

void pasc_turbo_start_program(const PascSite *at, PascFile *file)
{
    int32_t variables = outgoing.size;
    outgoing.size = 0;
    if (!io_is_allowed(at))
        return;
    if (!file || !file->named) {
        pasc_io_fail(at, NO_SUCH_FILE, "the file has no name; assign one first");
        return;
    }
    char name[NAME_SIZE], stem[NAME_SIZE];
    int32_t length = text_length(file->name), end = length;
    memcpy(name, file->name, (size_t)length + 1);
    memcpy(stem, file->name, (size_t)length + 1);
    while (end > 0 && stem[end] != '.' && stem[end] != '/')
        end--;
    if (stem[end] == '.')
        stem[end] = '\0';

    PascFileFacts facts;
    pasc_disk_respell(name);
    if (pasc_program_exists(stem)) {
        start(stem, variables);
        pasc_file_fail(at ? at : &pasc_nowhere, &(PascFile){.name = name, .named = true}, NO_SUCH_FILE,
                       "cannot start \1: \1", pasc_failure_reason());
    } else if (pasc_disk_describe(name, &facts) == 0) {
        pasc_file_fail(at ? at : &pasc_nowhere, file, NO_SUCH_FILE,
                       "\1 is 8086 code, which pasc cannot run; build that program from its source", NULL);
    } else {
        pasc_file_fail(at, file, NO_SUCH_FILE, "cannot start \1: \1", "there is no program of that name");
    }
}

int32_t pasc_turbo_was_started(void)
{
    PascFile *input = &pasc_standard_input;
    int32_t size, unread;
    uint8_t *bytes = pasc_program_inheritance(&size);
    if (!bytes || size < (int32_t)sizeof unread)
        return false;
    memcpy(&unread, bytes, sizeof unread);
    size -= (int32_t)sizeof unread;
    if (unread < 0 || unread > size || unread > input->buffer_end - input->buffer)
        return false;
    memcpy(input->buffer, bytes + sizeof unread, (size_t)unread);
    input->next = input->buffer;
    input->end = input->read_limit = input->buffer + unread;
    if (unread)
        input->encoding = BYTES;
    incoming.bytes = bytes + sizeof unread + unread;
    incoming.size = size - unread;
    return true;
}

void *pasc_turbo_take_over(int32_t size)
{
    if (size > incoming.size) {
        incoming.size = 0;
        return NULL;
    }
    incoming.bytes += size;
    incoming.size -= size;
    return incoming.bytes - size;
}
#endif
