void clang_analyzer_dump(int);
void clang_analyzer_dump_pointer(void *);
void clang_analyzer_hashDump(int);
void clang_analyzer_denote(int, const char *);
void clang_analyzer_express(int);
void clang_analyzer_eval();

void dumps(int x, int *p) {
  int row[4];
  clang_analyzer_dump(x);               // expected-warning {{reg_$0<x>}}
  clang_analyzer_dump(x - 2);           // expected-warning {{(reg_$0<x>) - 2}}
  clang_analyzer_dump(5);               // expected-warning {{5 S32b}}
  clang_analyzer_dump_pointer(p);       // expected-warning {{&SymRegion{reg_$1<p>} }}
  clang_analyzer_dump_pointer(0);       // expected-warning {{0 (Loc)}}
  clang_analyzer_dump_pointer(row + 1); // expected-warning {{&Element{row,4,char} }}
}

void hashes(void) {
  int x = 1;
  clang_analyzer_hashDump(x); // expected-warning {{hashed string for x: ["debug.ExprInspection","dump.c","hashes","clang_analyzer_hashDump(x);"]}}
}

void formulas(int x, int y, int z) {
  clang_analyzer_denote(x, "$x");
  clang_analyzer_denote(y, "$y");
  clang_analyzer_express(x + 1);       // expected-warning {{$x + 1}}
  clang_analyzer_express(x - 2 * y);   // expected-warning {{$x - $y * 2}}
  clang_analyzer_express((x + 1) / y); // expected-warning {{($x + 1) / $y}}
  clang_analyzer_express(x == 3);      // expected-warning {{$x == 3}}
  clang_analyzer_express(x + z);       // expected-warning {{Unable to express}}
  clang_analyzer_denote(x + z, "$sum");
  clang_analyzer_express(x + z - 1); // expected-warning {{$sum - 1}}
}

void clang_analyzer_express_unsigned(unsigned);

void conversions(int x, unsigned y) {
  clang_analyzer_denote(x, "$x");
  clang_analyzer_denote(y, "$y");
  clang_analyzer_express(x + y);          // expected-warning {{$x + $y}}
  clang_analyzer_express_unsigned(y + 1); // expected-warning {{$y + 1U}}
}

void mistakes(int x, const char *name) {
  clang_analyzer_denote(1, "$one"); // expected-warning {{Not a symbol}}
  clang_analyzer_denote(x, name);   // expected-warning {{Not a string literal}}
  clang_analyzer_express(1);        // expected-warning {{Not a symbol}}
  clang_analyzer_eval();            // expected-warning {{Missing argument}}
}
