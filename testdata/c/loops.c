/* Flows survive a long counted loop, a receive loop at a moving offset and a bytewise copy. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

int run_after_warmup(void)
{
    char command[64];
    int squares[100];

    if (!fgets(command, sizeof command, stdin))
        return -1;
    for (int i = 0; i < 100; i++)
        squares[i] = i * i; // safe
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
    return squares[99];
}

void run_request(int client)
{
    char request[256] = "";
    size_t used = 0;

    while (used < sizeof request - 1) {
        ssize_t received = recv(client, request + used, sizeof request - 1 - used, 0); // safe
        if (received <= 0)
            break;
        used += (size_t)received;
    }
    system(request); // expected-warning {{Untrusted data is passed to a system call}}
}

void echo_first_word(void)
{
    char line[64];
    char word[64];
    char underline[64];
    size_t i;

    if (!fgets(line, sizeof line, stdin))
        return;
    for (i = 0; i < sizeof word - 1 && line[i] != '\0' && line[i] != ' '; i++) {
        word[i] = line[i];
        underline[i] = '-';
    }
    word[i] = '\0';
    underline[i] = '\0';
    printf(word); // expected-warning {{Untrusted data is used as a format string}}
    printf(underline); // safe
}
