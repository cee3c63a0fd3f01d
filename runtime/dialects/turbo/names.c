/* The names of files and folders, which MS-DOS and CP/M spelled in their own way. */
#include "library.h"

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
    return length;
}
