/* Longint arithmetic: Collatz chains, greatest common divisors, square roots and a fixed-point Mandelbrot set. */
static short chain(long x)
{
  short steps = 0;
  while (x != 1) {
    if (x & 1) x = 3 * x + 1; else x = x / 2;
    steps++;
  }
  return steps;
}

static short gcd(short a, short b)
{
  while (b != 0) {
    short rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static long root(long x)
{
  long guess, better = 30000;
  do {
    guess = better;
    better = (guess + x / guess) / 2;
  } while (better < guess);
  return guess;
}

static short escape(long cx, long cy)
{
  long x = 0, y = 0, xx, yy;
  short steps = 0;
  do {
    xx = x * x / 1024;
    yy = y * y / 1024;
    y = x * y / 512 + cy;
    x = xx - yy + cx;
    steps++;
  } while (xx + yy <= 4096 && steps != 12);
  return steps;
}

long bench(short n)
{
  long sum = 0;
  for (short i = 1; i <= n; i++) {
    sum = sum + chain(i) + gcd(i * 89, 10946 - i) + root(i * 70001L);
    sum += escape((short)(i * 8 - 2000), (short)(i % 20 * 50));
  }
  return sum;
}
