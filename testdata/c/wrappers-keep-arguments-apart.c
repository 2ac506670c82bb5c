/* A helper shared by several callers mixes up neither its arguments nor its call sites. */
#include <stdio.h>
#include <stdlib.h>

static void print_labelled(const char *format, const char *value)
{
    printf(format, value); // safe
}

static void print_themed(const char *format, const char *value)
{
    printf(format, value); // expected-warning {{Untrusted data is used as a format string}}
}

static const char *skip_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}

static void copy_text(char *out, size_t room, const char *text)
{
    snprintf(out, room, "%s", text);
}

int main(void)
{
    char line[64];
    char requested[64];
    char builtin[64];

    if (!fgets(line, sizeof line, stdin))
        return 1;
    print_labelled("input: %s\n", line);
    print_themed(line, "ready");

    const char *trimmed_input = skip_spaces(line);
    const char *trimmed_preset = skip_spaces("  date");
    system(trimmed_preset); // safe
    system(trimmed_input); // expected-warning {{Untrusted data is passed to a system call}}

    copy_text(requested, sizeof requested, line);
    copy_text(builtin, sizeof builtin, "sync");
    system(builtin); // safe
    system(requested); // expected-warning {{Untrusted data is passed to a system call}}
    return 0;
}
