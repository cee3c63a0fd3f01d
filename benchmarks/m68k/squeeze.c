/* Packs 1200 bytes n times by looking back for repeats, and unpacks them again. */
enum { size = 1200, window = 40, longest = 15 };
static unsigned char plain[2501], coded[2501], again[2501];
static short used;

static void emit(unsigned char b)
{
  coded[++used] = b;
}

static short matching(unsigned char *data, short old, short new)
{
  short count = 0;
  while (count < longest && data[old + count] == data[new + count])
    count++;
  return count;
}

static void shrink(void)
{
  short at = 1, back, best, where, count;
  used = 0;
  while (at <= size) {
    best = where = 0;
    for (back = 1; back <= window && back < at; back++) {
      count = matching(plain, at - back, at);
      if (count > best) {
        best = count;
        where = back;
      }
    }
    if (best > 2) {
      emit(128 + best);
      emit(where);
      at += best;
    } else
      emit(plain[at++]);
  }
}

static short expand(void)
{
  short from = 1, at = 0, i, last;
  while (from <= used)
    if (coded[from] >= 128) {
      for (i = 1, last = coded[from] - 128; i <= last; i++) {
        at++;
        again[at] = again[at - coded[from + 1]];
      }
      from += 2;
    } else
      again[++at] = coded[from++];
  return at;
}

long bench(short n)
{
  short r, i, last, seed = 3;
  long sum = 0;
  for (r = 1; r <= n; r++) {
    for (i = 1; i <= size + longest; i++) {
      seed = (seed * 5 + 77) & 1023;
      plain[i] = 65 + seed / 256;
    }
    shrink();
    for (i = 1, last = expand(); i <= last; i++)
      sum += again[i];
    sum += used;
  }
  return sum;
}
