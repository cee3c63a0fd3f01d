/* Where the process has code, constants and global variables that Pascal may take the address of. */
#include <link.h>
#include <malloc.h>
#include <string.h>
#include <unistd.h>

#include "host.h"

enum { MOST_IMAGES = 255 };

static Image images[MOST_IMAGES + 1];
static int count;
static unsigned long long changes_seen; /* by the dynamic linker */
static Range jit_image;
static uint8_t *c_heap_start;

static Range extent(const struct dl_phdr_info *object)
{
    uintptr_t start = UINTPTR_MAX, end = 0;
    for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++) {
        if (part->p_type == PT_LOAD && part->p_vaddr < start)
            start = part->p_vaddr;
        if (part->p_type == PT_LOAD && part->p_vaddr + part->p_memsz > end)
            end = part->p_vaddr + part->p_memsz;
    }
    return (Range){(uint8_t *)(object->dlpi_addr + start), (uint8_t *)(object->dlpi_addr + end)};
}

static bool is_system_library(const char *path)
{
    static const char *const beginnings[] = {"libc.so", "libm.so", "libpthread.so", "ld-linux", "linux-vdso"};
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    for (size_t i = 0; i < sizeof beginnings / sizeof beginnings[0]; i++)
        if (strncmp(name, beginnings[i], strlen(beginnings[i])) == 0)
            return true;
    return false;
}

static int add(struct dl_phdr_info *object, size_t size, void *unused)
{
    (void)size, (void)unused;
    Image image = {extent(object), is_system_library(object->dlpi_name)};
    bool is_the_compiler = jit_image.start && !image.is_system && !contains(image.range, images);
    if (!is_the_compiler)
        images[count++] = image;
    return count == MOST_IMAGES;
}

static int count_changes(struct dl_phdr_info *object, size_t size, void *changes)
{
    (void)size;
    *(unsigned long long *)changes = object->dlpi_adds + object->dlpi_subs;
    return true;
}

const Image *pasc_latest_images(void)
{
    unsigned long long changes = 0;
    dl_iterate_phdr(count_changes, &changes);
    if (!count || changes != changes_seen) {
        changes_seen = changes;
        count = 0;
        if (jit_image.start)
            images[count++] = (Image){jit_image, false};
        dl_iterate_phdr(add, NULL);
        images[count] = (Image){0};
    }
    return images;
}

const Image *pasc_images(void)
{
    return count ? images : pasc_latest_images();
}

void pasc_set_image(void *start, void *end)
{
    jit_image = (Range){start, end};
    count = 0;
}

void pasc_set_image_around(void *address)
{
    pasc_set_image(NULL, NULL);
    for (const Image *image = pasc_latest_images(); image->range.start; image++)
        if (contains(image->range, address)) {
            pasc_set_image(image->range.start, image->range.end);
            return;
        }
}

bool pasc_is_in_executable(void)
{
    return contains(pasc_images()->range, images); /* the executable comes first */
}

/* ---- The small blocks of malloc ------------------------------------------ */

void pasc_note_c_heap(void)
{
    c_heap_start = sbrk(0);
#if __GLIBC__ == 2 && __GLIBC_MINOR__ >= 33
    c_heap_start -= mallinfo2().arena; /* a library's constructor may have used it already */
#endif
}

Range pasc_c_heap(void)
{
    return c_heap_start ? (Range){c_heap_start, sbrk(0)} : (Range){0};
}
