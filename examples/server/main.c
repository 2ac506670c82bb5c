// A small server with three bugs, for `npm run demo`. It is meant to be analysed, not run.
#include <stddef.h>
#include <sys/socket.h>

#include "request.h"

int read_request(int connection, struct request *request) {
  if (recv(connection, request, sizeof *request, MSG_WAITALL) != sizeof *request) return 0;
  request->text[MAX_TEXT - 1] = '\0';
  return 1;
}

void serve(int listener) {
  struct request request;
  int connection = accept(listener, NULL, NULL);
  while (read_request(connection, &request)) handle_request(&request);
}
