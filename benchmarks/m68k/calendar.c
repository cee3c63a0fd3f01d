/* Walks through n days, and spells each date's year in Roman numerals. */
typedef struct {
  unsigned char day, month;
  short year;
} date;
static unsigned char spelled[17];
static short used;

static int leap(short year)
{
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static short days(short month, short year)
{
  switch (month) {
  case 4: case 6: case 9: case 11: return 30;
  case 2: return leap(year) ? 29 : 28;
  default: return 31;
  }
}

static void advance(date *d)
{
  if (d->day < days(d->month, d->year))
    d->day++;
  else {
    d->day = 1;
    if (d->month < 12)
      d->month++;
    else {
      d->month = 1;
      d->year++;
    }
  }
}

static void spend(short *number, short amount, char letter)
{
  while (*number >= amount) {
    spelled[++used] = letter;
    *number -= amount;
  }
}

static void roman(short number)
{
  used = 0;
  spend(&number, 1000, 'M');
  spend(&number, 500, 'D');
  spend(&number, 100, 'C');
  spend(&number, 50, 'L');
  spend(&number, 10, 'X');
  spend(&number, 5, 'V');
  spend(&number, 1, 'I');
}

long bench(short n)
{
  short r;
  date d = {1, 1, 1896};
  long sum = 0;
  for (r = 1; r <= n; r++) {
    advance(&d);
    roman(d.year - d.day);
    sum = sum + used + spelled[used] + d.month;
  }
  return sum;
}
