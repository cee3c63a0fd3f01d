/* Motorola Pascal's resource names, scratch files and positions. */
#include "../../core/files/disk.h"
#include "motorola.h"

typedef struct {
    const uint8_t *text;
    int32_t length;
} Name;

static bool is_one_of(uint8_t character, const char *choices)
{
    while (*choices && *choices != capital(character))
        choices++;
    return *choices;
}

static Name trimmed(const uint8_t *text, int32_t length)
{
    for (; length > 0 && *text == ' '; length--)
        text++;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return (Name){text, length};
}

/* Fails on an unknown option. The known ones chose how MDOS stored a file, and have no effect here. */
static void check_options(const PascSite *at, const uint8_t *option, const uint8_t *end)
{
    for (bool in_allocation = false; option < end; option++) {
        in_allocation = capital(*option) == 'I' || (in_allocation && is_digit(*option));
        if (!in_allocation && !is_one_of(*option, "WDSCNFR012357, "))
            pasc_fail_value(at, "\1 is not an option of a resource name", "'", *option);
    }
}

static bool is_device(Name name)
{
    static const char devices[] = "CNLPCPCR"; /* console, line printer, console punch, console reader */
    for (const char *device = devices; name.length == 3 && *device; device += 2)
        if (capital(name.text[1]) == device[0] && capital(name.text[2]) == device[1])
            return true;
    return false;
}

static Name file_name(const PascSite *at, const uint8_t *resource, int32_t length)
{
    int32_t stop = 0;
    while (stop < length && resource[stop] != ';')
        stop++;
    if (stop < length)
        check_options(at, resource + stop + 1, resource + length);
    Name name = trimmed(resource, stop);
    if (name.length >= 2 && name.text[name.length - 2] == ':' && is_digit(name.text[name.length - 1]))
        name.length -= 2;
    if (name.length == 0 || name.text[0] != '#')
        return name;
    if (!is_device(name))
        pasc_fail(at, "there is no such device; the devices are #CN, #LP, #CP and #CR");
    return (Name){(const uint8_t *)"CON:", 4};
}

void pasc_resource_reset(const PascSite *at, FileVariable *file, int32_t mode, int32_t size, const uint8_t *resource,
                         int32_t length)
{
    Name name = file_name(at, resource, length);
    pasc_reset_named(at, file, mode, size, name.text, name.length);
}

void pasc_resource_rewrite(const PascSite *at, FileVariable *file, int32_t mode, int32_t size, const uint8_t *resource,
                           int32_t length)
{
    Name name = file_name(at, resource, length);
    pasc_rewrite_named(at, file, mode, size, name.text, name.length);
}

void pasc_scratch_reset(const PascSite *at, FileVariable *file, int32_t mode, int32_t size)
{
    if (!is_open(*file))
        pasc_rewrite(at, file, mode, size);
    pasc_reset(at, file, mode, size);
}

int32_t pasc_file_position(const PascSite *at, PascFile *file)
{
    if (!is_open(file)) /* an empty scratch file */
        return 1;
    if (file->console)
        file = file->state == READING ? &pasc_standard_input : &pasc_standard_output;
    intptr_t place = (is_disk_file(file) ? as_disk(file)->origin : file->passed) + (file->next - file->buffer);
    /* A component that is being read has been fetched already. */
    intptr_t position = file->mode & PASC_TEXT ? place + 1 : place / as_disk(file)->size + !as_disk(file)->loaded;
    if (position > INT16_MAX)
        pasc_file_fail(at, file, PASC_IO_BAD_SEEK, "the position in \1 is too large for an integer", NULL);
    return (int32_t)position;
}
