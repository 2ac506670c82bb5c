// Attributes and annotations as rules.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TAINT(what) __attribute__((annotate("taint_" what)))

TAINT("source") char *next_message(void);
TAINT("source:stdin") char *next_answer(void);
void fill(int channel, TAINT("source") char *buffer);
TAINT("sink") void audit(int level, const char *text);
void run_query(const char *label, TAINT("sink:SqlInjection") const char *query);
TAINT("filter:CommandInjection") char *quoted(char *text) { return strdup(text); }
void scrub(TAINT("filter") char *text);

void sources(void)
{
    char buffer[32];
    remove(next_message()); // expected-warning {{file path}}
    remove(next_answer());
    system(next_answer()); // expected-warning {{system call}}
    fill(1, buffer);
    system(buffer); // expected-warning {{system call}}
}

void handle(const char *trusted, TAINT("source") const char *request)
{
    system(trusted);
    system(request); // expected-warning {{system call}}
}

void sinks(void)
{
    audit(atoi(next_message()), "fixed"); // expected-warning {{user-defined sink}}
    audit(1, next_message()); // expected-warning {{user-defined sink}}
    run_query(next_message(), "SELECT 1");
    run_query("label", next_message()); // expected-warning {{SQL query}}
}

void filters(void)
{
    char *text = next_message();
    system(quoted(text));
    printf(quoted(text)); // expected-warning {{format string}}
    system(text); // expected-warning {{system call}}
    scrub(text);
    printf(text);
}

void say(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));
void stamp(const char *format) __attribute__((format(strftime, 1, 0)));
void *pool_array(void *pool, size_t count, size_t size) __attribute__((alloc_size(2, 3)));
void give_up(void) __attribute__((analyzer_noreturn));

void attributes(void *pool)
{
    unsigned n = atoi(next_message());
    say(1, "%s", next_message());
    say(1, next_message()); // expected-warning {{format string}}
    stamp(next_message());
    pool_array(pool, atoi(next_message()), 8); // expected-warning {{called with a tainted}}
    if (n > 16)
        give_up();
    int *numbers = pool_array(pool, 16, sizeof *numbers);
    numbers[n / 2] = 0;
    numbers[n] = 0; // expected-warning {{out of bound}}
}
