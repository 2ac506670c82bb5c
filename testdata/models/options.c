// getopt and the environment.
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int seen[256];

int main(int argc, char **argv)
{
    static const struct option names[] = { { "run", required_argument, NULL, 'r' }, { 0 } };
    char label[16];
    int option, which = 0, parts = 1;

    while ((option = getopt(argc, argv, "l:n:o:r:")) != -1) {
        seen[option]++;
        switch (option) {
        case 'l':
            strcpy(label, optarg); // expected-warning {{string may overflow}}
            break;
        case 'n':
            parts = atoi(optarg);
            break;
        case 'o':
            fopen(optarg, "w");
            break;
        }
    }
    if (getopt_long(argc, argv, "r:", names, &which) == 'r') {
        puts(names[which].name);
        system(optarg); // expected-warning {{system call}}
    }
    if (optind < argc)
        execlp(argv[optind], "tool", NULL); // expected-warning {{system call}}
    return 100 / parts; // expected-warning {{Division by a tainted}}
}

void asks_twice(void)
{
    char home[64];
    if (getenv("HOME") && strlen(getenv("HOME")) < sizeof home)
        strcpy(home, getenv("HOME"));
    if (getenv("HOME") && strlen(getenv("HOME")) < sizeof home)
        strcpy(home, getenv("PATH")); // expected-warning {{string may overflow}}
}

void sets_the_environment(FILE *settings)
{
    char line[64];
    setenv("PAGER", getenv("EDITOR"), 1);
    if (!fgets(line, sizeof line, settings))
        return;
    setenv("PAGER", line, 1); // expected-warning {{set the environment}}
    putenv(line); // expected-warning {{set the environment}}
}

void passes_arguments(void)
{
    char *fixed[] = { "ls", "-l", NULL };
    char *chosen[] = { "ls", getenv("FLAGS"), NULL };
    execv("/bin/ls", fixed);
    execv("/bin/ls", chosen); // expected-warning {{system call}}
    execl("/bin/sh", "sh", "-c", getenv("COMMAND"), NULL); // expected-warning {{system call}}
}
