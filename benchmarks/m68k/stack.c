/* An interpreter: a stack machine with packed instructions sums squares, n times. */
enum operation { constant, fetch, store, plus, minus, times, less, unless, jump, stop };

static struct instruction { unsigned short operand : 12, action : 4; } code[32];
static short cells[8], pile[16], size, top;

static void emit(enum operation a, short x)
{
  code[size].action = a;
  code[size].operand = x;
  size++;
}

static void push(short x) { pile[++top] = x; }

static short pop(void) { return pile[top--]; }

static void run(void)
{
  short next = 0, right;
  top = 0;
  for (;;) {
    struct instruction *it = &code[next++];
    switch (it->action) {
    case constant: push(it->operand); break;
    case fetch: push(cells[it->operand]); break;
    case store: cells[it->operand] = pop(); break;
    case plus: right = pop(); pile[top] += right; break;
    case minus: right = pop(); pile[top] -= right; break;
    case times: right = pop(); pile[top] *= right; break;
    case less: right = pop(); pile[top] = pile[top] < right; break;
    case unless: if (pop() == 0) next = it->operand; break;
    case jump: next = it->operand; break;
    case stop: return;
    }
  }
}

long bench(short n)
{
  long sum = 0;
  size = 0;
  emit(constant, 0); emit(fetch, 0); emit(less, 0); emit(unless, 15);
  emit(fetch, 0); emit(fetch, 0); emit(times, 0); emit(fetch, 1); emit(plus, 0); emit(store, 1);
  emit(fetch, 0); emit(constant, 1); emit(minus, 0); emit(store, 0); emit(jump, 0);
  emit(stop, 0);
  for (short r = 1; r <= n; r++) {
    cells[0] = 40;
    cells[1] = r;
    run();
    sum += cells[1];
  }
  return sum;
}
