/* The end of the chain, where only one of the two arguments is untrusted. */
#include <stdio.h>
#include <stdlib.h>

static void execute(const char *task, const char *hook)
{
    printf(task); // expected-warning {{Untrusted data is used as a format string}}
    system(task); // expected-warning {{Untrusted data is passed to a system call}}
    system(hook); // safe
}

static void start_task(const char *hook, const char *task)
{
    fflush(stdout);
    execute(task, hook);
}

void schedule_task(const char *hook, const char *task)
{
    start_task(hook, task);
}
