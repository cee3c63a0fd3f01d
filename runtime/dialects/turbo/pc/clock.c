/* The program's own clock. It runs with the host's, at whatever distance the program has set. */
#include "machine.h"

#if !PASC_SMALL
enum { DAY = 24 * 60 * 60 * 1000, FIRST_YEAR = 1980, LAST_YEAR = 2099, TICKS_IN_DAY = 0x1800B0 };

static int64_t lead; /* in milliseconds */

static int32_t days_in_month(int32_t year, int32_t month)
{
    static const uint8_t days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month - 1] + (month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

static int32_t days_in_year(int32_t year)
{
    return 365 - 28 + days_in_month(year, 2);
}

/* Counts from the first of January 1980, a Tuesday. */
static int64_t day_number(const PascMoment *date)
{
    int64_t days = date->day - 1;
    for (int32_t year = FIRST_YEAR; year < date->year; year++)
        days += days_in_year(year);
    for (int32_t month = 1; month < date->month; month++)
        days += days_in_month(date->year, month);
    return days;
}

void pasc_pc_now(PascMoment *now)
{
    pasc_local_time(now);
    if (!lead)
        return;
    int64_t time = MAX(day_number(now) * DAY + now->milliseconds + lead, 0);
    int32_t days = (int32_t)(time / DAY);
    *now = (PascMoment){.year = FIRST_YEAR, .month = 1, .milliseconds = (int32_t)(time % DAY)};
    while (days >= days_in_year(now->year))
        days -= days_in_year(now->year++);
    while (days >= days_in_month(now->year, now->month))
        days -= days_in_month(now->year, now->month++);
    now->day = days + 1;
}

int32_t pasc_pc_weekday(const PascMoment *date)
{
    enum { TUESDAY = 2 };
    return (int32_t)((day_number(date) + TUESDAY) % 7);
}

int32_t pasc_pc_ticks(void)
{
    PascMoment now;
    pasc_pc_now(&now);
    return (int32_t)((int64_t)now.milliseconds * TICKS_IN_DAY / DAY);
}

int32_t pasc_pc_set_date(int32_t year, int32_t month, int32_t day)
{
    if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1 || day > days_in_month(year, month))
        return false;
    PascMoment now;
    pasc_pc_now(&now);
    lead += (day_number(&(PascMoment){year, month, day, 0}) - day_number(&now)) * DAY;
    return true;
}

int32_t pasc_pc_set_time(int32_t hour, int32_t minute, int32_t second, int32_t hundredths)
{
    if ((uint32_t)hour > 23 || (uint32_t)minute > 59 || (uint32_t)second > 59 || (uint32_t)hundredths > 99)
        return false;
    PascMoment now;
    pasc_pc_now(&now);
    lead += (((hour * 60 + minute) * 60 + second) * 100 + hundredths) * 10 - now.milliseconds;
    return true;
}
#endif
