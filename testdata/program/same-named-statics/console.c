/* Static names here match those in maintenance.c, but only this file handles input. */
#include <stdio.h>
#include <stdlib.h>

static char pending[64];

static const char *next_command(void)
{
    return fgets(pending, sizeof pending, stdin);
}

static void run(const char *command)
{
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
}

void console_step(void)
{
    const char *command = next_command();

    if (!command)
        return;
    run(command);
    printf(pending); // expected-warning {{Untrusted data is used as a format string}}
}
