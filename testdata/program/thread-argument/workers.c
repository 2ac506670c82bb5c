/* Two start routines, of which only the first is given input. */
#include <stdio.h>
#include <stdlib.h>

struct conversion {
    char command[96];
    const char *done_message;
    unsigned buffer_size;
};

void *convert_worker(void *argument)
{
    const struct conversion *conversion = argument;
    char *scratch = malloc(conversion->buffer_size); // expected-warning {{is called with a tainted}}

    system(conversion->command); // expected-warning {{Untrusted data is passed to a system call}}
    printf(conversion->done_message); // safe
    free(scratch);
    return NULL;
}

void *cleanup_worker(void *argument)
{
    system(argument); // safe
    return NULL;
}
