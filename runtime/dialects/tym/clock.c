/* The date and the time (15.6). */
#include "state.h"

void pasc_tym_date(void *nine_characters)
{
    PascMoment now;
    pasc_local_time(&now);
    uint8_t *text = nine_characters;
    uint16_t day = (uint16_t)now.day, year = (uint16_t)now.year % 100;
    text[0] = (uint8_t)('0' + day / 10);
    text[1] = (uint8_t)('0' + day % 10);
    text[2] = text[6] = '-';
    memcpy(text + 3, &"JanFebMarAprMayJunJulAugSepOctNovDec"[3 * (now.month - 1)], 3);
    text[7] = (uint8_t)('0' + year / 10);
    text[8] = (uint8_t)('0' + year % 10);
}

int32_t pasc_tym_time(void)
{
    PascMoment now;
    pasc_local_time(&now);
    return now.milliseconds;
}

int32_t pasc_tym_runtime(void)
{
    return pasc_processor_time();
}
