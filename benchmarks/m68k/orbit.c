/* Real arithmetic on records: n steps of four bodies that are joined by springs. */
enum { count = 4 };
#define tick 0.0625f
typedef struct {
  float x, y;
} vector;
typedef struct {
  vector place, speed;
} body;

static body bodies[count + 1];

static void pull(body *a, body *b)
{
  float dx = b->place.x - a->place.x, dy = b->place.y - a->place.y;
  float force = tick / (1.0f + dx * dx + dy * dy);
  a->speed.x += dx * force;
  a->speed.y += dy * force;
  b->speed.x -= dx * force;
  b->speed.y -= dy * force;
}

long bench(short n)
{
  short r, i, j;
  long sum = 0;
  for (i = 1; i <= count; i++) {
    bodies[i].place.x = i;
    bodies[i].place.y = i * i - 7;
    bodies[i].speed.x = 0.0f;
    bodies[i].speed.y = 0.0f;
  }
  for (r = 1; r <= n; r++)
    for (i = 1; i <= count; i++) {
      body *it = &bodies[i];
      for (j = i + 1; j <= count; j++)
        pull(it, &bodies[j]);
      it->place.x += it->speed.x * tick;
      it->place.y += it->speed.y * tick;
      if (it->place.y > 0.0f)
        sum += (long)(it->place.x * 1024.0f);
    }
  return sum;
}
