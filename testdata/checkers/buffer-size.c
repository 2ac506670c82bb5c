#include <stdio.h>
#include <string.h>
#include <unistd.h>

void known_sizes(void) {
  char small[16], large[300] = "";
  int length = getchar();
  if (length > 16) return;
  memset(small, 0, length); // expected-warning {{Untrusted data is used to specify the buffer size}}
  if (length >= 0) memcpy(small, large, length);
}

void short_source(void) {
  char small[16] = "", large[300];
  memcpy(large, small, (unsigned char)getchar()); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void unknown_size(int descriptor, char *buffer, size_t room) {
  size_t length;
  read(descriptor, &length, sizeof length);
  if (length <= room) read(descriptor, buffer, length);
  else read(descriptor, buffer, length); // expected-warning {{Untrusted data is used to specify the buffer size}}
}
