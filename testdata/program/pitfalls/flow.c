// Places where other tools lose taint. Virtual calls and containers are under cpp/ and stdlib/.
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sinks.h"

static struct {
  int id;
  char *text;
} global;

static void run_last(int count, ...) {
  va_list list;
  va_start(list, count);
  char *text = NULL;
  while (count-- > 0) text = va_arg(list, char *);
  system(text); // expected-warning {{Untrusted data is passed to a system call}}
  va_end(list);
}

static void *thread_main(void *text) {
  system(text); // expected-warning {{Untrusted data is passed to a system call}}
  return NULL;
}

void through_pointer_to_other_file(int which) {
  void (*run)(const char *) = which ? run_as_command : run_as_format;
  run(getenv("A"));
}

void through_alias(void) {
  char line[32] = "", *alias = line;
  fgets(alias, 32, stdin);
  system(line); // expected-warning {{Untrusted data is passed to a system call}}
}

void at_offset(void) {
  char line[32] = "ls ";
  fgets(line + strlen(line), 20, stdin);
  system(line); // expected-warning {{Untrusted data is passed to a system call}}
}

void fill_global(void) { global.text = getenv("A"); }

void use_global(void) {
  system(global.text); // expected-warning {{Untrusted data is passed to a system call}}
}

void through_va_list(void) { run_last(2, "date", getenv("A")); }

void through_thread(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, thread_main, getenv("A"));
}

int struct_and_member(void) {
  struct sample whole, part = {0};
  fread(&whole, sizeof whole, 1, stdin);
  submit(&whole); // expected-warning {{Untrusted data is passed to a user-defined sink}}
  submit(&part);
  part.rate = whole.rate;
  submit(&part); // expected-warning {{Untrusted data is passed to a user-defined sink}}
  return 100 / whole.rate; // expected-warning {{Division by a tainted value}}
}

void after_counted_loop(void) {
  int squares[5000];
  char *text = getenv("A");
  for (int i = 0; i < 5000; i++) squares[i] = i * i;
  system(text); // expected-warning {{Untrusted data is passed to a system call}}
}
