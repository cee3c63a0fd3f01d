/* Walking the stack, one frame at a time. */
#ifndef PASC_UNWINDING_H
#define PASC_UNWINDING_H

#include "host.h"

#pragma GCC visibility push(hidden)

typedef struct {
    uintptr_t address; /* within the instruction that is running, which for a caller is its call */
    uintptr_t stack_pointer, frame_pointer;
    const ucontext_t *context; /* the other registers, of the innermost frame only */
} Frame;

/* How to find the caller from one address. */
typedef struct {
    bool is_known;
    uint8_t base;          /* a register */
    int32_t saved_pointer; /* from the top of the frame to the caller's frame pointer; zero if that is unchanged */
    intptr_t size;         /* from the base to the top of the frame, which is just above the return address */
} FrameRule;

extern const FrameRule pasc_rule_on_entry;

/* These give the entry of .eh_frame that covers an address, or NULL: from that section, or from .eh_frame_hdr. */
const uint8_t *pasc_frame_entry_among(const uint8_t *entries, uintptr_t address);
const uint8_t *pasc_frame_entry_by_index(const uint8_t *index, uintptr_t address);

FrameRule pasc_frame_rule(const uint8_t *entry, uintptr_t address);
Frame pasc_frame_of(const ucontext_t *context);
bool pasc_leave_frame(Frame *frame, const FrameRule *rule, Range stack); /* false where the stack ends or is damaged */

__attribute__((no_sanitize("address"))) static inline uintptr_t stack_word(const uintptr_t *place)
{
    return *place;
}

#pragma GCC visibility pop

#endif
