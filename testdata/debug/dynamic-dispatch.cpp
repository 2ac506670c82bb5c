// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -verify=expected,followed,opaque %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config ipa=dynamic -verify=expected,followed %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config ipa=inlining -verify=expected,opaque %s
void clang_analyzer_eval(bool);

struct Shape {
  virtual int corners() { return 0; }
};

void known_type() {
  Shape shape, *pointer = &shape;
  clang_analyzer_eval(pointer->corners() == 0); // expected-warning {{TRUE}}
}

void unknown_type(Shape &shape) {
  clang_analyzer_eval(shape.corners() == 0); // followed-warning {{TRUE}} opaque-warning {{UNKNOWN}}
}
