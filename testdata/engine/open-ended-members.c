// A struct may go on past a trailing array of no length, also where that lies in a last member.
#include <stdlib.h>
#include <string.h>

struct Text {
  int length;
  union {
    unsigned char narrow[0];
    unsigned short wide[0];
  } characters;
};

struct Packet {
  int kind;
  struct {
    short length;
    char data[1];
  } body;
};

void inUnion(void) {
  const char *name = getenv("NAME");
  size_t length = strlen(name);
  struct Text *text = malloc(sizeof *text + length + 1);
  memcpy(text->characters.narrow, name, length);
  text->characters.narrow[length] = 0;
  text->characters.narrow[length + 1] = 0; // expected-warning {{Potential out of bound access}}
}

void inStruct(void) {
  const char *name = getenv("NAME");
  struct Packet *packet = malloc(sizeof *packet + strlen(name));
  memcpy(&packet->body, name, strlen(name));
  strcpy(packet->body.data, name);
}
