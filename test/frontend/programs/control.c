#include <stdarg.h>
#include <stdio.h>

typedef struct list { struct list *next; int value; } list;
typedef int number;
struct pair { long a, b, c; };

static int length(list *list) { int n = 0; for (; (list) != NULL; list = list->next) n += sizeof(*list) / sizeof(list); return n; }
static old(a, b, c) char *b; char c; { return a + *b + c; }
static char *old_pointer(p, f) char *p; float f; { return p + (int)f; }
static int (*pick(int which))(list *) { return which ? length : 0; }
static int apply(int(callback)(list *), list *to) { return callback(to); }
static void release(int *p) { printf("release %d\n", *p); }

static long sum_list(int count, va_list list) { long total = 0; while (count--) total += va_arg(list, int); return total; }
static long sum(int count, ...) {
  va_list list, copy;
  va_start(list, count);
  va_copy(copy, list);
  long total = sum_list(count, copy) + sum_list(count, list);
  va_end(list);
  return total;
}
static long last(int unused, ...) { va_list list; va_start(list, unused); va_arg(list, char *); return va_arg(list, struct pair).c; }

static int trace(int rows, int columns, int cells[rows][columns]) { int t = 0; for (int i = 0; i < rows; i++) t += cells[i][i]; return t; }

static int duff(int count) {
  int steps = 0, rounds = (count + 3) / 4;
  switch (count % 4) {
  case 0: do { steps++;
  case 3: steps++; __attribute__((fallthrough));
  case 2: steps++;
  case 1: steps++; } while (--rounds > 0);
  }
  return steps;
}

static int machine(const char *code) {
  static void *const labels[] = { &&stop, &&add, &&twice };
  int value = 0;
  goto *labels[*code++];
add: value++; goto *labels[*code++];
twice: value *= 2; goto *labels[*code++];
stop: return value;
}

static int scaled(struct pair by, int n) { int total = 0; void add(int k) { total += k * by.b; } while (n) add(n--); return total; }

#define FIRST_OVER(limit) ({ __label__ done; int i; for (i = 0;; i++) if (i * i > limit) goto done; done: i; })

int main(void) {
  list second = { 0 }, first = { &second };
  printf("%d %d %d %c\n", length(&first), apply(pick(1), &second), old(1, "a", 258), *old_pointer("xyz", 2.0));
  printf("%ld %ld %d %d %d\n", sum(3, 1, 'a', (short)-1), last(0, "", (struct pair){ 1, 2, 3 }), duff(7), duff(8), machine("\1\2\2\1"));
  printf("%d %d\n", FIRST_OVER(10), FIRST_OVER(50));
  printf("%d %c\n", scaled((struct pair){ 1, 2 }, 3), "abc"[0, 2]);

  int n = 3, cells[n][n + 1], (*row)[n + 1] = cells;
  for (int i = 0; i < n; i++) for (int j = 0; j <= n; j++) cells[i][j] = i * 10 + j;
  n = 9;
  row++;
  printf("%d %d %d %d\n", trace(3, 4, cells), (int)sizeof cells, (*row)[2], (int)(row - cells));

  for (int i = 0; i < 8; i++) {
    __attribute__((cleanup(release))) int held = i;
    switch (i) { case 1 ... 2: continue; default: break; case 5: goto out; }
    if (i == 3) if (n < 0) printf("no\n"); else printf("dangling\n");
  }
out:
  if (0) { inside: printf("label in dead code\n"); n = 0; }
  if (n) goto inside;
  switch (2) case 2: printf("no braces\n");
  { number * number_pointer = &n; int number = 4; number * *number_pointer; __typeof__(number + 1L) wide; printf("%d\n", (int)sizeof wide); }
  { __auto_type p = &first; printf("%d\n", p->next == &second); end: }
}
