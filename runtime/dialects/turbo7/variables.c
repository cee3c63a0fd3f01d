/* The plain variables of System and Crt. */
#include "library.h"

enum { READ_AND_WRITE = 2, COLOUR_80 = 3, AN_80386 = 2, AN_80387 = 3 };

int32_t pasc_randseed;
uint8_t pasc_filemode = READ_AND_WRITE;
uint8_t pasc_test8086 = AN_80386, pasc_test8087 = AN_80387;
uint8_t pasc_checkbreak = true, pasc_checkeof, pasc_checksnow, pasc_directvideo = true;
uint16_t pasc_lastmode = COLOUR_80;

void pasc_restart_turbo7_variables(void)
{
    pasc_randseed = 0;
    pasc_filemode = READ_AND_WRITE;
    pasc_test8086 = AN_80386;
    pasc_test8087 = AN_80387;
    pasc_checkbreak = pasc_directvideo = true;
    pasc_checkeof = pasc_checksnow = false;
    pasc_lastmode = COLOUR_80;
}
