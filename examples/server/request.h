#ifndef REQUEST_H
#define REQUEST_H

enum { MAX_TEXT = 128, SLOT_COUNT = 16 };

struct request {
  unsigned char kind;
  int slot;
  char text[MAX_TEXT];
};

int read_request(int connection, struct request *request);
void handle_request(const struct request *request);

#endif
