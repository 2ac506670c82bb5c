/* Old-style definitions, pointer-returning ones and implicit int are all analysed. */
#include <stdio.h>
#include <stdlib.h>

static totals[12];

static char *
skip_blanks(text)
    register char *text;
{
    while (*text == ' ')
        text++;
    return text;
}

static
run_logged(label, command)
    char *command, *label;
{
    fprintf(stderr, "%s\n", label);
    return system(command); // safe
}

static
clamp_month(month)
{
    return month < 0 || month > 11 ? 0 : month;
}

static
total_for(month)
{
    return totals[month]; // expected-warning {{Potential out of bound access to}}
}

main(argc, argv)
    char **argv;
{
    register month;

    if (argc < 3)
        return 2;
    run_logged(argv[1], "date");
    system(skip_blanks("  sync")); // safe
    system(skip_blanks(argv[1])); // expected-warning {{Untrusted data is passed to a system call}}
    printf(skip_blanks(argv[2])); // expected-warning {{Untrusted data is used as a format string}}
    month = atoi(argv[2]);
    totals[clamp_month(month)]++; // safe
    return total_for(month);
}
