// Code that is safe although it handles input, each beside a variant that is not.
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MIN(a, b) ((a) < (b) ? (a) : (b))

static int slots[16];

static int number(void) { return atoi(getenv(slots[0] ? "A" : "B")); }
static int is_slot(int n) { return n >= 0 && n < 16; }

void compares(void) { int n = number(); if (n >= 0 && n < 16) slots[n] = 1; }
void compares_one_end(void) { int n = number(); if (n < 16) slots[n] = 1; } // expected-warning {{out of bound}}
void compares_in_a_callee(void) { int n = number(); if (is_slot(n)) slots[n] = 1; }
void masks(void) { slots[number() & 15] = 1; }
void masks_too_little(void) { slots[number() & 31] = 1; } // expected-warning {{out of bound}}
void reduces(void) { slots[(unsigned)number() % 16] = 1; }
void reduces_a_signed_number(void) { slots[number() % 16] = 1; } // expected-warning {{out of bound}}
void clamps(void) { unsigned n = number(); slots[MIN(n, 15u)] = 1; }
void narrows(void) { static int wide[256]; wide[(unsigned char)number()] = 1; }
void narrows_to_signed(void) { static int wide[256]; wide[(signed char)number()] = 1; } // expected-warning {{out of bound}}
void asserts(void) { int n = number(); assert(n >= 0 && n < 16); slots[n] = 1; }

void switches(void)
{
    int n = number();
    switch (n) {
    case 1:
    case 15:
        slots[n] = 1;
        break;
    default:
        slots[n] = 2; // expected-warning {{out of bound}}
    }
}

void compares_whole_strings(void)
{
    const char *word = getenv("WORD");
    if (strcmp(word, "date") == 0 || !strcmp("uptime", word))
        system(word);
    else if (strcasecmp(word, "who") == 0)
        system(word);
    else if (strncmp(word, "sync", sizeof "sync") == 0)
        system(word);
    else if (memcmp(word, "id", 3) == 0)
        system(word);
    else if (strncmp(word, "echo", 4) == 0)
        system(word); // expected-warning {{system call}}
}

void compares_with_a_list(void)
{
    static const char *const allowed[] = { "date", "uptime", "who", NULL };
    const char *word = getenv("WORD");
    for (int i = 0; allowed[i]; i++)
        if (strcmp(word, allowed[i]) == 0)
            system(word);
}

void compares_with_other_input(void)
{
    const char *word = getenv("WORD");
    if (strcmp(word, getenv("AGAIN")) == 0)
        system(word); // expected-warning {{system call}}
}

void picks_from_a_table(void)
{
    static const char *const commands[] = { "date", "uptime", "who" };
    static const unsigned char sizes[4] = { 1, 2, 4, 8 };
    unsigned choice = number();
    if (choice < 3)
        system(commands[choice]);
    slots[sizes[choice & 3]] = 100 / sizes[choice & 3];
}

void overwrites(FILE *file)
{
    char buffer[64];
    fgets(buffer, sizeof buffer, file);
    strcpy(buffer, "date");
    system(buffer);
    fgets(buffer, sizeof buffer, file);
    memset(buffer, 0, sizeof buffer);
    system(buffer);
    fgets(buffer, sizeof buffer, file);
    buffer[0] = 0;
    strcat(buffer, "date");
    system(buffer);
    fgets(buffer, sizeof buffer, file);
    snprintf(buffer, sizeof buffer, "%s", "date");
    system(buffer);
    fgets(buffer, sizeof buffer, file);
    memcpy(buffer, "date", 4);
    system(buffer); // expected-warning {{system call}}
}

void keeps_fields_apart(FILE *file)
{
    struct { char name[16], command[16]; } job = { "", "date" };
    fgets(job.name, sizeof job.name, file);
    system(job.command);
    system(job.name); // expected-warning {{system call}}
}

static char *pick(char *first, char *second, int which) { return which ? second : first; }
static void copy(char *to, const char *from) { snprintf(to, 32, "%s", from); }

void keeps_callers_and_arguments_apart(void)
{
    char trusted[32], untrusted[32];
    copy(untrusted, getenv("WORD"));
    copy(trusted, "date");
    system(pick(trusted, untrusted, 0));
    system(pick(trusted, untrusted, 1)); // expected-warning {{system call}}
}

void compares_the_second_word(void)
{
    char copy[8];
    const char *line = getenv("LINE"), *space = strchr(line, ' ');
    if (!space || strcmp(space + 1, "date") != 0)
        return;
    strcpy(copy, space + 1);
    system(space + 1);
    system(line); // expected-warning {{system call}}
}
