/* Input stored in a later node of one list taints neither other members nor another list. */
#include "queue.h"

#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    struct queue requested = { NULL, NULL };
    struct queue builtin = { NULL, NULL };
    char line[96];

    queue_push(&requested, "setup\n", "mkdir -p out");
    while (fgets(line, sizeof line, stdin))
        queue_push(&requested, "user task\n", line);
    queue_push(&builtin, "flush\n", "sync");

    for (const struct task *task = requested.head; task; task = task->next) {
        printf(task->label); // safe
        printf(task->command); // expected-warning {{Untrusted data is used as a format string}}
        system(task->command); // expected-warning {{Untrusted data is passed to a system call}}
    }
    for (const struct task *task = builtin.head; task; task = task->next)
        system(task->command); // safe

    queue_clear(&requested);
    queue_clear(&builtin);
    return 0;
}
