// Each comment gives the `ranges` of the entries in the function's `branchesOn`.
#include <arpa/inet.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

struct header {
  char magic[4];
  uint16_t version, count;
};

int seen;
void unknown(FILE *file);

// branches on [[[6, 8]]]
static void member(const struct header *header) {
  if (header->count > 3) seen++;
}

// branches on [[[104, 108]]]
void descriptor(void) {
  struct header header;
  uint32_t word;
  int fd = open("input", O_RDONLY);
  if (read(fd, &header, sizeof header) != sizeof header) return;
  member(&header);
  lseek(fd, 100, SEEK_SET);
  read(fd, &word, 4);
  printf("%u\n", ntohl(word));
  pread(fd, &word, 4, 200);
  write(2, &word, 4);
  read(fd, &word, 4);
  if (word) seen++;
}

// branches on [[[4106, 4107]]]
void mapped(void) {
  unsigned char *bytes = mmap(0, 4096, PROT_READ, MAP_PRIVATE, open("input", O_RDONLY), 4096);
  if (bytes != MAP_FAILED && bytes[10]) seen++;
}

// branches on [[[1, 2]]]
void put_back(void) {
  FILE *file = fdopen(open("input", O_RDONLY), "r");
  getc(file);
  ungetc(getc(file), file);
  if (getc(file)) seen++;
}

// branches on [[[20, 24]]]
void counted_loop(void) {
  uint32_t words[6];
  FILE *file = fopen("input", "r");
  for (int i = 0; i < 6; i++)
    if (fread(&words[i], 4, 1, file) != 1) return;
  if (words[5]) seen++;
}

// branches on [[[0, 1]], null]
void open_loop(void) {
  FILE *file = fopen("input", "r");
  if (getc(file) != '#') return;
  while (getc(file) > ' ') seen++;
  if (getc(file)) seen++;
}

// branches on [null]
void after_unknown_code(void) {
  FILE *file = fopen("input", "r");
  unknown(file);
  if (getc(file)) seen++;
}

// branches on [null]
void after_a_computed_seek(void) {
  FILE *file = fopen("input", "r");
  fseek(file, getc(file), SEEK_SET);
  if (getc(file)) seen++;
}

// branches on [[[8, 9]], null]
void given_a_stream(FILE *file) {
  if (getc(file)) seen++;
  fseek(file, 8, SEEK_SET);
  if (getc(file)) seen++;
}

// branches on [null]
void after_a_short_read(int listener) {
  char bytes[64];
  int connection = accept(listener, 0, 0);
  recv(connection, bytes, sizeof bytes, 0);
  send(connection, bytes + 4, 4, 0);
  recv(connection, bytes, 1, 0);
  if (bytes[0]) seen++;
}

// branches on [null]
void at_any_index(char *bytes, unsigned size, unsigned index) {
  fread(bytes, 1, size, fopen("input", "r"));
  if (bytes[index]) seen++;
}
