// Formats are parsed: which argument lands where, how wide, and whether as digits or text.
#define _GNU_SOURCE
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>

void as_the_format(void)
{
    const char *input = getenv("INPUT");
    char buffer[64];
    printf("%s", input);
    printf(input); // expected-warning {{format string}}
    fprintf(stderr, input); // expected-warning {{format string}}
    snprintf(buffer, sizeof buffer, input); // expected-warning {{format string}}
    syslog(LOG_INFO, input); // expected-warning {{format string}}
    warnx(input); // expected-warning {{format string}}
    sscanf("1", input, buffer); // expected-warning {{format string}}
}

void digits_inject_nothing(void)
{
    char command[128];
    long number = atol(getenv("NUMBER"));
    sprintf(command, "kill -%d %lu %lx %o %5.2f", (int)number, number, number, (int)number, 1.5);
    system(command);
    sprintf(command, "sleep %*d", 5, (int)number);
    system(command);
    sprintf(command, "ls -%c", (int)number);
    system(command); // expected-warning {{system call}}
}

void picks_arguments(void)
{
    const char *input = getenv("INPUT");
    char command[128];
    snprintf(command, sizeof command, "ls %s", "-l", input);
    system(command);
    snprintf(command, sizeof command, "ls %%s %p", input);
    system(command);
    snprintf(command, sizeof command, "%.*s", atoi(input), "uptime");
    system(command);
    snprintf(command, sizeof command, "%2$s %1$d", 1, input);
    system(command); // expected-warning {{system call}}
}

void adds_up_widths(void)
{
    const char *input = getenv("INPUT");
    char buffer[16];
    sprintf(buffer, "%d", atoi(input));
    sprintf(buffer, "id=%.12s", input);
    sprintf(buffer, "%.*s", 15, input);
    sprintf(buffer, "id=%.13s", input); // expected-warning {{string may overflow}}
    sprintf(buffer, "%12s", input); // expected-warning {{string may overflow}}
}

void uses_the_result(void)
{
    const char *input = getenv("INPUT");
    char buffer[64];
    int n = snprintf(buffer, sizeof buffer, "%s", input);
    if (n >= 0 && (size_t)n < sizeof buffer)
        buffer[n] = '\n';
    else
        buffer[n] = 0; // expected-warning {{out of bound}}
}

char *measures_first(void)
{
    const char *input = getenv("INPUT");
    int n = snprintf(NULL, 0, "ls %s", input);
    char *command = malloc(n + 1);
    sprintf(command, "ls %s", input);
    return command;
}

void allocates(void)
{
    char *command;
    if (asprintf(&command, "ls %s", getenv("INPUT")) >= 0)
        system(command); // expected-warning {{system call}}
    if (asprintf(&command, "sleep %d", atoi(getenv("INPUT"))) >= 0)
        system(command);
}

static void compose(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer, size, format, arguments);
    va_end(arguments);
}

void through_a_list(void)
{
    char command[64];
    compose(command, sizeof command, "sleep %d", atoi(getenv("INPUT")));
    system(command);
    compose(command, sizeof command, "ls %s", getenv("INPUT"));
    system(command); // expected-warning {{system call}}
}

void scans_strings(void)
{
    char word[16], *allocated;
    scanf("%15s", word);
    scanf("%*s %15[^\n]", word);
    scanf("%16s", word); // expected-warning {{string may overflow}}
    scanf("%s", word); // expected-warning {{string may overflow}}
    scanf("%ms", &allocated);
    system(allocated); // expected-warning {{system call}}
}

int table[256];

void scans_numbers(void)
{
    unsigned char small;
    int large;
    if (scanf("%hhu %d", &small, &large) != 2)
        return;
    table[small] = 1;
    table[large] = 1; // expected-warning {{out of bound}}
}

void scans_a_string(FILE *file)
{
    char line[32], word[32], small[8];
    int number, used;
    sscanf("7 date", "%d %s", &number, word);
    table[number] = system(word);
    if (!fgets(line, sizeof line, file))
        return;
    if (sscanf(line, "%s%n", word, &used) == 1)
        line[used] = 0;
    system(word); // expected-warning {{system call}}
    sscanf(line, "%s", small); // expected-warning {{string may overflow}}
}

void scans_a_harmless_set(void)
{
    char name[16], command[64];
    if (scanf("%15[a-z0-9]", name) != 1)
        return;
    sprintf(command, "id %s", name);
    system(command);
}

void leaves_too_little_room_for_digits(void)
{
    char buffer[8];
    int port = atoi(getenv("PORT"));
    if (port < 65536)
        sprintf(buffer, ":%d", port);
    else
        sprintf(buffer, ":%d", port); // expected-warning {{string may overflow}}
}

void lets_input_choose_a_width(void)
{
    char buffer[64];
    sprintf(buffer, "%*d", atoi(getenv("WIDTH")), 1); // expected-warning {{string may overflow}}
}

void uses_the_length_of_allocated_text(void)
{
    char *text, small[16];
    int n = asprintf(&text, "%s", getenv("INPUT"));
    if (n < 0)
        return;
    strcpy(malloc(n + 1), text);
    memcpy(small, text, n); // expected-warning {{buffer size}}
}

int sscanf_s(const char *, const char *, ...);
int sprintf_s(char *, size_t, const char *, ...);

void gives_each_string_its_size(void)
{
    char word[16];
    int number;
    sprintf_s(word, sizeof word, "%s", getenv("INPUT"));
    sscanf_s(getenv("INPUT"), "%s %d", word, (unsigned)sizeof word, &number);
    table[number] = 1; // expected-warning {{out of bound}}
}
