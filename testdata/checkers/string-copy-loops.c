// Loops that do what strcpy and gets do.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void byPointers(void) {
  char line[256], word[64], *to = word;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *from = line; *from && *from != ' ';)
    *to++ = *from++; // expected-warning {{Untrusted string may overflow 'word'}}
}

void byIndex(void) {
  const char *home = getenv("HOME");
  char copy[64];
  for (int i = 0; home[i]; i++)
    copy[i] = tolower(home[i]); // expected-warning {{Untrusted string may overflow 'copy'}}
}

void fromStream(FILE *in) {
  char line[80];
  int c, length = 0;
  while ((c = getc(in)) != EOF && c != '\n')
    line[length++] = c; // expected-warning {{Untrusted string may overflow 'line'}}
}

void skippingSome(FILE *in) {
  char line[80];
  int length = 0;
  for (int c = getc(in); c != EOF; c = getc(in))
    if (!isspace(c)) line[length++] = c; // expected-warning {{Untrusted string may overflow 'line'}}
}

void byteByByte(int from) {
  char line[80], *cursor = line;
  while (read(from, cursor, 1) == 1 && *cursor != '\n') // expected-warning {{Untrusted string may overflow 'line'}}
    cursor++;
}

static void readWord(FILE *in, char *to) {
  for (int c; (c = getc(in)) > ' ';)
    *to++ = c; // expected-warning {{Untrusted string may overflow 'name'}}
}

void inCallee(FILE *in) {
  char name[32];
  readWord(in, name);
}

void countedFirst(FILE *in) {
  char line[80];
  int c, length = 0;
  while (length < 79 && (c = getc(in)) != EOF) line[length++] = c;
}

void countedAfter(FILE *in, size_t room) {
  char line[80];
  size_t length = 0;
  for (int c; (c = getc(in)) != EOF;) {
    line[length++] = c;
    if (length == room) break;
  }
}

void countedApart(FILE *in) {
  char line[80], *to = line;
  for (int left = sizeof line; left > 0; left--) *to++ = getc(in);
}

void inRing(FILE *in) {
  char ring[64];
  unsigned next = 0;
  for (int c; (c = getc(in)) != EOF; next = (next + 1) % sizeof ring) ring[next] = c;
}

void fromShorterBuffer(void) {
  char line[64], word[64], *to = word;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *from = line; *from && *from != ' ';) *to++ = *from++;
}

void afterTestOfLength(void) {
  const char *home = getenv("HOME");
  char copy[64];
  if (strlen(home) >= sizeof copy) return;
  for (int i = 0; home[i]; i++) copy[i] = home[i];
}

void inPlace(void) {
  char line[64], *to = line;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *from = line; *from; from++)
    if (*from != '\\') *to++ = *from;
}

void escaping(void) {
  char line[64], quoted[64], *to = quoted;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *from = line; *from; from++) {
    *to++ = '\\'; // expected-warning {{Untrusted string may overflow 'quoted'}}
    *to++ = *from;
  }
}

void decodingPairs(void) {
  char line[128], bytes[64], *to = bytes;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *from = line; from[0] && from[1]; from += 2) *to++ = from[0] << 4 | from[1] & 15;
}
