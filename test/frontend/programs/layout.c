#include <stddef.h>
#include <stdio.h>
#define SIZE(T) printf("%s: %d %d\n", #T, (int)sizeof(T), (int)_Alignof(T))
#define AT(T, m) printf("%s.%s at %d\n", #T, #m, (int)offsetof(T, m))

struct plain { char a; int b; short c; double d; char e[3]; };
struct bits { unsigned a : 3, b : 30; char c; int : 0; signed d : 4; long e : 40; _Bool f : 1; unsigned : 5; short g : 9; };
struct __attribute__((packed)) packed { char a; int b; unsigned c : 7, d : 30; short e; };
struct mixed { char a; int b __attribute__((packed)); char c; _Alignas(16) char d; } __attribute__((aligned(32)));
#pragma pack(push, 2)
struct two { char a; long b; char c; unsigned d : 20, e : 20; };
#pragma pack(pop)
struct nested { char a; union { int b; struct { char c; long double d; }; }; struct plain e[2]; };
struct flexible { short n; long data[]; };
union overlay { char a[9]; int b; unsigned c : 3; };
struct empty {};
typedef int wide __attribute__((aligned(16)));
typedef int byte __attribute__((mode(QI)));
struct typed { char a; wide b; byte c; _Complex float d; _Atomic(short) e; };
enum __attribute__((packed)) small { ONE = 1, MANY = 200 };
enum large { HUGE_ONE = 1L << 40 };

static struct bits global = { 5, 1000, 'x', -3, -5, 1, 200 };
static struct packed tight = { 1, 2, 100, 123456789, 4 };

static void show(const struct bits *b) { printf("%d %d %d %d %ld %d %d\n", b->a, b->b, b->c, b->d, (long)b->e, b->f, b->g); }

int main(void) {
  SIZE(struct plain); AT(struct plain, b); AT(struct plain, d); AT(struct plain, e[2]);
  SIZE(struct bits); AT(struct bits, c); SIZE(struct packed); AT(struct packed, e);
  SIZE(struct mixed); AT(struct mixed, b); AT(struct mixed, d); SIZE(struct two); AT(struct two, c);
  SIZE(struct nested); AT(struct nested, d); AT(struct nested, e[1].c); SIZE(struct flexible); AT(struct flexible, data);
  SIZE(union overlay); SIZE(struct empty); SIZE(struct typed); AT(struct typed, c); AT(struct typed, d); AT(struct typed, e);
  SIZE(enum small); SIZE(enum large); SIZE(int (*)[3]); SIZE(char[2][5]);
  printf("%d\n", (int)(size_t)&((struct nested *)0)->e[1].b);

  struct bits local = { .g = -1, .a = 9 };
  show(&global);
  show(&local);
  printf("%d\n", local.d = 12);
  local.a += 7; local.b--; local.f = 4;
  show(&local);
  printf("%d\n", local.a - 1 < 0);
  tight.d += 5;
  printf("%d %d %d %d\n", tight.b, tight.c, tight.d, tight.e);
}
