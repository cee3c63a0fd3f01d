/* Records and pointers: n times, fills a search tree from a pool of nodes, walks it and looks up keys. */
enum { size = 400 };
typedef struct node {
  short key, count;
  struct node *left, *right;
} node;

static node pool[size + 1];
static short used, seed;

static short next(void)
{
  seed = (seed * 5 + 1237) & 4095;
  return seed / 8;
}

static void add(node **root, short wanted)
{
  if (!*root) {
    node *fresh = *root = &pool[++used];
    fresh->key = wanted;
    fresh->count = 1;
    fresh->left = 0;
    fresh->right = 0;
  } else if (wanted < (*root)->key)
    add(&(*root)->left, wanted);
  else if (wanted > (*root)->key)
    add(&(*root)->right, wanted);
  else
    (*root)->count++;
}

static long weight(node *root, short depth)
{
  if (!root)
    return 0;
  return weight(root->left, depth + 1) + (short)(root->count * depth) + weight(root->right, depth + 1);
}

static short occurrences(node *root, short wanted)
{
  while (root)
    if (wanted < root->key)
      root = root->left;
    else if (wanted > root->key)
      root = root->right;
    else
      return root->count;
  return 0;
}

long bench(short n)
{
  short r, i;
  long sum = 0;
  seed = 1;
  for (r = 1; r <= n; r++) {
    node *root = 0;
    used = 0;
    for (i = 1; i <= size; i++)
      add(&root, next());
    sum += weight(root, 1);
    for (i = 1; i <= size; i++)
      sum += occurrences(root, next());
  }
  return sum;
}
