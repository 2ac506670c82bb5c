// Input that says how far a counter runs can drive it past the end of an array.
#include <stdio.h>
void local_table(FILE *f) {
  int table[32], count = getc(f);
  for (int j = 0; j < count; j++) table[j] = getc(f); // expected-warning {{out of bound}}
  fwrite(table, sizeof table, 1, stdout);
}
struct timing { int count; unsigned rate[32][2]; };
void member_table(FILE *f, struct timing *t) {
  t->count = getc(f);
  for (int j = 0; j <= t->count; j++) t->rate[j][0] = getc(f); // expected-warning {{out of bound}}
}
void checked(FILE *f, struct timing *t) {
  t->count = getc(f);
  if (t->count > 31) return;
  for (int j = 0; j <= t->count; j++) t->rate[j][0] = getc(f);
}
void capped(FILE *f, struct timing *t) {
  int count = getc(f);
  for (int j = 0; j < count && j < 32; j++) t->rate[j][0] = 0;
  for (int j = 0; j < count; j++) {
    if (j >= 32) break;
    t->rate[j][1] = 0;
  }
}
void masked(FILE *f, struct timing *t) {
  for (int j = 0, count = getc(f) & 31; j <= count; j++) t->rate[j][0] = 0;
}
void wraps_round(FILE *f, struct timing *t) {
  for (int j = 0, count = getc(f); j < count; j++) t->rate[j % 32][0] = 0;
}
