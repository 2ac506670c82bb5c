/* Numbers held in range, and lengths of data already in memory, beside look-alikes that are not. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int buckets[16];
static int byte_counts[256];

void tally(FILE *stream)
{
    struct { uint32_t masked, wrapped, chosen; int32_t delta; uint8_t tag; } record;

    if (fread(&record, sizeof record, 1, stream) != 1)
        return;
    buckets[record.masked & 15]++; // safe
    buckets[record.wrapped % 16]++; // safe
    byte_counts[record.tag]++; // safe
    switch (record.chosen) {
    case 2:
    case 9:
        buckets[record.chosen]++; // safe
        break;
    }
    buckets[record.delta % 16]++; // expected-warning {{Potential out of bound access to}}
}

int look_up(FILE *stream, const int *table)
{
    uint16_t narrow;
    uint32_t wide;

    if (fread(&narrow, sizeof narrow, 1, stream) != 1 || fread(&wide, sizeof wide, 1, stream) != 1)
        return 0;
    int first = table[narrow]; // safe
    return first + table[wide]; // expected-warning {{Potential out of bound access to}}
}

char *keep_chunk(int fd)
{
    char chunk[512];
    ssize_t count = read(fd, chunk, sizeof chunk);

    if (count <= 0)
        return NULL;
    char *copy = malloc((size_t)count); // safe
    return copy ? memcpy(copy, chunk, (size_t)count) : NULL; // safe
}

void reserve_for_setting(char **for_text, char **for_value)
{
    const char *setting = getenv("CACHE_SIZE");

    if (!setting)
        return;
    *for_text = malloc(strlen(setting) + 1); // safe
    if (*for_text)
        strcpy(*for_text, setting);
    *for_value = malloc(strtoul(setting, NULL, 10)); // expected-warning {{is called with a tainted}}
}

void draw_rule(FILE *stream)
{
    int width;

    if (fscanf(stream, "%d", &width) != 1 || width > 200)
        return;
    char rule[width]; // expected-warning {{tainted}}
    (void)rule;
}
