typedef __SIZE_TYPE__ size_t;
struct Point { int x, y; };
void clang_analyzer_explain(int);
void clang_analyzer_explain(size_t);
void clang_analyzer_explain(const void *);
void clang_analyzer_explain(Point);
void clang_analyzer_explain_int(int);
size_t clang_analyzer_getExtent(const void *);
extern "C" void *malloc(size_t);
int produce();
extern int level;

void parameters(int param, void *ptr, Point *point) {
  clang_analyzer_explain(param);     // expected-warning {{argument 'param'}}
  clang_analyzer_explain_int(param); // expected-warning {{argument 'param'}}
  clang_analyzer_explain(param + 1); // expected-warning {{(argument 'param') + 1}}
  clang_analyzer_explain(param > 4); // expected-warning {{(argument 'param') > 4}}
  clang_analyzer_explain(point->y);  // expected-warning {{initial value of field 'y' of pointee of argument 'point'}}
  if (!ptr)
    clang_analyzer_explain(ptr); // expected-warning {{concrete memory address '0'}}
}

void by_value(Point point) {
  clang_analyzer_explain(&point);  // expected-warning {{pointer to parameter 'point'}}
  clang_analyzer_explain(point.x); // expected-warning {{initial value of field 'x' of parameter 'point'}}
}

void objects() {
  Point corner = {1, 2};
  clang_analyzer_explain(corner.y);  // expected-warning {{signed 32-bit integer '2'}}
  clang_analyzer_explain(&corner.y); // expected-warning {{pointer to field 'y' of local variable 'corner'}}
  clang_analyzer_explain(corner);    // expected-warning {{value of temporary object}}
  clang_analyzer_explain("text");    // expected-warning {{pointer to string literal "text"}}
  clang_analyzer_explain(level);     // expected-warning {{initial value of global variable 'level'}}
  clang_analyzer_explain(produce()); // expected-warning {{symbol conjured at statement 'produce()'}}
}

void extents(size_t count, char *unknown) {
  int x, *y;
  Point corner;
  clang_analyzer_explain(clang_analyzer_getExtent(&x));            // expected-warning {{unsigned 64-bit integer '4'}}
  clang_analyzer_explain(clang_analyzer_getExtent(&y));            // expected-warning {{'8'}}
  clang_analyzer_explain(clang_analyzer_getExtent(&corner.y));     // expected-warning {{'4'}}
  clang_analyzer_explain(clang_analyzer_getExtent(malloc(count))); // expected-warning {{argument 'count'}}
  clang_analyzer_explain(clang_analyzer_getExtent(unknown));       // expected-warning {{extent of pointee of argument 'unknown'}}
}
