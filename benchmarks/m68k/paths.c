/* Dijkstra's shortest paths in a table of 40 towns, from n of them. */
enum { towns = 40, far = 30000 };
static short road[towns + 1][towns + 1], distance[towns + 1];
static char settled[towns + 1];

static void survey(void)
{
  short a, b, seed = 7;
  for (a = 1; a <= towns; a++)
    for (b = 1; b <= towns; b++) {
      seed = (seed * 5 + 311) & 2047;
      road[a][b] = seed > 1400 ? 0 : seed + 1;
    }
}

static short nearest(void)
{
  short t, best = 0, least = far;
  for (t = 1; t <= towns; t++)
    if (!settled[t] && distance[t] < least) {
      best = t;
      least = distance[t];
    }
  return best;
}

static void explore(short start)
{
  short here, t;
  for (t = 1; t <= towns; t++) {
    distance[t] = far;
    settled[t] = 0;
  }
  distance[start] = 0;
  for (here = nearest(); here != 0; here = nearest()) {
    settled[here] = 1;
    for (t = 1; t <= towns; t++)
      if (road[here][t] > 0 && (short)(distance[here] + road[here][t]) < distance[t])
        distance[t] = distance[here] + road[here][t];
  }
}

long bench(short n)
{
  short start, t;
  long sum = 0;
  survey();
  for (start = 1; start <= n; start++) {
    explore(start);
    for (t = 1; t <= towns; t++)
      sum += distance[t];
  }
  return sum;
}
