/* Backtracking: counts the paths of n knight's moves from a corner of a board of 6 by 6. */
enum { side = 6 };
static short board[side + 1][side + 1], across[9], down[9];
static long found;

static void visit(short x, short y, short step, short last)
{
  short k, u, v;
  board[x][y] = step;
  if (step > last)
    found = found + x + y;
  else
    for (k = 1; k <= 8; k++) {
      u = x + across[k];
      v = y + down[k];
      if (u >= 1 && u <= side && v >= 1 && v <= side && board[u][v] == 0)
        visit(u, v, step + 1, last);
    }
  board[x][y] = 0;
}

long bench(short n)
{
  short k;
  for (k = 1; k <= 8; k++) {
    across[k] = 1 + (k & 1);
    down[k] = 3 - across[k];
    if (k & 2) across[k] = -across[k];
    if (k & 4) down[k] = -down[k];
  }
  found = 0;
  visit(1, 1, 1, n);
  return found;
}
