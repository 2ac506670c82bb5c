// Late in a long function, one pass of a loop reads a size and a later pass uses it.
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#define TEN(x) x x x x x x x x x x
void serve(int s, char *out) {
  char in[2048];
  int state = 0;
  unsigned size = 0;
  TEN(TEN(TEN(puts(""); puts(""); puts(""); puts("");)))
  while (recv(s, in, sizeof in, 0) > 0) {
    if (state == 0) state = 1;
    else if (state == 1) state = 2;
    else if (state == 2) { memcpy(&size, in, 4); state = 3; }
    else memcpy(out, in, size); // expected-warning {{buffer size}}
  }
}
