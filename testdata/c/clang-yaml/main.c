/* Filters, Propagations and Sinks in clang's format, including a rule for a libc function. */
#include <stdio.h>
#include <stdlib.h>

struct reading {
    int sensor;
    int period;
};

char *next_message(void);
struct reading next_reading(void);
void decode_text(char *out, const char *encoded);
int scan_fields(const char *layout, ...);
void scrub_text(char *text);
void store_record(const char *label, const char *body);
void submit_reading(const struct reading *reading);

void archive_message(void)
{
    char text[128];

    decode_text(text, next_message());
    store_record(text, "received"); // safe
    store_record("raw", text); // expected-warning {{Untrusted data is passed to a user-defined sink}}
    scrub_text(text);
    store_record("scrubbed", text); // safe
}

void show_messages(void)
{
    char greeting[128];

    decode_text(greeting, "68656c6c6f");
    puts(greeting); // safe
    puts(next_message()); // expected-warning {{Untrusted data is passed to a user-defined sink}}
}

int sample_rate(void)
{
    struct reading reading = next_reading();

    return 1000 / reading.period; // expected-warning {{Division by a tainted value}}
}

void forward_reading(void)
{
    struct reading reading = { 7, 60 };

    submit_reading(&reading); // safe
    scan_fields("period", &reading.period);
    submit_reading(&reading); // expected-warning {{Untrusted data is passed to a user-defined sink}}
}
