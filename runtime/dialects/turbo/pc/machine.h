/* What the parts of the model of the PC share. Only the host has it. */
#ifndef PASC_TURBO_MACHINE_H
#define PASC_TURBO_MACHINE_H

#include "../screen.h"

#pragma GCC visibility push(hidden)

typedef union {
    struct {
        uint16_t ax, bx, cx, dx, bp, si, di, ds, es, flags;
    };
    struct {
        uint8_t al, ah, bl, bh, cl, ch, dl, dh;
    };
} Registers;

enum { CARRY = 1, ZERO = 64 };

static inline void set_flag(Registers *r, uint16_t flag, bool is_set)
{
    r->flags = is_set ? r->flags | flag : r->flags & ~flag;
}

static inline void write_character(const PascSite *at, uint8_t code)
{
    pasc_screen_write(at, &code, 1, 0);
    show_output_at_terminal();
}

/* bios_data.c. The offsets are from segment $40. */
enum { BIOS_DATA = 0x400, BIOS_DATA_SIZE = 0x100 };
enum { EQUIPMENT = 0x10, MEMORY_SIZE = 0x13, SHIFT_KEYS = 0x17, VIDEO_MODE = 0x49 };
extern uint8_t pasc_bios_data[];
bool pasc_refresh_bios_data(int32_t offset); /* and tells whether the model has that byte */

/* addresses.c */
enum { COMMAND_TAIL = 0x80 /* in cseg */ };

/* Finds the bytes that a call of DOS reads, or those that it is about to fill. */
uint8_t *pasc_bytes_to_read(const PascSite *at, uint16_t segment, uint16_t offset, int32_t size);
uint8_t *pasc_bytes_to_fill(const PascSite *at, uint16_t segment, uint16_t offset, int32_t size);
const uint8_t *pasc_text_before(const PascSite *at, uint16_t segment, uint16_t offset, uint8_t last, int32_t *length);

/* drives.c */
enum { DRIVES = 5 };
extern uint8_t pasc_current_drive; /* 0 is A */
void pasc_host_name(const uint8_t *text, int32_t length, char name[NAME_SIZE]); /* as assign and reset find it */
int32_t pasc_dos_error(int32_t failure, const char *name);                      /* for a failure on that name */

/* search.c. Gives the latest match as eight letters and three. */
#if !PASC_SMALL
const uint8_t *pasc_padded_name(const PascSearch *search);
#endif

/* Each of these carries out a call, and tells whether the model has it. */
bool pasc_video_call(const PascSite *at, Registers *r);    /* video.c */
bool pasc_console_call(const PascSite *at, Registers *r);  /* console.c */
bool pasc_keyboard_call(const PascSite *at, Registers *r); /* console.c */
bool pasc_file_call(const PascSite *at, Registers *r);     /* handles.c */
bool pasc_dos_call(const PascSite *at, Registers *r);      /* dos.c */

/* Ends a call that can fail. */
static inline bool conclude(Registers *r, int32_t error)
{
    set_flag(r, CARRY, error);
    if (error)
        r->ax = (uint16_t)error;
    return true;
}

/* failures.c. Each byte 1 of the message stands for a value, which is written as `digits` hexadecimal digits. */
PASC_NORETURN void pasc_fail_in_hex(const PascSite *at, const char *message, int32_t digits, int32_t first,
                                    int32_t second);

#pragma GCC visibility pop

#endif
