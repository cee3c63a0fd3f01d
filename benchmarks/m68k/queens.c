/* Nested routines and small sets: counts the ways to place n queens. */
typedef struct {
  unsigned long columns, rising, falling;
  long found;
  short n;
} board;

static int is_free(board *b, short row, short column)
{
  return !(b->columns >> column & 1) && !(b->rising >> (row + column) & 1) && !(b->falling >> (row - column + b->n) & 1);
}

static void place(board *b, short row)
{
  short column, last = b->n;
  if (row > last)
    b->found++;
  else
    for (column = 1; column <= last; column++)
      if (is_free(b, row, column)) {
        b->columns |= 1UL << column;
        b->rising |= 1UL << (row + column);
        b->falling |= 1UL << (row - column + b->n);
        place(b, row + 1);
        b->columns &= ~(1UL << column);
        b->rising &= ~(1UL << (row + column));
        b->falling &= ~(1UL << (row - column + b->n));
      }
}

long bench(short n)
{
  board b;
  b.columns = b.rising = b.falling = 0;
  b.found = 0;
  b.n = n;
  place(&b, 1);
  return b.found;
}
