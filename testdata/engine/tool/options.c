// expected-no-diagnostics
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "options.h"
#include <getopt.h>
static const struct option known[] = {
    {"output", 1, 0, 'o'}, {"format", 1, 0, 'f'}, {"columns", 1, 0, 'c'}, {"jobs", 1, 0, 'j'}, {0}};

int parse_options(struct options *o, int argc, char **argv) {
  int c;
  memset(o, 0, sizeof *o);
  o->format = "%s";
  o->pager = "less";
  o->columns = o->jobs = 1;
  while ((c = getopt_long(argc, argv, "o:f:c:j:", known, NULL)) != -1) switch (c) {
    case 'o':
      o->output = optarg;
      break;
    case 'f':
      o->format = optarg;
      break;
    case 'c':
      o->columns = strtol(optarg, NULL, 10);
      break;
    case 'j':
      o->jobs = strtol(optarg, NULL, 10);
      break;
    default:
      return -1;
    }
  if (o->jobs < 1 || o->jobs > 64) return -1;
  o->files = argv + optind;
  o->file_count = argc - optind;
  return 0;
}

void text_append(struct text *t, const char *format, ...) {
  va_list list, again;
  va_start(list, format);
  va_copy(again, list);
  int n = vsnprintf(NULL, 0, format, list);
  if (n < 0) abort();
  t->data = realloc(t->data, t->length + n + 1);
  if (!t->data) abort();
  vsnprintf(t->data + t->length, n + 1, format, again);
  t->length += n;
  va_end(again);
  va_end(list);
}
