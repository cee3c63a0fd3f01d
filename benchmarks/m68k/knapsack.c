/* Dynamic programming: the best load of n items for a sack, and the ways to change 300 pence. */
enum { capacity = 300 };
static short best[capacity + 1], weight[51], worth[51];
static long ways[capacity + 1];

static short larger(short a, short b)
{
  return a > b ? a : b;
}

long bench(short n)
{
  short i, w, seed = 11;
  for (i = 1; i <= n; i++) {
    seed = (short)(seed * 9 + 5) % 1021;
    weight[i] = 3 + seed % 37;
    worth[i] = 1 + seed % 91;
  }
  for (w = 0; w <= capacity; w++) {
    best[w] = 0;
    ways[w] = 0;
  }
  ways[0] = 1;
  for (i = 1; i <= n; i++)
    for (w = capacity; w >= weight[i]; w--)
      best[w] = larger(best[w], best[w - weight[i]] + worth[i]);
  for (i = 1; i <= n / 2; i++)
    for (w = weight[i]; w <= capacity; w++)
      ways[w] += ways[w - weight[i]];
  return ways[capacity] + best[capacity];
}
