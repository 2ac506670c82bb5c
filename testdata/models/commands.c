// How programs check the characters of a command's argument, and checks that only look like that.
#include <ctype.h>
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PLAIN "abcdefghijklmnopqrstuvwxyz0123456789_-."

void spans_the_whole(void)
{
    char command[128];
    const char *name = getenv("NAME");
    if (strspn(name, PLAIN) != strlen(name))
        return;
    snprintf(command, sizeof command, "id %s", name);
    system(command);
}

void spans_to_the_terminator(void)
{
    const char *name = getenv("NAME");
    if (name[strspn(name, PLAIN)] == '\0')
        system(name);
}

void spans_a_start(void)
{
    const char *name = getenv("NAME");
    if (strspn(name, PLAIN) > 0)
        system(name); // expected-warning {{system call}}
}

void allows_too_much(void)
{
    const char *name = getenv("NAME");
    if (strspn(name, PLAIN "; ") == strlen(name))
        system(name); // expected-warning {{system call}}
}

void refuses_metacharacters(void)
{
    const char *name = getenv("NAME");
    if (!strpbrk(name, ";&|`$<>()\\\"'\n"))
        system(name);
    if (strcspn(name, ";&|`$<>()\\\"'\n") == strlen(name))
        system(name);
}

void refuses_too_little(void)
{
    const char *name = getenv("NAME");
    if (!strpbrk(name, "\r\n"))
        system(name); // expected-warning {{system call}}
}

void refuses_only_semicolons(void)
{
    const char *name = getenv("NAME");
    if (!strchr(name, ';'))
        system(name); // expected-warning {{system call}}
}

void refuses_percent_signs(void)
{
    const char *text = getenv("TEXT");
    if (strchr(text, '%') == NULL)
        printf(text);
    else
        printf(text); // expected-warning {{format string}}
}

static int is_plain(const char *text)
{
    for (; *text; text++)
        if (!isalnum((unsigned char)*text) && *text != '_' && *text != '-')
            return 0;
    return 1;
}

void loops_in_a_function(void)
{
    const char *name = getenv("NAME");
    if (is_plain(name))
        system(name);
    else
        system(name); // expected-warning {{system call}}
}

void loops_by_index(void)
{
    const char *name = getenv("NAME");
    size_t length = strlen(name);
    for (size_t i = 0; i < length; i++)
        if (!(name[i] >= 'a' && name[i] <= 'z') && !(name[i] >= '0' && name[i] <= '9'))
            return;
    system(name);
}

void loops_to_the_first_other(void)
{
    const char *name = getenv("NAME"), *end = name;
    while (isdigit((unsigned char)*end))
        end++;
    if (*end == 0)
        system(name);
    else
        system(name); // expected-warning {{system call}}
}

void loops_over_a_start(void)
{
    const char *name = getenv("NAME");
    for (int i = 0; i < 8 && name[i]; i++)
        if (!isalnum((unsigned char)name[i]))
            return;
    system(name); // expected-warning {{system call}}
}

void loops_with_a_weak_test(void)
{
    const char *name = getenv("NAME");
    for (const char *p = name; *p; p++)
        if (!isprint((unsigned char)*p))
            return;
    system(name); // expected-warning {{system call}}
}

void replaces_the_others(void)
{
    char *name = getenv("NAME");
    for (char *p = name; *p; p++)
        if (!isalnum((unsigned char)*p))
            *p = '_';
    system(name);
}

void keeps_only_the_plain(void)
{
    char clean[64];
    size_t used = 0;
    for (const char *p = getenv("NAME"); *p && used < sizeof clean - 1; p++)
        if (isalnum((unsigned char)*p))
            clean[used++] = *p;
    clean[used] = 0;
    system(clean);
}

void only_changes_case(void)
{
    char upper[64];
    size_t used = 0;
    for (const char *p = getenv("NAME"); *p && used < sizeof upper - 1; p++)
        upper[used++] = toupper((unsigned char)*p);
    upper[used] = 0;
    system(upper); // expected-warning {{system call}}
}

static int is_word(const char *text)
{
    while (isalnum((unsigned char)*text) || *text == '_')
        text++;
    return *text == 0;
}

static int is_host(const char *text)
{
    do {
        if (!isalnum((unsigned char)*text) && *text != '.' && *text != '-')
            return 0;
    } while (*++text);
    return 1;
}

static int starts_with_a_word(const char *text)
{
    while (isalnum((unsigned char)*text))
        text++;
    return *text == 0 || *text == ' ';
}

void asks_other_loops(void)
{
    const char *word = getenv("WORD"), *host = getenv("HOST"), *line = getenv("LINE");
    if (is_word(word))
        system(word);
    if (is_host(host))
        system(host);
    if (starts_with_a_word(line))
        system(line); // expected-warning {{system call}}
}

void parses_it_as_a_number(void)
{
    char *text = getenv("PID"), *end;
    strtol(text, &end, 10);
    if (*end == 0)
        system(text);
    else if (end != text)
        system(text); // expected-warning {{system call}}
}

void checks_only_the_extension(void)
{
    const char *name = getenv("NAME"), *dot = strrchr(name, '.');
    if (dot && strcasecmp(dot, ".txt") == 0) {
        system(dot);
        system(name); // expected-warning {{system call}}
    }
}

void checks_only_the_rest(void)
{
    const char *line = getenv("LINE"), *rest = strchr(line, ' ');
    if (rest && !strpbrk(rest, ";&|`$")) {
        system(rest);
        system(line); // expected-warning {{system call}}
    }
}

void parses_it_as_an_address(void)
{
    const char *host = getenv("HOST");
    struct in_addr address;
    if (inet_pton(AF_INET, host, &address) == 1)
        system(host);
    else if (inet_aton(host, &address))
        system(host); // expected-warning {{system call}}
}
