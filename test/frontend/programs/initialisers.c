#include <stdio.h>

struct point { int x, y; };
struct shape { const char *name; struct point corners[2]; union { int id; char tag[4]; }; char label[6]; };

static int numbers[] = { 1, [4] = 5, 6, [1 ... 2] = 9 };
static struct shape shapes[] = { "a", 1, 2, 3, 4, 5, "xy", [2] = { .corners[1].y = 7, .tag = "hi", "z" }, [1].name = "b" };
static int *pointers[] = { numbers + 2, &numbers[5], &shapes[2].corners[1].y, (int[]){ 40, 41 } + 1 };
static char grid[2][3] = { "abc", { "d" } };
static struct point origin = (struct point){ y: 3 };
static int twice(int x) { return 2 * x; }
static int (*const table[])(int) = { twice, &twice };
extern int later[];
int tentative, tentative;

static void show(struct shape s) {
  printf("%s %d %d %d %d %d %s\n", s.name ? s.name : "-", s.corners[0].x, s.corners[0].y, s.corners[1].x, s.corners[1].y, s.id, s.label);
}

static struct point shifted(struct point p, int by) { p.x += by; return p; }

int main(void) {
  for (unsigned i = 0; i < sizeof numbers / sizeof *numbers; i++) printf("%d ", numbers[i]);
  for (unsigned i = 0; i < sizeof shapes / sizeof shapes[0]; i++) show(shapes[i]);
  for (int i = 0; i < 4; i++) printf("%d ", *pointers[i]);
  printf("%c%c%d %d %d %d\n", grid[0][2], grid[1][0], grid[1][1], origin.y, (*table[1])(4), later[1] + tentative);

  struct point p = { twice(2) }, q = shifted(p, 3), list[] = { p, q, 8, 9 };
  struct shape local = { .corners = { q, [1].x = p.x }, .label = { 'o', 'k' } };
  show(local);
  p = (struct point){ p.y, p.x };
  printf("%d %d %d %d %d\n", p.x, p.y, list[2].y, shifted(q, 1).x, (p.x ? p : q).x);
  char text[8] = "hi", exact[] = "four";
  int scalar = { 3 }, big[100] = { [0 ... 98] = 2 };
  printf("%d %d %d %d %d\n", text[7], (int)sizeof exact, scalar, big[98], big[99]);
  for (int i = 0; i < 2; i++) { static int calls = 10; int fresh[2] = { 0 }; printf("%d %d\n", calls++, fresh[1]++); }
  { static int calls = 20; printf("%d\n", calls); }
}

int later[] = { 1, 2 };
