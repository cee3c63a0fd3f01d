/* What the readers of text share with each other and with the layers above. */
#ifndef PASC_TEXT_H
#define PASC_TEXT_H

#include "../buffers/file.h"

#pragma GCC visibility push(hidden)

/* Gives the file whose buffer supplies the text of `file`, or NULL after a failure. */
PascFile *pasc_text_source(const PascSite *at, PascFile *file);

/* Shows in an interactive file's buffer variable the character that ended a number or a string. */
void pasc_text_looked_ahead(const PascSite *at, PascFile *file, PascFile *source);

void pasc_text_get(const PascSite *at, PascFile *file);

#pragma GCC visibility pop

#endif
