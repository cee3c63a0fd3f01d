/* Calls and global state: the towers of Hanoi with n discs on linked stacks, and all orders of six numbers. */
struct disc { short width; struct disc *below; };

static struct disc discs[21], *tops[4];
static short order[7];
static long sum;

static void push(struct disc *moved, short peg)
{
  moved->below = tops[peg];
  tops[peg] = moved;
}

static struct disc *pop(short peg)
{
  struct disc *top = tops[peg];
  tops[peg] = top->below;
  return top;
}

static void carry(short count, short source, short target, short spare)
{
  if (count > 0) {
    carry(count - 1, source, spare, target);
    push(pop(source), target);
    sum = sum + tops[target]->width + target;
    carry(count - 1, spare, target, source);
  }
}

static void exchange(short *a, short *b)
{
  short t = *a;
  *a = *b;
  *b = t;
}

static void permute(short last)
{
  if (last == 1)
    sum = sum + order[1] - order[4] + 1;
  else
    for (short i = last; i >= 1; i--) {
      exchange(&order[i], &order[last]);
      permute(last - 1);
      exchange(&order[i], &order[last]);
    }
}

long bench(short n)
{
  sum = 0;
  for (short i = 1; i <= 3; i++)
    tops[i] = 0;
  for (short i = n; i >= 1; i--) {
    discs[i].width = i;
    push(&discs[i], 1);
  }
  carry(n, 1, 2, 3);
  for (short i = 1; i <= 6; i++)
    order[i] = i;
  for (short i = 1; i <= n / 2; i++)
    permute(6);
  return sum;
}
