/* Variadic arguments flow through a va_list without tainting the format beside them. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void log_info(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vfprintf(stdout, format, arguments); // safe
    va_end(arguments);
}

static void log_error(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vfprintf(stderr, format, arguments); // expected-warning {{Untrusted data is used as a format string}}
    va_end(arguments);
}

static void compose(char *out, size_t room, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(out, room, format, arguments); // safe
    va_end(arguments);
}

int main(void)
{
    char name[48];
    char lookup[96];
    char listing[96];

    if (!fgets(name, sizeof name, stdin))
        return 1;
    log_info("looking up %s\n", name);
    compose(lookup, sizeof lookup, "id %s", name);
    compose(listing, sizeof listing, "who %s", "-q");
    system(listing); // safe
    if (system(lookup) != 0) // expected-warning {{Untrusted data is passed to a system call}}
        log_error(name);
    execl("/bin/sh", "sh", "-c", name, (char *)NULL); // expected-warning {{Untrusted data is passed to a system call}}
    return 1;
}
