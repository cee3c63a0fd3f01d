/* Motorola Pascal's files and strings, as compiled Pascal sees them. The conventions are those of pasc.h. */
#ifndef PASC_MOTOROLA_H
#define PASC_MOTOROLA_H

#include "pasc.h"

/* These open a resource: a device or a file name, then perhaps a drive number and options. */
void pasc_resource_reset(const PascSite *at, PascFile **file, int32_t mode, int32_t size, const uint8_t *resource,
                         int32_t length);
void pasc_resource_rewrite(const PascSite *at, PascFile **file, int32_t mode, int32_t size, const uint8_t *resource,
                           int32_t length);

/* Acts as pasc_reset, but a scratch file that was never written is empty. */
void pasc_scratch_reset(const PascSite *at, PascFile **file, int32_t mode, int32_t size);

/* Gives the number of the component under the buffer variable, from 1. A line end counts as one character. */
int32_t pasc_file_position(const PascSite *at, PascFile *file);

/* Orders two strings. If one starts with the other it is the greater, unless all its rest is blanks. */
int32_t pasc_compare_longer(const uint8_t *left, int32_t left_length, const uint8_t *right, int32_t right_length);

#endif
