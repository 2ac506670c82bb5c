// Uses the settings, and hands requests to a table of commands and to threads.
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "config.h"
static const char *const levels[] = {"error", "warning", "info"};

void log_line(int level, const char *format, ...) {
  va_list list;
  va_start(list, format);
  printf(levels[config.level]);
  vprintf(format, list); // expected-warning {{Untrusted data is used as a format string}}
  va_end(list);
}

struct job {
  char text[64];
  int slot, raw;
};

static int done[4];

static void *work(void *argument) {
  struct job *job = argument;
  done[job->slot]++;
  done[job->raw]++; // expected-warning {{Potential out of bound access to}}
  return NULL;
}

static void start(char *rest) {
  pthread_t thread;
  struct job *job = malloc(sizeof *job);
  job->raw = atoi(rest);
  job->slot = (unsigned)job->raw % 4;
  pthread_create(&thread, NULL, work, job);
}

static void echo(char *rest) { log_line(0, rest); }

static void erase(char *rest) {
  unlink(rest); // expected-warning {{Untrusted data is used as a file path}}
}

static void hook(char *rest) {
  system(config.shell);
  system(config.hook); // expected-warning {{Untrusted data is passed to a system call}}
}

static const struct {
  const char *name;
  void (*run)(char *);
} commands[] = {{"start", start}, {"echo", echo}, {"erase", erase}, {"hook", hook}};

void serve(int fd) {
  char in[128];
  ssize_t n;
  free(calloc(config.workers, 4096));
  free(malloc(config.backlog * 8));
  printf("%d", 60 / config.workers);
  printf("%d", 60 / config.interval); // expected-warning {{Division by a tainted value}}
  fopen(config.root, "r"); // expected-warning {{Untrusted data is used as a file path}}
  while ((n = recv(fd, in, sizeof in - 1, 0)) > 0) {
    in[n] = 0;
    char *rest = strchr(in, ' ');
    if (!rest) continue;
    *rest++ = 0;
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
      if (!strcmp(in, commands[i].name)) {
        printf(in);
        commands[i].run(rest);
      }
  }
}
