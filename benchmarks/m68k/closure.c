/* Floyd's distances between n points, and the table turned about its diagonal. */
typedef short table[31][31];
static table cost;

static void shorten(table d, short count)
{
  short i, j, k;
  for (k = 1; k <= count; k++)
    for (i = 1; i <= count; i++)
      for (j = 1; j <= count; j++)
        if ((short)(d[i][k] + d[k][j]) < d[i][j])
          d[i][j] = d[i][k] + d[k][j];
}

static void turn(table d, short count)
{
  short i, j, t;
  for (i = 2; i <= count; i++)
    for (j = 1; j < i; j++) {
      t = d[i][j];
      d[i][j] = d[j][i];
      d[j][i] = t;
    }
}

long bench(short n)
{
  short i, j, seed = 1;
  long sum = 0;
  for (i = 1; i <= n; i++)
    for (j = 1; j <= n; j++)
      cost[i][j] = seed = (seed * 5 + 1237) & 4095;
  shorten(cost, n);
  turn(cost, n);
  for (i = 1; i <= n; i++)
    sum = sum + cost[i][1] + cost[2][i];
  return sum;
}
