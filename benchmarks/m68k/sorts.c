/* Bubble, insertion and heap sort of n keys, and a binary search for each. */
enum { size = 500 };

static short keys[size + 1], seed;

static void fill(short count)
{
  for (short i = 1; i <= count; i++) {
    seed = (seed * 5 + 1237) & 4095;
    keys[i] = seed;
  }
}

static void exchange(short *a, short *b)
{
  short t = *a;
  *a = *b;
  *b = t;
}

static void bubble(short count)
{
  for (short top = count; top >= 2; top--)
    for (short i = 1; i <= top - 1; i++)
      if (keys[i] > keys[i + 1])
        exchange(&keys[i], &keys[i + 1]);
}

static void insertion(short *a, short count)
{
  for (short i = 2; i <= count; i++) {
    short key = a[i], j = i - 1;
    while (j >= 1 && a[j] > key) {
      a[j + 1] = a[j];
      j--;
    }
    a[j + 1] = key;
  }
}

static void sift(short parent, short last)
{
  for (short child = 2 * parent; child <= last; child = 2 * parent) {
    if (child < last && keys[child] < keys[child + 1])
      child++;
    if (keys[parent] >= keys[child])
      return;
    exchange(&keys[parent], &keys[child]);
    parent = child;
  }
}

static void heap(short count)
{
  for (short i = count / 2; i >= 1; i--)
    sift(i, count);
  for (short i = count; i >= 2; i--) {
    exchange(&keys[1], &keys[i]);
    sift(1, i - 1);
  }
}

static long places(short count)
{
  long sum = 0;
  for (short wanted = 1; wanted <= count; wanted++) {
    short low = 1, high = count;
    while (low < high) {
      short middle = (short)(low + high) / 2;
      if (keys[middle] < (short)(wanted * 8)) low = middle + 1; else high = middle;
    }
    sum += low;
  }
  return sum;
}

long bench(short n)
{
  long sum;
  seed = 1;
  fill(n);
  bubble(n);
  sum = places(n);
  fill(n);
  insertion(keys, n);
  sum += places(n);
  fill(2 * n);
  heap(2 * n);
  return sum + places(2 * n);
}
