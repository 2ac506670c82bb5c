/* Casts, products and conditions that parse correctly only when type names are known. */
#include <stdio.h>
#include <stdlib.h>

typedef unsigned char byte;
typedef long offset;
typedef char letter;

static int weights[256];

static int read_int(void)
{
    int value;

    if (scanf("%d", &value) != 1)
        exit(1);
    return value;
}

int weigh_casts(void)
{
    int first = read_int(), second = read_int(), third = read_int(), fourth = read_int();
    int total = 0;

    total += weights[(byte)(first)]; // safe
    total += weights[(byte)-second]; // safe
    total += weights[(offset)(third)]; // expected-warning {{Potential out of bound access to}}
    total += weights[(offset)-fourth]; // expected-warning {{Potential out of bound access to}}
    return total;
}

int weigh_checked(int enabled)
{
    int slot = read_int();
    int in_range = slot >= 0 && slot < 256;

    if ((in_range) && enabled)
        return weights[slot]; // safe
    return 0;
}

void *allocate_grid(void)
{
    letter * command;
    size_t rows = (unsigned)read_int(), columns = 4096;

    command = getenv("GRID_HOOK");
    if (command)
        system(command); // expected-warning {{Untrusted data is passed to a system call}}
    return malloc(rows * columns); // expected-warning {{is called with a tainted}}
}

int weigh_shadowed(void)
{
    int byte = read_int();
    int offset = 255;
    int slot = read_int();

    int total = weights[(offset) & slot]; // safe
    return total + weights[(byte) - 1]; // expected-warning {{Potential out of bound access to}}
}
