/* The one copy of pasc_spell_integer that a board's image calls. The host inlines it, for speed. */
#include "integer_digits.h"

extern inline int32_t pasc_spell_integer(int32_t value, uint8_t *end);
