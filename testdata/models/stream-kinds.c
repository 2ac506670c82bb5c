// Data has the kind of its stream. PathTraversal shows it: it ignores the user's own input.
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

static void remove_named(int fd)
{
    char name[64] = "";
    read(fd, name, sizeof name - 1);
    unlink(name);
}

void from_the_user(void)
{
    char name[64];
    remove_named(STDIN_FILENO);
    remove_named(fileno(stdin));
    remove_named(dup(0));
    if (fgets(name, sizeof name, fdopen(0, "r")))
        remove(name);
    if (getcwd(name, sizeof name))
        rmdir(name);
}

void from_a_local_peer(void)
{
    int ends[2];
    remove_named(accept(socket(AF_UNIX, SOCK_STREAM, 0), NULL, NULL));
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0)
        remove_named(ends[1]);
}

void from_the_network(void)
{
    char name[64];
    int peer = accept(socket(AF_INET, SOCK_STREAM, 0), NULL, NULL);
    if (fgets(name, sizeof name, fdopen(peer, "r")))
        remove(name); // expected-warning {{file path}}
}

void from_a_program(void)
{
    char name[64];
    if (fgets(name, sizeof name, popen("find .", "r")))
        rename(name, "old"); // expected-warning {{file path}}
}
