// Callbacks that meet only in the fields of a connection. A check before the store still counts.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

struct connection {
  int fd, channel, raw_channel, window, rate;
  size_t wanted, used;
  char in[256], user[32], mode[16];
  char *body;
};

void on_event(void (*)(void *), void *);
static int channels[16];

static void on_header(void *context) {
  struct connection *c = context;
  unsigned char h[8];
  if (recv(c->fd, h, 8, 0) != 8) return;
  c->raw_channel = h[0];
  if (h[1] < 16) c->channel = h[1];
  c->window = h[2];
  if (c->window == 0) c->window = 1;
  c->rate = h[3];
  c->wanted = h[4] << 8 | h[5];
  c->body = malloc(c->wanted);
}

static void on_data(void *context) {
  struct connection *c = context;
  ssize_t n = recv(c->fd, c->in + c->used, sizeof c->in - 1 - c->used, 0);
  if (n <= 0) return;
  c->used += n;
  c->in[c->used] = 0;
}

static void on_body(void *context) {
  struct connection *c = context;
  recv(c->fd, c->body, c->wanted, 0);
}

static void on_line(void *context) {
  struct connection *c = context;
  if (!strcmp(c->in, "binary"))
    strcpy(c->mode, c->in);
  else
    strcpy(c->user, c->in); // expected-warning {{Untrusted string may overflow}}
  c->used = 0;
}

static void on_timer(void *context) {
  struct connection *c = context;
  char copy[256];
  channels[c->channel] = 100 / c->window;
  channels[c->raw_channel] = 0; // expected-warning {{Potential out of bound access to}}
  channels[0] = 100 / c->rate; // expected-warning {{Division by a tainted value}}
  printf(c->mode);
  printf(c->user); // expected-warning {{Untrusted data is used as a format string}}
  memcpy(copy, c->in, c->used);
  memcpy(copy, c->body, c->wanted); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void accept_connection(int fd) {
  struct connection *c = calloc(1, sizeof *c);
  c->fd = fd;
  on_event(on_header, c);
  on_event(on_data, c);
  on_event(on_body, c);
  on_event(on_line, c);
  on_event(on_timer, c);
}
