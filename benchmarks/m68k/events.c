/* A simulation of n events, which wait as records in a binary heap. */
enum { room = 200 };
enum { arrive, serve, leave };
typedef struct {
  long due;
  unsigned char kind;
  short client;
} event;
static event queue[room + 1];
static short waiting, seed;

static short delay(void)
{
  seed = (seed * 5 + 1001) & 4095;
  return seed / 16 + 1;
}

static void post(event e)
{
  short at = ++waiting;
  while (at > 1 && queue[at / 2].due > e.due) {
    queue[at] = queue[at / 2];
    at /= 2;
  }
  queue[at] = e;
}

static void take(event *e)
{
  short at = 1, child;
  event last;
  *e = queue[1];
  last = queue[waiting--];
  while ((short)(2 * at) <= waiting) {
    child = 2 * at;
    if (child < waiting && queue[child + 1].due < queue[child].due)
      child++;
    if (last.due <= queue[child].due)
      break;
    queue[at] = queue[child];
    at = child;
  }
  queue[at] = last;
}

long bench(short n)
{
  short r;
  event e;
  long sum = 0;
  seed = 5;
  waiting = 0;
  for (r = 1; r <= 150; r++) {
    e.due = delay();
    e.kind = arrive;
    e.client = r;
    post(e);
  }
  for (r = 1; r <= n; r++) {
    take(&e);
    e.due += delay();
    switch (e.kind) {
    case arrive: e.kind = serve; break;
    case serve: e.kind = leave; sum += e.client; break;
    case leave: e.kind = arrive; sum += e.due; break;
    }
    post(e);
  }
  return sum;
}
