#include <stdio.h>
#include <stdlib.h>
#include <syslog.h>

#include "request.h"

static int hits[SLOT_COUNT];

// The client chooses a part of a shell command.
static void ping(const struct request *request) {
  char command[MAX_TEXT + 16];
  snprintf(command, sizeof command, "ping -c1 %s", request->text);
  system(command);
}

// The check lets a negative slot through.
static void count(const struct request *request) {
  if (request->slot < SLOT_COUNT) hits[request->slot]++;
}

// The client's text is the format.
static void note(const struct request *request) {
  syslog(LOG_INFO, request->text);
}

// No bug: the slot is checked on both sides, and digits inject nothing.
static void reset(const struct request *request) {
  char command[32];
  if (request->slot < 0 || request->slot >= SLOT_COUNT) return;
  hits[request->slot] = 0;
  snprintf(command, sizeof command, "logger reset %d", request->slot);
  system(command);
}

static void (*const handlers[])(const struct request *) = {ping, count, note, reset};

void handle_request(const struct request *request) {
  if (request->kind < sizeof handlers / sizeof *handlers) handlers[request->kind](request);
}
