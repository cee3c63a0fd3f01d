/* Merge sort and Shell's sort of n keys. */
static short keys[1001], spare[1001], seed;

static void fill(short count)
{
  short i;
  for (i = 1; i <= count; i++)
    keys[i] = seed = (seed * 5 + 1237) & 4095;
}

static void merge(short low, short high)
{
  short middle, i, j, k;
  if (low < high) {
    middle = (short)(low + high) / 2;
    merge(low, middle);
    merge(middle + 1, high);
    i = low;
    j = middle + 1;
    for (k = low; k <= high; k++)
      if (j > high || (i <= middle && keys[i] <= keys[j]))
        spare[k] = keys[i++];
      else
        spare[k] = keys[j++];
    for (k = low; k <= high; k++)
      keys[k] = spare[k];
  }
}

static void shell(short *a, short count)
{
  short gap, i, j, t;
  for (gap = count / 2; gap > 0; gap /= 2)
    for (i = gap + 1; i <= count; i++)
      for (j = i - gap; j > 0 && a[j] > a[j + gap]; j -= gap) {
        t = a[j];
        a[j] = a[j + gap];
        a[j + gap] = t;
      }
}

long bench(short n)
{
  short i;
  long sum = 0;
  seed = 1;
  fill(n);
  merge(1, n);
  for (i = 1; i <= n; i++)
    sum += keys[i] & i;
  fill(n);
  shell(keys, n);
  for (i = 1; i <= n; i++)
    sum += keys[i] | i;
  return sum;
}
