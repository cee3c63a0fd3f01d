/* Breadth-first search of a maze with a ring for its queue, n times. */
enum { side = 33, ring = 128 };
typedef struct {
  short x, y;
} place;
static short steps[side + 1][side + 1], head, tail, seed;
static place queue[ring];

static void reach(short x, short y, short count)
{
  if (steps[x][y] == 0) {
    steps[x][y] = count;
    queue[tail].x = x;
    queue[tail].y = y;
    tail = (short)(tail + 1) % ring;
  }
}

static void build(void)
{
  short x, y;
  for (x = 0; x <= side; x++)
    for (y = 0; y <= side; y++) {
      seed = (seed * 5 + 1237) & 4095;
      steps[x][y] = x == 0 || y == 0 || x == side || y == side || seed < 900 ? -1 : 0;
    }
}

long bench(short n)
{
  short r, count;
  place here;
  long sum = 0;
  seed = 2;
  for (r = 1; r <= n; r++) {
    build();
    head = tail = 0;
    steps[16][16] = 0;
    reach(16, 16, 1);
    while (head != tail) {
      here = queue[head];
      head = (short)(head + 1) % ring;
      count = steps[here.x][here.y] + 1;
      reach(here.x - 1, here.y, count);
      reach(here.x + 1, here.y, count);
      reach(here.x, here.y - 1, count);
      reach(here.x, here.y + 1, count);
      sum += count;
    }
  }
  return sum;
}
