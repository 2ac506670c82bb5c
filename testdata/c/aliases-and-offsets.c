/* Taint belongs to memory, whichever pointer was used to write or read it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int share_per_worker(int total)
{
    int workers = 1;
    int shifts = 3;
    int *target = &workers;

    if (scanf("%d", target) != 1)
        return 0;
    int per_shift = total / shifts; // safe
    return per_shift / workers; // expected-warning {{Division by a tainted value}}
}

void list_folder(void)
{
    char command[96] = "ls ";
    char *tail = command + 3;

    if (!fgets(tail, sizeof command - 3, stdin))
        return;
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
    char *start = tail - 3;
    strcpy(start, "ls .");
    system(command); // safe
}

void run_swapped(void)
{
    char typed[64];
    char preset[64] = "uptime";
    char *front = typed;
    char *back = preset;
    char **selected = &front;

    if (!fgets(*selected, sizeof typed, stdin))
        return;
    char *held = front;
    front = back;
    back = held;
    system(*selected); // safe
    system(back); // expected-warning {{Untrusted data is passed to a system call}}
}
