/* Strings and character sets: n times, cuts a text into words and keeps them in a sorted table. */
enum { size = 2000, room = 100 };
typedef struct {
  unsigned char length, text[11];
} __attribute__((aligned(2))) word;
typedef struct {
  word name;
  short count;
} entry;

static unsigned char source[size + 1];
static entry table[room + 1];
static short entries;

static void fill(void)
{
  short i, seed = 1;
  for (i = 1; i <= size; i++) {
    seed = (seed * 5 + 1237) & 4095;
    source[i] = "aeb aeb."[seed / 512];
  }
}

static short compare(const word *left, const word *right)
{
  short i, shorter = left->length < right->length ? left->length : right->length;
  for (i = 0; i < shorter; i++)
    if (left->text[i] != right->text[i])
      return left->text[i] - right->text[i];
  return left->length - right->length;
}

static void note(word *name)
{
  short low = 1, high = entries + 1, middle, i;
  while (low < high) {
    middle = (short)(low + high) / 2;
    if (compare(&table[middle].name, name) < 0) low = middle + 1; else high = middle;
  }
  if (low <= entries && compare(&table[low].name, name) == 0)
    table[low].count++;
  else if (entries < room) {
    for (i = entries; i >= low; i--)
      table[i + 1] = table[i];
    entries++;
    table[low].name = *name;
    table[low].count = 1;
  }
}

long bench(short n)
{
  short r, i;
  word name;
  long sum = 0;
  fill();
  for (r = 1; r <= n; r++) {
    entries = 0;
    name.length = 0;
    for (i = r; i <= size; i++) {
      unsigned char c = source[i];
      if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_') {
        if (name.length < 11)
          name.text[name.length++] = c;
      } else if (name.length > 0) {
        note(&name);
        name.length = 0;
      }
    }
    for (i = 1; i <= entries; i++)
      sum += (short)(table[i].count * i) + table[i].name.length;
  }
  return sum;
}
