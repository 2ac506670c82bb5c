/* One callback fills the connection's buffer and another one uses it later. */
#include "loop.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

struct connection {
    char request[128];
    const char *greeting;
    const char *audit_command;
    int has_request;
};

static void read_request(int fd, void *context)
{
    struct connection *connection = context;

    if (recv(fd, connection->request, sizeof connection->request - 1, 0) > 0)
        connection->has_request = 1;
}

static void write_reply(int fd, void *context)
{
    struct connection *connection = context;

    if (!connection->has_request)
        return;
    dprintf(fd, connection->greeting); // safe
    dprintf(fd, connection->request); // expected-warning {{Untrusted data is used as a format string}}
    system(connection->audit_command); // safe
    system(connection->request); // expected-warning {{Untrusted data is passed to a system call}}
    connection->has_request = 0;
}

void serve(int client)
{
    struct connection *connection = calloc(1, sizeof *connection);

    if (!connection)
        return;
    connection->greeting = "you sent: ";
    connection->audit_command = "logger request";
    loop_watch(client, read_request, write_reply, connection);
    loop_run();
    free(connection);
}
