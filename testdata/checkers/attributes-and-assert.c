/* noreturn and assert end a path, and the format attribute makes a function a sink. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

void fail(const char *reason) __attribute__((noreturn));
void complain(const char *reason);
void report(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));

static int seats[20];

static int read_int(void)
{
    int value;

    if (scanf("%d", &value) != 1)
        fail("number expected");
    return value;
}

void swap_seat(void)
{
    int from = read_int();
    int to = read_int();

    if (from < 0 || from >= 20)
        fail("no such seat");
    seats[from] = 0; // safe
    if (to < 0 || to >= 20)
        complain("no such seat");
    seats[to] = 1; // expected-warning {{Potential out of bound access to}}
}

int seats_per_table(void)
{
    int rooms = read_int();
    int tables = read_int();

    assert(rooms > 0);
    assert(tables >= 0);
    int per_room = 600 / rooms; // safe
    return per_room / tables; // expected-warning {{Division by a tainted value}}
}

void announce_guest(void)
{
    const char *guest = getenv("GUEST");

    if (!guest)
        return;
    report(1, "welcome, %s", guest); // safe
    report(1, guest); // expected-warning {{Untrusted data is used as a format string}}
}
