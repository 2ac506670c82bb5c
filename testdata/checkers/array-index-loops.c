// Loops whose trusted position goes as far as input says.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void numbers(FILE *in) {
  int all[16], count = 0, number;
  while (fscanf(in, "%d", &number) == 1)
    all[count++] = number; // expected-warning {{Potential out of bound access to 'all'}}
}

void scannedInPlace(FILE *in) {
  int all[16], count = 0;
  while (fscanf(in, "%d", &all[count]) == 1) // expected-warning {{Potential out of bound access to 'all'}}
    count++;
}

void lines(FILE *in) {
  char rows[16][80], line[80];
  int count = 0;
  while (fgets(line, sizeof line, in))
    strcpy(rows[count++], line); // expected-warning {{Potential out of bound access to 'rows'}}
}

void words(FILE *in) {
  char line[80], *all[8];
  int count = 0;
  if (!fgets(line, sizeof line, in)) return;
  for (char *word = strtok(line, " "); word; word = strtok(NULL, " "))
    all[count++] = word; // expected-warning {{Potential out of bound access to 'all'}}
}

void roomForEveryWord(FILE *in) {
  char line[80], *all[40];
  int count = 0;
  if (!fgets(line, sizeof line, in)) return;
  for (char *word = strtok(line, " "); word; word = strtok(NULL, " ")) all[count++] = word;
}

void readInPlace(FILE *in) {
  int all[16], count = getc(in);
  for (int i = 0; i < count; i++)
    fread(&all[i], sizeof all[i], 1, in); // expected-warning {{Potential out of bound access to 'all'}}
}

void countedDown(FILE *in) {
  int all[16], *next = all, count = getc(in);
  if (count > 17) return;
  while (count-- > 0)
    *next++ = getc(in); // expected-warning {{Potential out of bound access to 'all'}}
}

void countedDownWithin(FILE *in) {
  int all[16], *next = all, count = getc(in);
  if (count > 16) return;
  while (count-- > 0) *next++ = getc(in);
}

void countedUp(FILE *in) {
  int all[16], *next = all, count = getc(in);
  if (count > 17) return;
  for (int i = 0; i < count; i++)
    *next++ = getc(in); // expected-warning {{Potential out of bound access to 'all'}}
}

void countedUpWithin(FILE *in) {
  int all[16], *next = all, count = getc(in);
  if (count > 16) return;
  for (int i = 0; i < count; i++) *next++ = getc(in);
}

void toEndOfTable(FILE *in, const char **names) {
  int all[16];
  for (int i = 0; names[i]; i++) all[i] = getc(in);
}

struct Node {
  struct Node *next;
};

void toEndOfList(FILE *in, struct Node *node) {
  int all[16], count = 0;
  for (; node; node = node->next) all[count++] = getc(in);
}

int hasRoom(void);

void whileAskingElsewhere(FILE *in) {
  int all[16], count = 0;
  while (hasRoom()) all[count++] = getc(in);
}

void stoppedBySwitch(FILE *in) {
  int all[16], count = 0;
  for (int c; (c = getc(in)) != EOF;) {
    all[count++] = c;
    switch (count) {
    case 16:
      return;
    }
  }
}
