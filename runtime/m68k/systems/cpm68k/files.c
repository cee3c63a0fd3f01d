/* Files of bytes over CP/M's records of 128. */
#include "bdos.h"

enum { FILE_LIMIT = 8, RECORD_SIZE = 128, NO_RECORD = -1, BDOS_FAILED = 0xFF };

typedef struct {
    uint8_t drive, name[8], type[3];
} FileName;

typedef struct {
    FileName name;
    uint8_t bookkeeping[20];
    uint32_t record; /* the top byte is the BDOS's current record; the rest is the random record */
} ControlBlock;

_Static_assert(sizeof(ControlBlock) == 36, "the layout is the BDOS's");

/* CP/M keeps a length only in whole records. A closed File therefore stays until it is needed
 * again, so that a program that reopens what it wrote finds the exact end. */
typedef struct {
    ControlBlock control;
    int32_t position, length;
    int32_t buffered; /* the record in `buffer` */
    uint8_t buffer[RECORD_SIZE];
    uint8_t open, dirty, temporary, access;
} File;

static File files[FILE_LIMIT];

static int32_t records_in(int32_t length)
{
    return (uint32_t)(length + RECORD_SIZE - 1) / RECORD_SIZE;
}

/* ---- Names -------------------------------------------------------------- */

static uint8_t upper_case(uint8_t letter)
{
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
}

static int is_name_character(uint8_t character)
{
    for (const char *reserved = "<>.,;:=?*[]/\\|"; *reserved; reserved++)
        if (character == *reserved)
            return 0;
    return character > ' ' && character < 127;
}

static const char *parse_field(const char *text, uint8_t *field, int size)
{
    while (size--)
        *field++ = is_name_character(*text) ? upper_case(*text++) : ' ';
    return text;
}

/* Parses D:NAME.TYP. A longer name is refused, since cutting it could overwrite another file. */
static int parse_name(const char *text, FileName *name)
{
    name->drive = 0;
    if (text[0] && text[1] == ':') {
        name->drive = upper_case(text[0]) - 'A' + 1;
        if (name->drive < 1 || name->drive > 16)
            return 0;
        text += 2;
    }
    text = parse_field(text, name->name, sizeof name->name);
    text = parse_field(text + (*text == '.'), name->type, *text == '.' ? sizeof name->type : 0);
    return *text == 0 && name->name[0] != ' ';
}

static int start_control_block(ControlBlock *control, const char *name)
{
    memset(control, 0, sizeof *control);
    memset(control->name.type, ' ', sizeof control->name.type);
    return parse_name(name, &control->name);
}

/* Tells whether a file has this name, apart from the top bits, where the BDOS keeps its attributes. */
static int has_name(const File *file, const FileName *name)
{
    const uint8_t *left = &file->control.name.drive, *right = &name->drive;
    for (size_t index = 0; index < sizeof *name; index++)
        if ((left[index] ^ right[index]) & 0x7F)
            return 0;
    return 1;
}

/* ---- The record buffer -------------------------------------------------- */

static uint8_t transfer(File *file, enum BdosFunction function)
{
    file->control.record = (file->control.record & 0xFF000000) | file->buffered;
    bdos(BDOS_SET_BUFFER, file->buffer);
    return bdos(function, &file->control);
}

static int32_t write_back(File *file)
{
    if (!file->dirty)
        return 0;
    file->dirty = 0;
    return transfer(file, BDOS_WRITE_RANDOM) ? PASC_DISK_FULL : 0;
}

/* Finds the byte at the file's position, or gives NULL if the record that had the buffer could not be written. */
static uint8_t *current_byte(File *file)
{
    int32_t record = (uint32_t)file->position / RECORD_SIZE;
    if (record != file->buffered) {
        if (write_back(file) < 0)
            return NULL;
        file->buffered = record;
        if (record >= records_in(file->length) || transfer(file, BDOS_READ_RANDOM))
            memset(file->buffer, file->access & PASC_DISK_TEXT ? CONTROL_Z : 0, RECORD_SIZE);
    }
    return &file->buffer[(uint32_t)file->position % RECORD_SIZE];
}

static int put_byte(File *file, uint8_t value)
{
    uint8_t *byte = current_byte(file);
    if (!byte)
        return 0;
    *byte = value;
    file->dirty = 1;
    if (++file->position > file->length)
        file->length = file->position;
    return 1;
}

/* ---- Opening and closing ------------------------------------------------ */

static File *free_file(const FileName *name)
{
    File *choice = NULL;
    for (File *file = files; file < files + FILE_LIMIT; file++) {
        if (file->open)
            continue;
        if (has_name(file, name))
            return file;
        if (!choice || (choice->length && !file->length))
            choice = file;
    }
    return choice;
}

