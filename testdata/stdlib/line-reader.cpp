// Pointers that searches found in a buffer stay inside it, however often it is refilled.
#include <cstdio>
#include <cstring>
#include <string>

struct Lines {
  char text[4096];
  char *filled = text, *start = text, *end = nullptr;

  bool next(FILE *file) {
    if (!end || start >= filled) {
      filled = text + fread(text, 1, sizeof text, file);
      start = text;
    } else {
      start = end + 1;
    }
    end = (char *)memchr(start, '\n', filled - start);
    return filled != text;
  }
};

void read_pairs(FILE *file) {
  Lines lines;
  while (lines.next(file)) {
    if (!lines.end) continue;
    char *tab = (char *)memchr(lines.start, '\t', lines.end - lines.start);
    if (!tab) continue;
    *tab = 0;
    std::string name(lines.start, tab - lines.start);
    char small[8];
    memcpy(small, lines.start, tab - lines.start); // expected-warning {{buffer size}}
  }
}
