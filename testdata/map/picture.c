// Reads the header of a made-up picture format: a signature, a width, a height, four unused bytes, and a title.
#include <stdio.h>
#include <string.h>

static unsigned read_u16(FILE *file) {
  unsigned low = getc(file);
  return low | getc(file) << 8;
}

static int has_signature(const char *bytes) { return memcmp(bytes, "PIC1", 4) == 0; }

static int is_landscape(unsigned width, unsigned height) {
  if (width > height) return 1;
  return 0;
}

static void show_comment(FILE *file) {
  char comment[64];
  if (fgets(comment, sizeof comment, file)) fputs(comment, stderr);
}

int main(void) {
  char signature[4], title[8];
  FILE *file = fopen("sample.pic", "rb");
  if (!file || fread(signature, 1, 4, file) != 4 || !has_signature(signature)) return 1;
  unsigned width = read_u16(file), height = read_u16(file);
  fseek(file, 4, SEEK_CUR);
  fread(title, 1, sizeof title, file);
  fwrite(title, 1, sizeof title, stdout);
  fseek(file, -64, SEEK_END);
  show_comment(file);
  return is_landscape(width, height);
}
