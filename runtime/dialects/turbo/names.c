/* The names of files and folders, which MS-DOS and CP/M spelled in their own way. */
#include "library.h"

#if !PASC_SMALL
char pasc_aliased_folder[NAME_SIZE];

static int32_t expand_alias(char name[NAME_SIZE], int32_t length)
{
    enum { ALIAS_LENGTH = sizeof "/" FOLDER_ALIAS - 1 };
    int32_t folder = text_length(pasc_aliased_folder), rest = length - ALIAS_LENGTH;
    if (!folder || rest < 0 || folder + rest >= NAME_SIZE || memcmp(name, "/" FOLDER_ALIAS, ALIAS_LENGTH))
        return length;
    memmove(name + folder, name + ALIAS_LENGTH, (size_t)rest + 1);
    memcpy(name, pasc_aliased_folder, (size_t)folder);
    return folder + rest;
}
#endif

int32_t pasc_platform_name(const uint8_t *text, int32_t length, char name[NAME_SIZE])
{
    for (; length > 0 && *text == ' '; length--)
        text++;
    while (length > 0 && (text[length - 1] == ' ' || text[length - 1] == '\0'))
        length--;
    if (length >= 2 && text[1] == ':' && capital(text[0]) >= 'A' && capital(text[0]) <= 'Z') /* a drive */
        text += 2, length -= 2;
    if (length >= 2 && text[length - 1] == '.' && text[length - 2] != '.') /* an empty extension */
        length--;
    length = MIN(length, NAME_SIZE - 1);
    for (int32_t i = 0; i < length; i++)
        name[i] = text[i] == '\\' ? '/' : (char)text[i];
    name[length] = '\0';
#if !PASC_SMALL
    length = expand_alias(name, length);
#endif
    return length;
}
