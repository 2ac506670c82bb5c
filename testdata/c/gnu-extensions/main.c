/* GNU and C11 syntax is parsed and keeps its meaning for ranges and flows. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define MIN(a, b) __extension__({ typeof(a) left = (a); typeof(b) right = (b); left < right ? left : right; })
#define TEXT_OF(value) _Generic((value), char *: (value), default: "true")

enum __attribute__((packed)) action { ACTION_PRINT, ACTION_RUN };

static int __attribute__((aligned(16))) digit_counts[10];

void count_key(void)
{
    int key __attribute__((aligned(8))) = getchar();

    switch (key) {
    case '0' ... '9':
        digit_counts[key - '0']++; // safe
        break;
    case 'a' ... 'z':
        digit_counts[key - 'a']++; // expected-warning {{Potential out of bound access to}}
        break;
    }
}

void count_bucket(void)
{
    unsigned bucket;

    if (scanf("%u", &bucket) != 1)
        return;
    digit_counts[MIN(bucket, 9u)]++; // safe
    digit_counts[MIN(bucket, 10u)]++; // expected-warning {{Potential out of bound access to}}
}

static void __attribute__((noinline)) run_first(int count, ...)
{
    va_list arguments;

    va_start(arguments, count);
    const char *command = va_arg(arguments, const char *);
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
    va_end(arguments);
}

void dispatch(enum action action)
{
    static void *const targets[] = { &&print, &&run };
    char *__attribute__((unused)) line = getenv("JOB");

    if (!line)
        return;
    goto *targets[action];
print:
    printf(TEXT_OF(line[0])); // safe
    printf(TEXT_OF(line)); // expected-warning {{Untrusted data is used as a format string}}
    return;
run:
    system(({ typeof(line) chosen = line; chosen = "date"; chosen; })); // safe
    run_first(1, line);
}
