/* File names that a program has joined from parts, as on the original system. The last part of each kind counts:
 *
 *     ".txt notes"    is notes.txt
 *     "a.pas.tmp[]"   is a.tmp
 *
 * Any other name is the host's own. */
#include "channel.h"

typedef struct {
    const uint8_t *start, *end;
} Part;

/* Gives the position of the first of these characters, or else the end. */
static const uint8_t *find(Part text, const char *characters)
{
    for (; text.start < text.end; text.start++)
        for (const char *each = characters; *each; each++)
            if (*text.start == *each)
                return text.start;
    return text.end;
}

static const uint8_t *end_of_word(const uint8_t *start, const uint8_t *end)
{
    return find((Part){start, end}, " \t.:[(<");
}

static bool starts_with_extension(Part name)
{
    if (name.start == name.end || *name.start != '.')
        return false;
    const uint8_t *after = end_of_word(name.start + 1, name.end);
    return after < name.end && *after == ' ';
}

/* A single number in brackets is no directory, so that "copy[2].txt" stays as it is. */
static bool has_directory(Part name)
{
    const uint8_t *opener = find(name, "["), *closer = find((Part){opener, name.end}, "]"), *inside = opener + 1;
    if (closer == name.end)
        return false;
    while (inside < closer && is_digit(*inside))
        inside++;
    return inside < closer || closer == opener + 1;
}

static int32_t append(uint8_t *result, int32_t length, Part part)
{
    if (result)
        memcpy(result + length, part.start, (size_t)(part.end - part.start));
    return length + (int32_t)(part.end - part.start);
}

bool pasc_tym_names_terminal(const uint8_t *name, int32_t length)
{
    return length == 4 && capital(name[0]) == 'T' && capital(name[1]) == 'T' && capital(name[2]) == 'Y' &&
           name[3] == ':';
}

int32_t pasc_tym_host_name(const uint8_t *name, int32_t length, uint8_t *result)
{
    Part whole = {name, name + length}, stem = {name, name}, extension = stem, device = stem;
    if (find(whole, "/") < whole.end || !(starts_with_extension(whole) || has_directory(whole)))
        return append(result, 0, whole);

    for (const uint8_t *next = name, *after; next < whole.end; next = after) {
        after = next + 1;
        if (*next == '[' || *next == '(' || *next == '<') { /* a directory, a user or a protection */
            after = find((Part){next, whole.end}, "])>");
            after += after < whole.end;
        } else if (*next == '.') {
            after = end_of_word(after, whole.end);
            extension = (Part){next, after == next + 1 ? next : after};
        } else if (*next != ' ' && *next != '\t') {
            after = end_of_word(after, whole.end);
            if (after < whole.end && *after == ':')
                device = (Part){next, ++after};
            else
                stem = (Part){next, after};
        }
    }
    if (pasc_tym_names_terminal(device.start, (int32_t)(device.end - device.start)))
        return append(result, 0, device);
    return append(result, append(result, 0, stem), extension);
}
