/* Longint arithmetic: a checksum of the first 4 n digits of pi by a spigot, and greatest common divisors. */
enum { base = 10000 };

static short remainders[1401];

static long gcd(long a, long b)
{
  while (b != 0) {
    long rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

long bench(short n)
{
  short terms = 14 * n, i;
  long carry = 0, total, sum = 1;
  for (i = 0; i <= terms; i++)
    remainders[i] = base / 5;
  while (terms > 0) {
    total = 0;
    for (i = terms; i >= 1; i--) {
      total = total * i + (long)remainders[i] * base;
      remainders[i] = total % (short)(2 * i - 1);
      total = total / (short)(2 * i - 1);
    }
    sum = (sum * 31 + carry + total / base) % 10000019;
    sum += gcd(sum, 9699690);
    carry = total % base;
    terms -= 14;
  }
  return sum;
}