static int32_t create(File *file)
{
    memset(file->control.bookkeeping, 0, sizeof file->control.bookkeeping);
    file->control.record = 0;
    file->length = 0;
    bdos(BDOS_DELETE, &file->control); /* or the directory would hold the name twice */
    return bdos(BDOS_CREATE, &file->control) == BDOS_FAILED ? PASC_DISK_FULL : 0;
}

static int32_t open_existing(File *file)
{
    if (bdos(BDOS_OPEN, &file->control) == BDOS_FAILED)
        return PASC_NOT_FOUND;
    if (file->control.name.type[0] & 0x80 && file->access & PASC_DISK_WRITE)
        return PASC_DENIED;

    ControlBlock probe = {.name = file->control.name};
    bdos(BDOS_FILE_SIZE, &probe);
    int32_t records = probe.record & 0xFFFFFF;
    if (records != records_in(file->length))
        file->length = records * RECORD_SIZE;
    return 0;
}

int32_t pasc_disk_open(const char *name, int32_t access)
{
    ControlBlock control;
    if (!start_control_block(&control, name ? name : "PASC0.$$$"))
        return PASC_BAD_NAME;
    File *file = free_file(&control.name);
    if (!file)
        return PASC_FAILED;
    if (!name)
        control.name.name[4] += file - files;

    if (!has_name(file, &control.name))
        file->length = 0;
    file->control = control;
    file->position = 0;
    file->buffered = NO_RECORD;
    file->temporary = !name;
    file->access = access;

    int32_t outcome = access & PASC_DISK_CREATE ? create(file) : open_existing(file);
    file->open = outcome == 0;
    return file->open ? file - files : outcome;
}

int32_t pasc_disk_close(int32_t handle)
{
    File *file = &files[handle];
    int32_t outcome = write_back(file);
    if (bdos(BDOS_CLOSE, &file->control) == BDOS_FAILED)
        outcome = PASC_FAILED;
    if (file->temporary) {
        bdos(BDOS_DELETE, &file->control);
        file->length = 0;
    }
    file->open = 0;
    return outcome;
}

int32_t pasc_disk_remove(const char *name)
{
    ControlBlock control;
    if (!start_control_block(&control, name))
        return PASC_BAD_NAME;
    return bdos(BDOS_DELETE, &control) == BDOS_FAILED ? PASC_NOT_FOUND : 0;
}

/* Renames through the BDOS, which takes the new name 16 bytes into the control block. */
int32_t pasc_disk_rename(const char *name, const char *new_name)
{
    ControlBlock control, renamed;
    if (!start_control_block(&control, name) || !start_control_block(&renamed, new_name))
        return PASC_BAD_NAME;
    memcpy((uint8_t *)&control + 16, &renamed.name, sizeof renamed.name);
    return bdos(BDOS_RENAME, &control) == BDOS_FAILED ? PASC_NOT_FOUND : 0;
}

intptr_t pasc_disk_length(int32_t handle)
{
    return files[handle].length;
}

int32_t pasc_disk_empty(int32_t handle)
{
    File *file = &files[handle];
    file->dirty = 0;
    file->buffered = NO_RECORD;
    bdos(BDOS_CLOSE, &file->control);
    return create(file);
}

int32_t pasc_disk_truncate(int32_t handle, intptr_t length)
{
    return pasc_truncate_by_copying(handle, length);
}

/* ---- Reading and writing ------------------------------------------------ */

int32_t pasc_disk_read(int32_t handle, uint8_t *data, int32_t size)
{
    File *file = &files[handle];
    int32_t count = 0;
    for (; count < size && file->position < file->length; file->position++) {
        uint8_t *byte = current_byte(file);
        if (!byte)
            return PASC_DISK_FULL;
        data[count++] = *byte;
    }
    return count;
}

int32_t pasc_disk_write(int32_t handle, const uint8_t *data, int32_t size)
{
    File *file = &files[handle];
    if (!(file->access & PASC_DISK_WRITE))
        return PASC_DENIED;

    /* A gap is filled, because CP/M would leave in it whatever was on the disk. */
    int32_t start = file->position;
    if (start > file->length)
        file->position = file->length;
    while (file->position < start)
        if (!put_byte(file, 0))
            return PASC_DISK_FULL;

    for (const uint8_t *end = data + size; data < end; data++) {
        if (*data == '\n' && file->access & PASC_DISK_TEXT && !put_byte(file, '\r'))
            return PASC_DISK_FULL;
        if (!put_byte(file, *data))
            return PASC_DISK_FULL;
    }
    return 0;
}

int32_t pasc_disk_seek(int32_t handle, intptr_t position)
{
    files[handle].position = position;
    return 0;
}
