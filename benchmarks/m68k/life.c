/* Two-dimensional arrays: n generations of Conway's Life on a board of 40 by 30 cells. */
enum { width = 40, height = 30 };

static struct { unsigned char cell[32][42]; } __attribute__((aligned(2))) old, young;

static short neighbours(short y, short x)
{
  short count = 0;
  for (short dy = -1; dy <= 1; dy++)
    for (short dx = -1; dx <= 1; dx++)
      if (old.cell[y + dy][x + dx])
        count++;
  return count - old.cell[y][x];
}

long bench(short n)
{
  short seed = 1;
  long sum = 0;
  for (short y = 1; y <= height; y++)
    for (short x = 1; x <= width; x++) {
      seed = (seed * 5 + 1237) & 4095;
      old.cell[y][x] = seed > 2600;
    }
  for (short r = 1; r <= n; r++) {
    for (short y = 1; y <= height; y++)
      for (short x = 1; x <= width; x++) {
        short count = neighbours(y, x);
        young.cell[y][x] = count == 3 || (old.cell[y][x] && count == 2);
        if (young.cell[y][x])
          sum = sum + x + y;
      }
    old = young;
  }
  return sum;
}
