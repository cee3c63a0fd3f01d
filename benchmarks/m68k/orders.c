/* Steps through the orders of n things, and flips each like a pile of pancakes. */
typedef struct {
  short at[10];
} row;

static void reverse(row *a, short low, short high)
{
  for (; low < high; low++, high--) {
    short t = a->at[low - 1];
    a->at[low - 1] = a->at[high - 1];
    a->at[high - 1] = t;
  }
}

static int advance(row *a, short count)
{
  short i = count - 1, j = count, t;
  while (i > 1 && a->at[i - 1] > a->at[i])
    i--;
  if (a->at[i - 1] >= a->at[i])
    return 0;
  while (a->at[j - 1] < a->at[i - 1])
    j--;
  t = a->at[i - 1];
  a->at[i - 1] = a->at[j - 1];
  a->at[j - 1] = t;
  reverse(a, i + 1, count);
  return 1;
}

static short flips(row pile)
{
  short count = 0;
  for (; pile.at[0] != 1; count++)
    reverse(&pile, 1, pile.at[0]);
  return count;
}

long bench(short n)
{
  row a;
  short i;
  long sum = 0;
  for (i = 1; i <= 10; i++)
    a.at[i - 1] = i;
  do
    sum += flips(a);
  while (advance(&a, n));
  return sum;
}
