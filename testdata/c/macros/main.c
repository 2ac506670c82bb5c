/* Macros are expanded, findings stand where they are used, and only active branches count. */
#include <stdio.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define READ_LINE(buffer) fgets((buffer), sizeof(buffer), stdin)
#define LOG(...) fprintf(stderr, __VA_ARGS__)
#define RUN(command) do { fflush(stdout); system(command); } while (0)
#define REQUIRE(condition) do { if (!(condition)) return -1; } while (0)
#define COUNTER(kind, slot) kind##_counts[slot]

static int error_counts[8];
static int retry_counts[4];

int handle_line(void)
{
    char line[80];

    REQUIRE(READ_LINE(line));
    LOG("got %s", line); // safe
    LOG(line); // expected-warning {{Untrusted data is used as a format string}}
#if WITH_SHELL
    if (line[0] == '!') {
#else
    if (0) {
#endif
        RUN(line + 1); // expected-warning {{Untrusted data is passed to a system call}}
    }
#ifdef WITH_LEGACY_SHELL
    RUN(line); // safe
#endif
    return 0;
}

int count_event(void)
{
    unsigned slot;

    REQUIRE(scanf("%u", &slot) == 1);
    REQUIRE(slot < COUNT_OF(error_counts));
    COUNTER(error, slot)++; // safe
    COUNTER(retry, slot)++; // expected-warning {{Potential out of bound access to}}
    return 0;
}
