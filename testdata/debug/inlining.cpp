// Each run names the kinds of call that it follows.
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -verify=plain,template,library,method,guess,constructor,destructor,container %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config ipa=dynamic -verify=plain,template,library,method,guess,constructor,destructor,container %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config ipa=inlining -verify=plain,template,library,method,constructor,destructor,container %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config ipa=basic-inlining -verify=plain,template,library %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config ipa=none -verify=none %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config c++-inlining=none -verify=plain,template,library %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config c++-inlining=methods -verify=plain,template,library,method,guess %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config c++-inlining=constructors -verify=plain,template,library,method,guess,constructor,container %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config c++-template-inlining=false -verify=plain,library,method,guess,constructor,destructor,container %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config c++-stdlib-inlining=false -verify=plain,template,method,guess,constructor,destructor,container %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config c++-container-inlining=false -verify=plain,template,library,method,guess,constructor,destructor %s
// none-no-diagnostics
void clang_analyzer_checkInlined(bool);

void plain() { clang_analyzer_checkInlined(true); } // plain-warning {{TRUE}}

template <class T> struct Box {
  static void open() { clang_analyzer_checkInlined(true); } // template-warning {{TRUE}}
};

namespace std {
void extension() { clang_analyzer_checkInlined(true); } // library-warning {{TRUE}}
}

struct Simple {
  Simple() { clang_analyzer_checkInlined(true); }            // constructor-warning {{TRUE}}
  static void shared() { clang_analyzer_checkInlined(true); } // plain-warning {{TRUE}}
  void own() { clang_analyzer_checkInlined(true); }           // method-warning {{TRUE}}
};

struct Owner {
  // It is followed only where its destructor is.
  Owner() { clang_analyzer_checkInlined(true); }  // destructor-warning {{TRUE}}
  ~Owner() { clang_analyzer_checkInlined(true); } // destructor-warning {{TRUE}}
};

struct List {
  List() { clang_analyzer_checkInlined(true); } // container-warning {{TRUE}}
  int *begin();
};

struct Shape {
  virtual void draw() { clang_analyzer_checkInlined(true); } // guess-warning {{TRUE}}
};

void calls(Shape &shape) {
  plain();
  Box<int>::open();
  std::extension();
  Simple::shared();
  Simple().own();
  Owner owner;
  List list;
  shape.draw();
}
