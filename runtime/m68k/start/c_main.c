/* Stands in for the main program when none is linked, and runs C's main. */
#include "board.h"

int main(int argc, const char **argv);

REPLACEABLE const char pasc_program_source[] = "program";

REPLACEABLE void pasc_program(void)
{
    int32_t count = pasc_argument_count();
    const char *words[count + 1];
    for (int32_t index = 0; index < count; index++)
        words[index] = pasc_argument(index);
    words[count] = NULL;
    pasc_halt(main(count, words));
}
