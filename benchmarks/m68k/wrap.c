/* Fills lines of changing width with words, in capitals, and counts the letters, n times. */
enum { size = 1500 };
static unsigned char source[size + 1], line[81];
static short counts[26], used;
static long sum;

static unsigned char capital(unsigned char c)
{
  return c >= 'a' && c <= 'z' ? c - 32 : c;
}

static void flush(short width)
{
  short i;
  for (i = used + 1; i <= width; i++)
    line[i] = ' ';
  for (i = 1; i <= width; i++)
    if (line[i] >= 'A' && line[i] <= 'Z')
      counts[line[i] - 'A']++;
  sum = sum + width - used;
  used = 0;
}

static void fill(short width)
{
  short start = 1, stop, i;
  used = 0;
  while (start < size)
    if (source[start] == ' ')
      start++;
    else {
      stop = start;
      do
        stop++;
      while (source[stop] != ' ');
      if ((short)(used + stop - start) >= width) flush(width);
      for (i = start; i <= stop; i++)
        line[++used] = capital(source[i]);
      start = stop;
    }
}

long bench(short n)
{
  short i, seed = 1;
  for (i = 1; i <= size; i++) {
    seed = (seed * 5 + 1237) & 4095;
    source[i] = seed > 3327 || (i & 15) == 12 ? ' ' : 'a' + seed / 128;
  }
  sum = 0;
  for (i = 1; i <= n; i++)
    fill(40 + i);
  return sum + counts['E' - 'A'];
}
