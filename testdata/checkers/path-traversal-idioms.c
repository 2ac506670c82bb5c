/* Names from the network or a file are reported; the user's own and local-socket names are not. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

int open_download(int client)
{
    char name[64] = "";
    char path[128];

    if (recv(client, name, sizeof name - 1, 0) <= 0)
        return -1;
    snprintf(path, sizeof path, "public/%s", name);
    return open(path, O_RDONLY); // expected-warning {{Untrusted data is used as a file path}}
}

FILE *replace_listed_file(FILE *manifest)
{
    char name[64];

    if (!fgets(name, sizeof name, manifest))
        return NULL;
    unlink(name); // expected-warning {{Untrusted data is used as a file path}}
    return fopen(name, "w"); // expected-warning {{Untrusted data is used as a file path}}
}

int open_for_local_peer(const struct sockaddr *address, socklen_t length)
{
    char name[64] = "";
    int peer = socket(AF_UNIX, SOCK_STREAM, 0);

    if (peer < 0 || connect(peer, address, length) != 0)
        return -1;
    if (recv(peer, name, sizeof name - 1, 0) <= 0)
        return -1;
    return open(name, O_RDONLY); // safe
}

int main(int argc, char **argv)
{
    char typed[64];
    const char *history = getenv("HISTORY_FILE");

    if (history)
        unlink(history); // safe
    if (fgets(typed, sizeof typed, stdin))
        remove(typed); // safe
    if (argc < 2)
        return 2;
    return open(argv[1], O_RDONLY) < 0; // safe
}
