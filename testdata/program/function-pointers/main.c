/* Four handlers share one type; the exit listener never sees input. */
#include <stdio.h>
#include <stdlib.h>

typedef void (*handler)(const char *argument);

void on_line(handler listener);
void on_finish(handler listener);
void dispatch(unsigned opcode, const char *argument);
void finish(void);

void handle_echo(const char *argument)
{
    printf("%s\n", argument); // safe
}

void handle_shell(const char *argument)
{
    system(argument); // expected-warning {{Untrusted data is passed to a system call}}
}

static void trace_line(const char *line)
{
    fprintf(stderr, line); // expected-warning {{Untrusted data is used as a format string}}
}

static void run_cleanup(const char *command)
{
    system(command); // safe
}

int main(void)
{
    unsigned opcode;
    char argument[64];

    on_line(trace_line);
    on_finish(run_cleanup);
    while (scanf("%u %63s", &opcode, argument) == 2)
        dispatch(opcode, argument);
    finish();
    return 0;
}
