// Library calls that call back.
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static void *run(void *command)
{
    system(command); // expected-warning {{system call}}
    return NULL;
}

static void *run_fixed(void *command)
{
    system(command);
    return NULL;
}

void starts_threads(void)
{
    pthread_t thread;
    pthread_create(&thread, NULL, run, getenv("COMMAND"));
    pthread_create(&thread, NULL, run_fixed, "date");
}

static int by_copy(const void *left, const void *right)
{
    char copy[8];
    strcpy(copy, *(char *const *)left); // expected-warning {{string may overflow}}
    return strcmp(copy, *(char *const *)right);
}

void sorts(void)
{
    char *names[] = { getenv("FIRST"), getenv("SECOND") };
    qsort(names, 2, sizeof *names, by_copy);
    system(names[0]); // expected-warning {{system call}}
}
