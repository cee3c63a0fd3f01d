/* Union and find over 500 points, and a sorted list of the trees' sizes, n times. */
enum { points = 500 };
typedef struct cell {
  short size;
  struct cell *next;
} cell;
static short parent[points + 1], size[points + 1], seed;
static cell cells[points + 1], *sorted;

static short random(short limit)
{
  seed = (seed * 5 + 1237) & 4095;
  return 1 + seed / 8 % limit;
}

static short root(short p)
{
  while (parent[p] != p)
    p = parent[p] = parent[parent[p]];
  return p;
}

static void join(short a, short b)
{
  a = root(a);
  b = root(b);
  if (a != b) {
    if (size[a] < size[b]) {
      parent[a] = b;
      size[b] += size[a];
    } else {
      parent[b] = a;
      size[a] += size[b];
    }
  }
}

static void enter(cell *new)
{
  cell *before = 0, *after = sorted;
  while (after && after->size < new->size) {
    before = after;
    after = after->next;
  }
  new->next = after;
  if (before) before->next = new; else sorted = new;
}

long bench(short n)
{
  short r, i, a;
  long sum = 0;
  seed = 1;
  for (r = 1; r <= n; r++) {
    for (i = 1; i <= points; i++) {
      parent[i] = i;
      size[i] = 1;
    }
    for (i = 1; i <= 350; i++) {
      a = random(points);
      join(a, random(points));
    }
    sorted = 0;
    for (i = 1; i <= points; i++)
      if (root(i) == i) {
        cells[i].size = size[i];
        enter(&cells[i]);
      }
    for (; sorted; sorted = sorted->next)
      sum = (sum + sum / 64 + sorted->size) & 1048575;
  }
  return sum;
}
