/* Text stays untrusted through libc copies and their builtin forms, until it is overwritten. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void show_manual(void)
{
    char topic[32];
    char command[128];

    if (!fgets(topic, sizeof topic, stdin))
        return;
    strcpy(command, "man ");
    strcat(command, topic);
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
    strcpy(command, "man intro");
    system(command); // safe
}

void show_setting(void)
{
    char line[80];

    if (!fgets(line, sizeof line, stdin))
        return;
    char *copy = strdup(line);
    if (!copy)
        return;
    const char *separator = strchr(copy, '=');
    if (separator) {
        printf("%s", separator + 1); // safe
        printf(separator + 1); // expected-warning {{Untrusted data is used as a format string}}
    }
    free(copy);
}

void ping_host(void)
{
    char line[64] = "";
    char host[64];
    char command[128];
    char fallback[128];

    if (!fgets(line, sizeof line, stdin))
        return;
    __builtin_memcpy(host, line, sizeof host);
    __builtin___snprintf_chk(command, sizeof command, 0, sizeof command, "ping %s", host);
    snprintf(fallback, sizeof fallback, "ping %s", "localhost");
    system(fallback); // safe
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
}
