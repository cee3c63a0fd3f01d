/* The entry point of an executable. It is an archive member of its own, so C may supply main instead. */
#include "host.h"

int main(int argc, char **argv)
{
    return pasc_main(pasc_program, pasc_program_source, argc, argv);
}
