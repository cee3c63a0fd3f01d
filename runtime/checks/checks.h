/* What a program that is compiled with --full-checks calls. docs/checks.md has the design.
 *
 * A `name` is a variable as a message spells it. */
#ifndef PASC_CHECKS_H
#define PASC_CHECKS_H

#include "pasc.h"

/* A variant part of a record, and the variants that new or dispose names. frontend/full_checks/parts.py makes them. */
typedef struct PascPart PascPart;
typedef struct PascSelection PascSelection;

/* start.c */
void pasc_start_checks(int32_t is_program);

/* states.c */
void pasc_define(void *start, int32_t size);
void pasc_undefine(void *start, int32_t size);
void pasc_define_string(void *string, int32_t count_size);
void pasc_define_text(const uint8_t *text, int32_t length);
void pasc_define_records(PascFile *file, void *start, int32_t count);
void pasc_track_variants(void);
int32_t pasc_has_undefined(void *start, int32_t size);
int32_t pasc_has_defined(void *start, int32_t size);
void pasc_use_text(const PascSite *at, const uint8_t *text, int32_t length, const uint8_t *name, int32_t name_length);

/* globals.c. `traits` are the bits of PascVariableTrait. */
enum PascVariableTrait { PASC_HOLDS_POINTERS = 1, PASC_STARTS_UNDEFINED = 2 };
void pasc_note_global(void *start, int32_t size, int32_t traits);

/* references.c */
void pasc_refer(const PascSite *at, void *address);
void pasc_note_local(void *start, int32_t size, int32_t traits);
void pasc_end_references(int32_t count);
int32_t pasc_reference_count(void);
void pasc_keep_references(int32_t count);

/* variants.c. Variants are numbered from 1. */
void pasc_refer_to_variant(const PascSite *at, void *record, const PascPart *part);
void pasc_refer_to_tag(void *tag, const PascPart *part);
void pasc_select_by_parameter(const PascSite *at, void *address, int32_t value, const uint8_t *name, int32_t length);
void pasc_activate(const PascSite *at, void *record, const PascPart *part, int32_t variant, const uint8_t *name,
                   int32_t length);
void pasc_select_by_tag(const PascSite *at, void *record, const PascPart *part, int32_t tag, const uint8_t *name,
                        int32_t length);
void pasc_check_overwritten(const PascSite *at, void *start, int32_t size, const uint8_t *name, int32_t length);

/* heap.c */
void *pasc_checked_new(int32_t size, int32_t traits, const PascSelection *selection);
void pasc_checked_dispose(const PascSite *at, void *block, int32_t size, const PascSelection *selection,
                          const uint8_t *name, int32_t length);
void *pasc_checked_tym_new(const PascSite *at, int32_t size, int32_t bound, int32_t traits);
void pasc_checked_tym_dispose(const PascSite *at, void *variable, const uint8_t *name, int32_t length);
void *pasc_checked_mark(void);
void pasc_checked_release(const PascSite *at, void *mark);
PASC_NORETURN void pasc_fail_dangling(const PascSite *at, void *pointer, const uint8_t *name, int32_t length);

/* buffers.c */
void pasc_settle_buffer(PascFile *file, void *buffer, int32_t size, int32_t is_empty);
void pasc_settle_text_buffer(PascFile *file, void *buffer);
void pasc_change_file(const PascSite *at, PascFile *file, int32_t is_seek, const uint8_t *name, int32_t length);
void *pasc_buffer_to_put(PascFile *file);

/* reals.c */
int32_t pasc_has_overflowed(double left, double right, double result, int32_t is_quotient);

/* foreign.c */
void pasc_lend_variable(void *start, int32_t size, int32_t traits);
void pasc_lend_pointers(void *start, int32_t size);
void pasc_lend_target(void *pointer);
void pasc_greet(int32_t routine);
int32_t pasc_is_greeted(int32_t routine);

#endif
