/* A recursive-descent calculator, with its state in variables, works out one formula for n values of x. */
enum { number, plus, minus, times, left, right, done };
static unsigned char line[49], symbol;
static short at, x, amount;

static void scan(void)
{
  unsigned char c;
  while (line[at] == ' ')
    at++;
  c = line[at++];
  if (c >= '0' && c <= '9') {
    symbol = number;
    amount = c - '0';
    while (line[at] >= '0' && line[at] <= '9')
      amount = amount * 10 + line[at++] - '0';
  } else
    switch (c) {
    case 'x': symbol = number; amount = x; break;
    case '+': symbol = plus; break;
    case '-': symbol = minus; break;
    case '*': symbol = times; break;
    case '(': symbol = left; break;
    case ')': symbol = right; break;
    case '.': symbol = done; break;
    }
}

static short expression(void);

static short factor(void)
{
  short value;
  if (symbol == left) {
    scan();
    value = expression();
  } else
    value = amount;
  scan();
  return value;
}

static short term(void)
{
  short product = factor();
  while (symbol == times) {
    scan();
    product *= factor();
  }
  return product;
}

static short expression(void)
{
  short sum = term();
  while (symbol == plus || symbol == minus)
    if (symbol == plus) {
      scan();
      sum += term();
    } else {
      scan();
      sum -= term();
    }
  return sum;
}

long bench(short n)
{
  short r;
  long total = 0;
  for (r = 0; r < 48; r++)
    line[r + 1] = "12 * (x + 3) - (x - 140) * (2 + (7 - 4) * 5)+x. "[r];
  for (r = 1; r <= n; r++) {
    x = r;
    at = 1;
    scan();
    total += expression();
  }
  return total;
}
