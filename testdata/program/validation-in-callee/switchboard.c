/* A check made in another file counts exactly as far as its body goes. */
#include <stdio.h>
#include <string.h>

int is_valid_port(int port);
int is_below_limit(int port);
void require_positive(int value);
void limit_length(unsigned *length, unsigned limit);

static int port_speeds[48];

void connect_ports(FILE *stream)
{
    int from, to;

    if (fscanf(stream, "%d %d", &from, &to) != 2)
        return;
    if (is_valid_port(from))
        port_speeds[from] = 100; // safe
    if (is_below_limit(to))
        port_speeds[to] = 100; // expected-warning {{Potential out of bound access to}}
}

int lane_speed(FILE *stream)
{
    int links, lanes;

    if (fscanf(stream, "%d %d", &links, &lanes) != 2)
        return 0;
    require_positive(links);
    int per_link = 40000 / links; // safe
    return per_link / lanes; // expected-warning {{Division by a tainted value}}
}

void draw_rulers(FILE *stream)
{
    char wide[80];
    char narrow[40];
    unsigned length;

    if (fscanf(stream, "%u", &length) != 1)
        return;
    limit_length(&length, sizeof wide);
    memset(wide, '=', length); // safe
    memset(narrow, '-', length); // expected-warning {{Untrusted data is used to specify the buffer size}}
}
