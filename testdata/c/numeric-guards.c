/* A guard counts only when it excludes every harmful value, also after scaling. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int scores[32];

static int read_int(int fd)
{
    int value;

    if (read(fd, &value, sizeof value) != (ssize_t)sizeof value)
        exit(1);
    return value;
}

int score_of(int fd)
{
    int player = read_int(fd);
    int rival = read_int(fd);

    if (player < 0 || player >= 32 || rival >= 32)
        return 0;
    int own = scores[player]; // safe
    return own - scores[rival]; // expected-warning {{Potential out of bound access to}}
}

void allocate_series(int fd, double **samples, double **weights)
{
    int sample_count = read_int(fd);
    int weight_count = read_int(fd);

    if (sample_count < 1 || sample_count > 4096 || weight_count < 1)
        return;
    *samples = malloc(sample_count * sizeof(double)); // safe
    *weights = malloc(weight_count * sizeof(double)); // expected-warning {{is called with a tainted}}
}

void read_labels(int fd)
{
    char title[64];
    char note[64];
    size_t title_length = (unsigned)read_int(fd);
    size_t note_length = (unsigned)read_int(fd);

    if (title_length > sizeof title || note_length > sizeof note + 1)
        return;
    read(fd, title, title_length); // safe
    read(fd, note, note_length); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

int cells_per_page(int fd)
{
    int rows = read_int(fd);
    int columns = read_int(fd);

    if (rows <= 0 || columns < 0)
        return 0;
    int height = 1200 / rows; // safe
    return height + 800 / columns; // expected-warning {{Division by a tainted value}}
}
