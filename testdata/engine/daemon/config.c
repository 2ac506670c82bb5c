// Fills the settings from a file, and checks some of them.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"
struct config config = {.shell = "/bin/sh", .workers = 1, .interval = 10, .backlog = 5};

static int parse_number(const char *text, int low, int high, int *out) {
  char *end;
  errno = 0;
  long n = strtol(text, &end, 10);
  if (errno || end == text || n < low || n > high) return -1;
  *out = n;
  return 0;
}

int load_config(const char *path) {
  char line[256];
  FILE *file = fopen(path, "r");
  if (!file) return -1;
  while (fgets(line, sizeof line, file)) {
    char *key = strtok(line, "="), *value = strtok(NULL, "\n");
    if (!key || !value) continue;
    if (!strcmp(key, "root"))
      snprintf(config.root, sizeof config.root, "%s", value);
    else if (!strcmp(key, "hook"))
      config.hook = strdup(value);
    else if (!strcmp(key, "workers")) {
      if (parse_number(value, 1, 64, &config.workers)) return -1;
    } else if (!strcmp(key, "interval"))
      config.interval = atoi(value);
    else if (!strcmp(key, "backlog"))
      config.backlog = atoi(value);
    else
      log_line(1, "unknown key %s", key);
  }
  if (config.backlog < 1 || config.backlog > 128) config.backlog = 5;
  return 0;
}
