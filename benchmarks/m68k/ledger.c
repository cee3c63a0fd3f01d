/* Books n entries to accounts, which are records that are found by halving. */
enum { accounts = 120 };
enum { deposit, withdrawal, interest, fee };
typedef struct {
  short number;
  long balance;
  short entries;
  char frozen;
} account;
static account book[accounts + 1];
static short refused;

static short place(short number)
{
  short low = 1, high = accounts, middle;
  do {
    middle = (short)(low + high) / 2;
    if (number <= book[middle].number) high = middle - 1;
    if (number >= book[middle].number) low = middle + 1;
  } while (low <= high);
  return (short)(low - 1) > high ? middle : 0;
}

static void post(account *a, unsigned char kind, short amount)
{
  if (a->frozen && kind != deposit)
    refused++;
  else {
    switch (kind) {
    case deposit: a->balance += amount; break;
    case withdrawal: a->balance -= amount; break;
    case interest: a->balance += a->balance / 32; break;
    case fee: a->balance -= 25; break;
    }
    a->frozen = a->balance < 0;
    a->entries++;
  }
}

long bench(short n)
{
  short i, at, seed = 1;
  unsigned char kind = deposit;
  long sum;
  for (i = 1; i <= accounts; i++)
    book[i] = (account){2 * i + i / 8, 1000, 0, 0};
  refused = 0;
  for (i = 1; i <= n; i++) {
    seed = (seed * 5 + 1237) & 4095;
    at = place(seed / 16);
    if (at > 0) post(&book[at], kind, seed);
    kind = kind == fee ? deposit : kind + 1;
  }
  sum = refused;
  for (i = 1; i <= accounts; i++)
    sum = sum + book[i].balance + book[i].entries;
  return sum;
}
