/* A hash table with chains counts n names of eight letters. */
enum { buckets = 61, room = 400 };
typedef struct {
  unsigned char text[8];
} __attribute__((aligned(2))) alfa;
typedef struct node {
  alfa name;
  short count;
  struct node *next;
} node;
static node *table[buckets], nodes[room + 1];
static short made, seed;

static void invent(alfa *name)
{
  short i;
  *name = (alfa){"id      "};
  for (i = 2; i < 6; i++) {
    seed = (seed * 5 + 1237) & 4095;
    name->text[i] = 'a' + seed / 1024;
  }
}

static short hash(alfa *name)
{
  short i, h = 0;
  for (i = 0; i < 8; i++)
    h = (h * 3 + name->text[i]) & 4095;
  return h % buckets;
}

static int same(alfa *left, alfa *right)
{
  short i;
  for (i = 0; i < 8; i++)
    if (left->text[i] != right->text[i])
      return 0;
  return 1;
}

static node *find(alfa *name)
{
  short h = hash(name);
  node *p = table[h];
  while (p && !same(&p->name, name))
    p = p->next;
  if (!p) {
    p = &nodes[++made];
    p->name = *name;
    p->count = 0;
    p->next = table[h];
    table[h] = p;
  }
  return p;
}

long bench(short n)
{
  short r;
  alfa name;
  node *p;
  long sum = 0;
  seed = 9;
  made = 0;
  for (r = 0; r < buckets; r++)
    table[r] = 0;
  for (r = 1; r <= n; r++) {
    invent(&name);
    find(&name)->count++;
  }
  for (r = 0; r < buckets; r++)
    for (p = table[r]; p; p = p->next)
      sum += (short)(p->count * r);
  return sum;
}
