#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#define SHOW(e) printf("%s = %lld (%d)\n", #e, (long long)(e), (int)sizeof(e))

enum colour { RED, GREEN = 5, BLUE };
enum negative { LOW = -2, HIGH };
typedef long T;
static int counter;
static int next(void) { return ++counter; }

int main(void) {
  signed char c = -3; unsigned char u = 250; short s = -300; unsigned w = 4000000000u; long l = -7; int i = 5, x = 3;
  _Bool b = 256; float f = 2.5f; double d = -7.75;
  SHOW(c + u); SHOW(w + i); SHOW(w + l); SHOW(c < w); SHOW(l < w); SHOW(-u); SHOW(~u); SHOW(!u); SHOW(s >> 2);
  SHOW(u << 4); SHOW(w << 1); SHOW(l / 2); SHOW(l % 4); SHOW((char)w); SHOW((uint16_t)s); SHOW(b); SHOW(b + b);
  SHOW(u += 10); SHOW(c *= 100); SHOW(s /= w); SHOW(i <<= 2); SHOW(x -= 1.5); SHOW(b--); SHOW(b--); SHOW(u--); SHOW(--u);
  SHOW(-x++); SHOW(!x--); SHOW(~x++); SHOW((T)-x); SHOW((T)(x) + 1); SHOW((x) - 1); SHOW((x) & 3); SHOW((x) * 2); SHOW((x) && i);
  SHOW(f * 3); SHOW((int)d); SHOW(d < f); SHOW(f ? 1 : 2); SHOW(!d); SHOW(i ? c : w); SHOW(0 ? 1 : 2L); SHOW(x ?: 9); SHOW((i, c));
  SHOW(2147483648); SHOW(0x80000000); SHOW(0777); SHOW(0b101); SHOW(1u - 2); SHOW(1ULL << 63 >> 62); SHOW(INT_MIN); SHOW(LONG_MAX);
  SHOW('a'); SHOW('\377'); SHOW('ab'); SHOW(L'\x1234'); SHOW("a\tb\101\x42"[3]); SHOW(sizeof "é"); SHOW(sizeof L"ab"); SHOW(u"é"[0]);
  SHOW(BLUE); SHOW(HIGH); SHOW((enum colour)-1 > 0); SHOW((enum negative)-1 > 0); SHOW(0x1.8p1); SHOW(1e3); SHOW(sizeof x * 2);
  SHOW(next() && next()); SHOW(0 && next()); SHOW(next() || next()); SHOW(counter); SHOW(!(x > 1 && i < 0) + 1);
  SHOW((__int128)w * w * 16 >> 64); SHOW(_Generic(c, char: 1, signed char: 2, default: 3)); SHOW(_Generic("", char *: 1, default: 0));
  SHOW(__builtin_types_compatible_p(T, long)); SHOW(__builtin_choose_expr(1, c, l)); SHOW(__builtin_expect(i > 2, 0));
  SHOW(__atomic_fetch_add(&i, 2, 0)); SHOW(__sync_sub_and_fetch(&i, 1)); SHOW(__sync_bool_compare_and_swap(&i, 21, 4)); SHOW(i);
  SHOW(__atomic_compare_exchange_n(&i, &x, 8, 0, 0, 0)); SHOW(x); SHOW(__atomic_exchange_n(&i, 1, 0)); SHOW(__atomic_load_n(&i, 0));
  printf("%f %f\n", f / 2, d * i);
}
