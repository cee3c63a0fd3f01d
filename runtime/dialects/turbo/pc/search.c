/* Finding files by a mask.
 *
 * A search keeps the name that it found last, and each step lists the folder again for the next in order. So nothing is
 * left open by a search that is dropped, and files may come and go meanwhile. Names that DOS could not have are
 * not seen.
 */
#include "../../../core/memory/heap.h"
#include "machine.h"

#if !PASC_SMALL
enum { STEM = 8, EXTENSION = 3 };

/* A name as a folder of DOS holds it: in capitals, with each part padded by blanks. */
typedef struct {
    uint8_t letters[STEM + EXTENSION];
} Name;

/* What is looked for. Searches that ask the same share one. */
typedef struct Query {
    struct Query *older;
    uint32_t number;
    Name mask;
    char folder[NAME_SIZE]; /* from the root, and with a last slash */
} Query;

typedef struct __attribute__((packed)) {
    uint32_t query;
    uint8_t attributes;
    Name last;
} State;

typedef struct {
    const Query *query;
    const State *state;
    Name best;
    char entry[sizeof(Name) + 2]; /* the host's spelling of the best so far, or empty */
} Step;

static Query *queries;

/* Copies one part of a name, and gives the rest. In a mask, a star stands for the rest of its part. */
static const char *take_part(const char *text, uint8_t *part, int32_t size, bool *fits)
{
    int32_t length = 0;
    memset(part, ' ', (size_t)size);
    for (; *text && *text != '.'; text++) {
        *fits &= length < size && *text != ' ';
        if (*text == '*')
            while (length < size)
                part[length++] = '?';
        else if (length < size)
            part[length++] = capital((uint8_t)*text);
    }
    return text;
}

/* Converts a name or a mask, and tells whether DOS could have it as it is. */
static bool to_name(const char *text, Name *name)
{
    int32_t length = text_length(text);
    bool fits = *text != '.';
    if (length <= 2 && !memcmp(text, "..", (size_t)length)) {
        memset(name, ' ', sizeof *name);
        memcpy(name, text, (size_t)length);
        return true;
    }
    text = take_part(text, name->letters, STEM, &fits);
    return !*take_part(text + (*text == '.'), name->letters + STEM, EXTENSION, &fits) && fits;
}

static bool matches(const Name *name, const Name *mask)
{
    for (size_t i = 0; i < sizeof *name; i++)
        if (mask->letters[i] != '?' && mask->letters[i] != name->letters[i])
            return false;
    return true;
}

static void consider(const char *entry, void *context)
{
    Step *step = context;
    Name name;
    bool is_root = !step->query->folder[1];
    if (text_length(entry) >= (int32_t)sizeof step->entry || !to_name(entry, &name) || (is_root && *entry == '.'))
        return;
    if (matches(&name, &step->query->mask) && memcmp(&name, &step->state->last, sizeof name) > 0 &&
        (!*step->entry || memcmp(&name, &step->best, sizeof name) < 0)) {
        step->best = name;
        memcpy(step->entry, entry, (size_t)text_length(entry) + 1);
    }
}

static int32_t describe(const char *name, PascSearch *found)
{
    PascFileFacts facts;
    int32_t failure = pasc_disk_describe(name, &facts);
    if (failure)
        return pasc_dos_error(failure, name);
    PascMoment when = facts.changed.year < 1980 ? (PascMoment){1980, 1, 1, 0} : facts.changed;
    uint32_t seconds = (uint32_t)when.milliseconds / 1000;
    uint32_t date = (uint32_t)((when.year - 1980) << 9 | when.month << 5 | when.day);
    found->stamp = date << 16 | seconds / 3600 << 11 | seconds / 60 % 60 << 5 | seconds % 60 / 2;
    found->size = facts.is_folder ? 0 : (uint32_t)MIN(facts.size, INT32_MAX);
    int32_t protection = facts.is_read_only ? PASC_DOS_READ_ONLY : 0;
    found->attributes = facts.is_folder ? PASC_DOS_FOLDER : PASC_DOS_ARCHIVE | protection;
    return 0;
}

int32_t pasc_pc_describe(const uint8_t *text, int32_t length, PascSearch *found)
{
    char name[NAME_SIZE];
    pasc_host_name(text, length, name);
    pasc_flush();
    return describe(name, found);
}

int32_t pasc_pc_find_next(PascSearch *search)
{
    State *state = (State *)search->state;
    const Query *query = queries;
    while (query && query->number != state->query)
        query = query->older;
    while (query && state->attributes != PASC_DOS_LABEL) { /* no disk has a label */
        Step step = {.query = query, .state = state};
        pasc_folder_list(query->folder, consider, &step);
        if (!*step.entry)
            break;
        state->last = step.best;

        char path[NAME_SIZE + sizeof step.entry];
        int32_t length = text_length(query->folder);
        memcpy(path, query->folder, (size_t)length);
        memcpy(path + length, step.entry, sizeof step.entry);
        PascSearch found = *search;
        if (describe(path, &found) || found.attributes & PASC_DOS_FOLDER & ~state->attributes)
            continue;
        memset(found.name, 0, sizeof found.name);
        for (int32_t i = 0; step.entry[i]; i++)
            found.name[i] = (char)capital((uint8_t)step.entry[i]);
        *search = found;
        return 0;
    }
    return PASC_DOS_NO_MORE_FILES;
}

const uint8_t *pasc_padded_name(const PascSearch *search)
{
    return ((const State *)search->state)->last.letters;
}

/* Gives the number of a query, or zero if there is no memory for it. */
static uint32_t number_of(const Query *wanted)
{
    Query *query = queries;
    while (query && (memcmp(&query->mask, &wanted->mask, sizeof(Name)) ||
                     memcmp(query->folder, wanted->folder, NAME_SIZE)))
        query = query->older;
    if (!query && (query = pasc_own_allocate(sizeof *query))) {
        *query = *wanted;
        query->older = queries;
        query->number = queries ? queries->number + 1 : 1;
        queries = query;
    }
    return query ? query->number : 0;
}

int32_t pasc_pc_find_first(const uint8_t *text, int32_t length, int32_t attributes, PascSearch *search)
{
    char name[NAME_SIZE];
    pasc_host_name(text, length, name);
    int32_t given = text_length(name), start = 0;
    while (given > 0 && name[given - 1] != '/')
        given--;

    Query wanted = {0};
    to_name(name + given, &wanted.mask);
    if (*name != '/' && pasc_folder_current(wanted.folder, NAME_SIZE - 1) == 0)
        start = text_length(wanted.folder);
    if (start > 1)
        wanted.folder[start++] = '/';
    if (start + given >= NAME_SIZE)
        return PASC_DOS_NO_FOLDER;
    memcpy(wanted.folder + start, name, (size_t)given);
    PascFileFacts facts;
    if (pasc_disk_describe(wanted.folder, &facts))
        return PASC_DOS_NO_FOLDER;

    pasc_flush(); /* so that open files have their sizes */
    *(State *)search->state = (State){.query = number_of(&wanted), .attributes = (uint8_t)attributes};
    return pasc_pc_find_next(search);
}
#endif
