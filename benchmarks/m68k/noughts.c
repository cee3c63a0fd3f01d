/* Plays out noughts and crosses by minimax with pruning, from each of n first moves. */
static short board[10];
static long nodes;

static int line(short a, short b, short c)
{
  short sum = board[a] + board[b] + board[c];
  return (short)(sum < 0 ? -sum : sum) == 3;
}

static int won(void)
{
  short i;
  int found = line(1, 5, 9) || line(3, 5, 7);
  for (i = 1; i <= 3 && !found; i++)
    found = line(i, i + 3, i + 6) || line(3 * i - 2, 3 * i - 1, 3 * i);
  return found;
}

static short score(short player, short free, short alpha, short beta)
{
  short square, worth;
  nodes++;
  if (won())
    return -1 - free;
  if (free == 0)
    return 0;
  for (square = 1; square <= 9 && alpha < beta; square++)
    if (board[square] == 0) {
      board[square] = player;
      worth = -score(-player, free - 1, -beta, -alpha);
      board[square] = 0;
      if (worth > alpha) alpha = worth;
    }
  return alpha;
}

long bench(short n)
{
  short first, worth;
  nodes = 0;
  for (first = 1; first <= n; first++) {
    board[first] = 1;
    worth = score(-1, 8, -100, 100);
    nodes += worth;
    board[first] = 0;
  }
  return nodes;
}
