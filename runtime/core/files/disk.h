/* The files that a program opens.
 *
 * Code that input and output can reach gets at disk files only through their Device,
 * so that a program without reset and rewrite links on a board without files.
 */
#ifndef PASC_DISK_H
#define PASC_DISK_H

#include "../text/text.h"

#pragma GCC visibility push(hidden)

/* A file variable. As a field of a record it is aligned as on the 68000, or not at all. */
typedef PascFile *FileVariable __attribute__((aligned(PASC_SMALL ? 2 : 1)));

/* What only files that the program opened can do. */
typedef struct {
    Device device;
    void (*get_component)(const PascSite *at, PascFile *file);
    void (*show_component)(const PascSite *at, PascFile *file);
    void (*put_component)(const PascSite *at, PascFile *file);
    void (*write_back)(PascFile *file); /* like drain, but saves a failure for the file's next use */
    void (*discard)(PascFile *file);    /* closes the file and frees its control block */
} DiskDevice;

/* What has happened to a typed file's buffer variable since a seek. */
enum Window {
    NEVER_SOUGHT,
    MOVED_ON,         /* a get or a put has followed */
    AWAITS_FETCH,     /* nothing has */
    FETCHED_IN_PLACE, /* f^ has been used, and so holds the component at which the file still stands */
    NOTHING_TO_FETCH, /* f^ has been used, at the end of the file */
};

/* A file that the program bound or opened. It lives as long as its variable, and outside the heap. */
typedef struct DiskFile {
    PascFile file;
    struct DiskFile *older;
    FileVariable *variable;

    int32_t handle;
    bool writable;
    bool is_kept;         /* a temporary file that is closed, but whose handle still holds its contents */
    uint8_t opening_code; /* why the last opening failed, where that was no run-time error */
    intptr_t origin;    /* the place in the file of the buffer's first byte */
    intptr_t position;  /* the platform's place in the file, or -1 if unknown */
    uint8_t *dirty;     /* the first byte of the buffer that the disk lacks, or NULL */
    int32_t read_size;  /* small after a seek, growing while reads are sequential */
    int32_t failure;    /* of a write, not yet reported */
    const char *reason; /* for that failure */

    uint8_t *component; /* the buffer variable of a typed file */
    int32_t size;
    bool loaded; /* `component` holds what the last get read */
    uint8_t window;
} DiskFile;

static inline DiskFile *as_disk(PascFile *file)
{
    return (DiskFile *)file;
}

static inline const DiskDevice *disk_device(const PascFile *file)
{
    return (const DiskDevice *)file->device;
}

/* Tells a DiskFile from a standard file, whose device cannot both fill and drain. */
static inline bool is_disk_file(const PascFile *file)
{
    return file->device->fill && file->device->drain;
}

/* lifetime.c */
extern DiskFile *pasc_disk_files; /* newest first */
void pasc_list_file(DiskFile *disk); /* adds it, to be closed when its variable or the program ends */

/* stream.c */
void pasc_stream_write_back(PascFile *file);
bool pasc_stream_drain(const PascSite *at, PascFile *file);
bool pasc_stream_fill(const PascSite *at, PascFile *file);
PascFile *pasc_stream_start_writing(const PascSite *at, PascFile *file);
void pasc_stream_start_reading(PascFile *file);
int32_t pasc_stream_take(const PascSite *at, PascFile *file, uint8_t *data, int32_t size);
intptr_t pasc_stream_place(PascFile *file);
bool pasc_stream_move(const PascSite *at, PascFile *file, intptr_t place);

/* typed.c */
void pasc_get_component(const PascSite *at, PascFile *file);
void pasc_show_component(const PascSite *at, PascFile *file);
void pasc_put_component(const PascSite *at, PascFile *file);

/* Moves to item `index`, where each has `size` bytes. Gives false after a failure. */
bool pasc_move_to_item(const PascSite *at, PascFile *file, int32_t index, int32_t size);

/* open.c. Finds a variable's control block, or gives NULL. */
DiskFile *pasc_find_block(FileVariable *variable);

/* Closes what the variable had, and gives it a new name. */
DiskFile *pasc_name_file(const PascSite *at, FileVariable *variable, const uint8_t *name, int32_t length);

#pragma GCC visibility pop

#endif
