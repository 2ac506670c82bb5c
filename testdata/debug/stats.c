// RUN: %clang_analyze_cc1 -analyzer-checker=debug.Stats -verify %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.Stats -analyzer-config max-nodes=10 -DSMALL -verify=small %s
void consume(int);

#ifndef SMALL
void straight(int value) { // expected-warning {{straight -> Total CFGBlocks: 1 | Unreachable CFGBlocks: 0 | Exhausted Block: no | Empty WorkList: yes}}
  consume(value);
}

void partly(int value) { // expected-warning {{partly -> Total CFGBlocks: 3 | Unreachable CFGBlocks: 1 | Exhausted Block: no}}
  if (value != value)
    consume(value);
}
#else
#define EIGHT consume(1), consume(2), consume(3), consume(4), consume(5), consume(6), consume(7), consume(8)

void finished_coarsely(void) { // small-warning {{Exhausted Block: yes | Empty WorkList: yes}}
  EIGHT, EIGHT;
}

void given_up(void) { // small-warning {{Exhausted Block: yes | Empty WorkList: no}}
  EIGHT, EIGHT, EIGHT, EIGHT, EIGHT, EIGHT;
}
#endif
