/* INT $21: the clock, drives and searches here, and the console and files in their own places. */
#include "machine.h"

#if !PASC_SMALL
enum { VERSION = 3 | 30 << 8, REFUSED = 0xFF };

static struct {
    uint16_t segment, offset;
} transfer_area = {PASC_CSEG, COMMAND_TAIL};

static uint8_t checks_for_break;

static void get_clock(Registers *r)
{
    PascMoment now;
    pasc_pc_now(&now);
    if (r->ah == 0x2A) {
        r->cx = (uint16_t)now.year;
        r->dx = (uint16_t)(now.month << 8 | now.day);
        r->al = (uint8_t)pasc_pc_weekday(&now);
    } else {
        int32_t seconds = now.milliseconds / 1000;
        r->cx = (uint16_t)(seconds / 3600 << 8 | seconds / 60 % 60);
        r->dx = (uint16_t)(seconds % 60 << 8 | now.milliseconds / 10 % 100);
    }
}

static void get_space(Registers *r)
{
    enum { SECTOR = 512 };
    PascDiskSpace space;
    if (pasc_pc_disk_space(r->dl, &space)) {
        r->ax = UINT16_MAX;
        return;
    }
    r->ax = (uint16_t)space.cluster_sectors;
    r->bx = (uint16_t)space.free_clusters;
    r->cx = SECTOR;
    r->dx = (uint16_t)space.clusters;
}

static int32_t get_folder(const PascSite *at, const Registers *r)
{
    char path[PASC_DOS_PATH_SIZE];
    if (r->dl > DRIVES)
        return PASC_DOS_NO_DRIVE;
    pasc_pc_current_folder(path);
    int32_t size = text_length(path) + 1;
    memcpy(pasc_bytes_to_fill(at, r->ds, r->si, size), path, (size_t)size);
    return 0;
}

static int32_t find(const PascSite *at, Registers *r)
{
    enum { BEFORE_NAME = offsetof(PascSearch, name) };
    PascSearch search = {0};
    int32_t length, error;
    if (r->ah == 0x4E) {
        const uint8_t *mask = pasc_text_before(at, r->ds, r->dx, '\0', &length);
        error = pasc_pc_find_first(mask, length, r->cx, &search);
    } else {
        memcpy(&search, pasc_bytes_to_read(at, transfer_area.segment, transfer_area.offset, BEFORE_NAME), BEFORE_NAME);
        error = pasc_pc_find_next(&search);
    }
    int32_t size = error ? (int32_t)sizeof search.state : (int32_t)sizeof search;
    memcpy(pasc_bytes_to_fill(at, transfer_area.segment, transfer_area.offset, size), &search, (size_t)size);
    r->ax = 0;
    return error;
}

/* Searches as DOS 1 did, in the current folder. A file control block has the mask. */
static bool find_by_block(const PascSite *at, const Registers *r)
{
    enum { EXTENDED = 0xFF, PREFIX = 7, STEM = 8, NAME = 11 };
    static PascSearch search;
    int32_t prefix = *pasc_bytes_to_read(at, r->ds, r->dx, 1) == EXTENDED ? PREFIX : 0;
    const uint8_t *block = pasc_bytes_to_read(at, r->ds, r->dx, prefix + 1 + NAME);
    uint8_t mask[NAME + 1];
    memcpy(mask, block + prefix + 1, STEM);
    mask[STEM] = '.';
    memcpy(mask + STEM + 1, block + prefix + 1 + STEM, NAME - STEM);
    int32_t attributes = prefix ? block[PREFIX - 1] : 0;
    if (r->ah == 0x11 ? pasc_pc_find_first(mask, sizeof mask, attributes, &search) : pasc_pc_find_next(&search))
        return false;

    struct __attribute__((packed)) {
        uint8_t drive, name[NAME], attributes, reserved[10];
        uint32_t stamp;
        uint16_t cluster;
        uint32_t size;
    } entry = {.attributes = search.attributes, .stamp = search.stamp, .size = search.size};
    entry.drive = pasc_current_drive + 1;
    memcpy(entry.name, pasc_padded_name(&search), NAME);
    int32_t size = prefix + (int32_t)sizeof entry;
    uint8_t *answer = pasc_bytes_to_fill(at, transfer_area.segment, transfer_area.offset, size);
    memmove(answer, block, (size_t)prefix);
    memcpy(answer + prefix, &entry, sizeof entry);
    return true;
}

bool pasc_dos_call(const PascSite *at, Registers *r)
{
    switch (r->ah) {
    case 0x00:
    case 0x4C:
        pasc_halt(r->ah ? r->al : 0);
    case 0x0D:
        pasc_flush();
        return true;
    case 0x0E:
        if (r->dl < DRIVES)
            pasc_current_drive = r->dl;
        r->al = DRIVES;
        return true;
    case 0x11:
    case 0x12:
        r->al = find_by_block(at, r) ? 0 : REFUSED;
        return true;
    case 0x19:
        r->al = pasc_current_drive;
        return true;
    case 0x1A:
        transfer_area.segment = r->ds;
        transfer_area.offset = r->dx;
        return true;
    case 0x2A:
    case 0x2C:
        get_clock(r);
        return true;
    case 0x2B:
        r->al = pasc_pc_set_date(r->cx, r->dh, r->dl) ? 0 : REFUSED;
        return true;
    case 0x2D:
        r->al = pasc_pc_set_time(r->ch, r->cl, r->dh, r->dl) ? 0 : REFUSED;
        return true;
    case 0x2F:
        r->es = transfer_area.segment;
        r->bx = transfer_area.offset;
        return true;
    case 0x30:
        r->ax = VERSION;
        return true;
    case 0x33: /* gets or sets when DOS looks for Ctrl-C */
        if (r->al == 0)
            r->dl = checks_for_break;
        else if (r->al == 1)
            checks_for_break = r->dl & 1;
        return r->al <= 1;
    case 0x36:
        get_space(r);
        return true;
    case 0x37: /* gets the character that starts a command's switches */
        if (r->al != 0)
            return false;
        r->dl = '/';
        return true;
    case 0x47:
        return conclude(r, get_folder(at, r));
    case 0x4E:
    case 0x4F:
        return conclude(r, find(at, r));
    case 0x51:
    case 0x62:
        r->bx = PASC_CSEG;
        return true;
    default:
        return pasc_console_call(at, r) || pasc_file_call(at, r);
    }
}
#endif
