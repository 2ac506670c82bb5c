/* The parameters of main and the environment are sources; other entry points' parameters are not. */
#include <stdio.h>
#include <stdlib.h>

void open_editor(const char *editor)
{
    system(editor); // safe
}

static void open_pager(void)
{
    const char *pager = getenv("PAGER");

    if (!pager) {
        system("more"); // safe
        return;
    }
    FILE *output = popen(pager, "w"); // expected-warning {{Untrusted data is passed to a system call}}
    if (output)
        pclose(output);
}

int main(int argc, char **argv, char **envp)
{
    if (argc < 3) {
        fprintf(stderr, "usage: %s TITLE COLUMNS\n", argv[0]); // safe
        return 2;
    }
    printf(argv[1]); // expected-warning {{Untrusted data is used as a format string}}
    if (envp[0])
        fprintf(stderr, envp[0]); // expected-warning {{Untrusted data is used as a format string}}
    open_pager();

    int columns = atoi(argv[2]);
    return 80 / columns; // expected-warning {{Division by a tainted value}}
}
