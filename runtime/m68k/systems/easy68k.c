/* The EASy68K simulator: the task is in d0, and trap #15 calls it. */
#include "board.h"

enum Task {
    GET = 5,
    PUT = 6,
    POLL = 7,
    TIME = 8,
    EXIT = 9,
    SET_ECHO = 12,
    OPEN = 51,
    CREATE,
    READ,
    WRITE,
    SEEK,
    CLOSE,
    DELETE,
};

enum Status { DONE, END_OF_FILE, ERROR, READ_ONLY };

typedef struct {
    uint16_t status;
    int32_t d1, d2;
} Answer;

static inline __attribute__((always_inline)) Answer run(enum Task task, int32_t first, int32_t second,
                                                        const void *address)
{
    register int32_t d0 __asm__("d0") = task, d1 __asm__("d1") = first, d2 __asm__("d2") = second;
    register const void *a1 __asm__("a1") = address;
    __asm__ volatile("trap #15" : "+d"(d0), "+d"(d1), "+d"(d2), "+a"(a1) : : "memory", "cc");
    return (Answer){d0, d1, d2};
}

REPLACEABLE void board_put(int byte)
{
    run(PUT, byte, 0, NULL);
}

REPLACEABLE int board_get(void)
{
    run(SET_ECHO, 0, 0, NULL);
    return (uint8_t)run(GET, 0, 0, NULL).d1;
}

REPLACEABLE int board_poll(void)
{
    return (uint8_t)run(POLL, 0, 0, NULL).d1;
}

REPLACEABLE uint32_t pasc_entropy(void)
{
    return run(TIME, 0, 0, NULL).d1;
}

REPLACEABLE void board_exit(int status)
{
    (void)status;
    for (;;)
        run(EXIT, 0, 0, NULL);
}

/* ---- Files -------------------------------------------------------------- */

enum { FILE_LIMIT = 8, NAME_SIZE = 256 };

typedef struct {
    int32_t id, position;
    uint8_t open, temporary;
    char name[NAME_SIZE];
} File;

static File files[FILE_LIMIT];

static int32_t outcome_of(Answer answer)
{
    return answer.status == DONE ? 0 : answer.status == READ_ONLY ? PASC_DENIED : PASC_FAILED;
}

static int32_t open_named(File *file, int32_t access)
{
    int creating = access & PASC_DISK_CREATE;
    Answer answer = run(creating ? CREATE : OPEN, 0, 0, file->name);
    if (answer.status != DONE && answer.status != READ_ONLY)
        return creating ? PASC_FAILED : PASC_NOT_FOUND;
    if (answer.status == READ_ONLY && access & PASC_DISK_WRITE) {
        run(CLOSE, answer.d1, 0, NULL);
        return PASC_DENIED;
    }
    file->id = answer.d1;
    file->position = 0;
    return 0;
}

int32_t pasc_disk_open(const char *name, int32_t access)
{
    int32_t handle = 0;
    while (files[handle].open)
        if (++handle == FILE_LIMIT)
            return PASC_FAILED;
    File *file = &files[handle];

    file->temporary = !name;
    if (file->temporary)
        name = "pasc0.$$$";
    for (int length = 0; (file->name[length] = name[length]);)
        if (++length == NAME_SIZE)
            return PASC_BAD_NAME;
    if (file->temporary)
        file->name[4] += handle;

    int32_t outcome = open_named(file, access);
    file->open = outcome == 0;
    return file->open ? handle : outcome;
}

/* Reads or writes at the file's position. EASy68K passes both to C's streams, which need a seek between the two. */
static Answer transfer(enum Task task, File *file, const uint8_t *data, int32_t size)
{
    Answer answer = run(SEEK, file->id, file->position, NULL);
    if (answer.status == DONE)
        answer = run(task, file->id, size, data);
    if (answer.status == DONE)
        file->position += answer.d2;
    return answer;
}

int32_t pasc_disk_read(int32_t handle, uint8_t *data, int32_t size)
{
    Answer answer = transfer(READ, &files[handle], data, size);
    return answer.status == DONE ? answer.d2 : answer.status == END_OF_FILE ? 0 : PASC_FAILED;
}

int32_t pasc_disk_write(int32_t handle, const uint8_t *data, int32_t size)
{
    File *file = &files[handle];
    int32_t outcome = size ? outcome_of(transfer(WRITE, file, data, size)) : 0;
    run(SEEK, file->id, file->position, NULL); /* flushes the stream, so that another reader sees the data */
    return outcome;
}

int32_t pasc_disk_seek(int32_t handle, intptr_t position)
{
    files[handle].position = position;
    return 0;
}

int32_t pasc_disk_empty(int32_t handle)
{
    run(CLOSE, files[handle].id, 0, NULL);
    return open_named(&files[handle], PASC_DISK_WRITE | PASC_DISK_CREATE);
}

int32_t pasc_disk_truncate(int32_t handle, intptr_t length)
{
    return pasc_truncate_by_copying(handle, length);
}

int32_t pasc_disk_close(int32_t handle)
{
    File *file = &files[handle];
    file->open = 0;
    int32_t outcome = outcome_of(run(CLOSE, file->id, 0, NULL));
    if (file->temporary)
        pasc_disk_remove(file->name);
    return outcome;
}

int32_t pasc_disk_remove(const char *name)
{
    return outcome_of(run(DELETE, 0, 0, name));
}
