/* Tables and text, n times: the edit distance of two texts, a search for a word, and shortest paths. */
enum { size = 60, towns = 16 };

static char first[size + 1], second[size + 1];
static short cost[size + 1][size + 1], miles[towns][towns], seed;

static short next_random(short limit)
{
  seed = (seed * 5 + 1237) & 4095;
  return seed / 16 % limit;
}

static short least(short a, short b) { return a < b ? a : b; }

static short distance(void)
{
  for (short i = 0; i <= size; i++)
    cost[i][0] = cost[0][i] = i;
  for (short i = 1; i <= size; i++)
    for (short j = 1; j <= size; j++)
      if (first[i] == second[j])
        cost[i][j] = cost[i - 1][j - 1];
      else
        cost[i][j] = 1 + least(cost[i - 1][j - 1], least(cost[i - 1][j], cost[i][j - 1]));
  return cost[size][size];
}

static short matches(short start, short count)
{
  short found = 0;
  for (short i = 0; i <= size - count - 1; i++) {
    short k = 1;
    while (k <= count && first[i + k] == second[start + k])
      k++;
    if (k > count)
      found++;
  }
  return found;
}

static short shortest(void)
{
  for (short i = 0; i < towns; i++)
    for (short j = 0; j < towns; j++)
      miles[i][j] = 1 + next_random(200);
  for (short via = 0; via < towns; via++)
    for (short i = 0; i < towns; i++)
      for (short j = 0; j < towns; j++)
        if ((short)(miles[i][via] + miles[via][j]) < miles[i][j])
          miles[i][j] = miles[i][via] + miles[via][j];
  return miles[0][towns - 1];
}

long bench(short n)
{
  long sum = 0;
  seed = 1;
  for (short r = 1; r <= n; r++) {
    for (short i = 1; i <= size; i++) {
      first[i] = 'a' + next_random(3);
      second[i] = 'a' + next_random(3);
    }
    sum += distance() * 100;
    sum += shortest();
    for (short i = 0; i <= 50; i++)
      sum += matches(i, r + 2);
  }
  return sum;
}
