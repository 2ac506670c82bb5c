/* Text that is known, chosen or replaced is trusted; text that is merely translated is not. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *lookup_alias(const char *name);

void run_known_command(void)
{
    char word[32];

    if (scanf("%31s", word) != 1)
        return;
    if (strcmp(word, "uptime") == 0)
        system(word); // safe
    else if (strncmp(word, "echo", 4) == 0)
        system(word); // expected-warning {{Untrusted data is passed to a system call}}
}

void run_menu_entry(void)
{
    static const char *const entries[] = { "date", "uptime", "who" };
    char command[32];
    int choice;

    if (scanf("%d", &choice) != 1)
        return;
    if (choice >= 0 && choice < 3)
        system(entries[choice]); // safe
    snprintf(command, sizeof command, "sleep %d", choice);
    system(command); // safe
    const char *follow_up = choice > 1 ? "sync" : "true";
    system(follow_up); // safe
}

void run_translated(const char map[256])
{
    unsigned char typed[32] = "";
    char command[32] = "";

    if (fread(typed, 1, sizeof typed - 1, stdin) == 0)
        return;
    for (size_t i = 0; i < sizeof command - 1; i++)
        command[i] = map[typed[i]];
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
    strcpy(command, "true");
    system(command); // safe
}

void run_alias(void)
{
    char name[32];

    if (!fgets(name, sizeof name, stdin))
        return;
    system(lookup_alias(name)); // safe
    system(name); // expected-warning {{Untrusted data is passed to a system call}}
}
