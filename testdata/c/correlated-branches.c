/* A finding needs a feasible path: conditions tested twice must agree with each other. */
#include <stdio.h>
#include <stdlib.h>

enum origin { FROM_PRESET, FROM_USER };

static int levels[10];

void run_backup(int interactive)
{
    char typed[64] = "";
    const char *command = "backup --all";

    if (interactive) {
        if (!fgets(typed, sizeof typed, stdin))
            return;
        command = typed;
    }
    puts("starting");
    if (!interactive)
        system(command); // safe
    else
        system(command); // expected-warning {{Untrusted data is passed to a system call}}
}

void print_banner(void)
{
    const char *banner = getenv("BANNER");
    enum origin origin = FROM_USER;

    if (!banner) {
        banner = "welcome\n";
        origin = FROM_PRESET;
    }
    switch (origin) {
    case FROM_PRESET:
        printf(banner); // safe
        break;
    case FROM_USER:
        printf(banner); // expected-warning {{Untrusted data is used as a format string}}
        break;
    }
}

int read_level(int force)
{
    int index;
    int valid = 0;

    if (scanf("%d", &index) != 1)
        return -1;
    if (index >= 0 && index < 10)
        valid = 1;
    if (valid)
        return levels[index]; // safe
    if (force)
        return levels[index]; // expected-warning {{Potential out of bound access to}}
    return -1;
}
