/* A stream cipher that shuffles a table of bytes, and a checksum of what it makes, n times. */
static unsigned char state[256], message[701];

static void exchange(short i, short j)
{
  unsigned char t = state[i];
  state[i] = state[j];
  state[j] = t;
}

static void prepare(short key)
{
  short i, j = 0;
  for (i = 0; i <= 255; i++)
    state[i] = i;
  for (i = 0; i <= 255; i++) {
    j = (short)(j + state[i] + key + i % 8) % 256;
    exchange(i, j);
  }
}

static void encipher(short count)
{
  short at, i = 0, j = 0;
  for (at = 1; at <= count; at++) {
    i = (short)(i + 1) % 256;
    j = (short)(j + state[i]) % 256;
    exchange(i, j);
    message[at] = (message[at] + state[(state[i] + state[j]) % 256]) % 256;
  }
}

long bench(short n)
{
  short r, at, low, high;
  long sum = 0;
  for (r = 1; r <= n; r++) {
    prepare(r);
    encipher(700 - r);
    low = high = 0;
    for (at = 1; at <= 700; at++) {
      low += message[at];
      if (low >= 255) low -= 255;
      high += low;
      if (high >= 255) high -= 255;
    }
    sum = sum + sum + high + low;
  }
  return sum;
}
