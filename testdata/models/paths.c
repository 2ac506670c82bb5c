// How programs check a name before they open it, and checks that only look like that.
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#define ROOT "/srv/files/"

static char *receive(int fd)
{
    char *name = calloc(1, 128);
    recv(fd, name, 127, 0);
    return name;
}

int refuses_dots(int fd)
{
    char path[256], *name = receive(fd);
    if (strstr(name, ".."))
        return -1;
    snprintf(path, sizeof path, ROOT "%s", name);
    return open(path, O_RDONLY);
}

int refuses_dots_in_the_whole_path(int fd)
{
    char path[256];
    snprintf(path, sizeof path, ROOT "%s", receive(fd));
    return strstr(path, "..") != NULL ? -1 : open(path, O_RDONLY);
}

int refuses_slashes(int fd)
{
    char *name = receive(fd);
    return strchr(name, '/') ? -1 : open(name, O_RDONLY);
}

int only_logs_dots(int fd)
{
    char *name = receive(fd);
    if (strstr(name, ".."))
        puts("suspicious");
    return open(name, O_RDONLY); // expected-warning {{file path}}
}

int refuses_something_else(int fd)
{
    char *name = receive(fd);
    return strstr(name, "passwd") ? -1 : open(name, O_RDONLY); // expected-warning {{file path}}
}

int checks_another_name(int fd)
{
    char *first = receive(fd), *second = receive(fd);
    return strstr(first, "..") ? -1 : open(second, O_RDONLY); // expected-warning {{file path}}
}

int appends_after_the_check(int fd)
{
    char path[256], *name = receive(fd);
    if (strstr(name, ".."))
        return -1;
    snprintf(path, sizeof path, "%s/%s", name, receive(fd));
    return open(path, O_RDONLY); // expected-warning {{file path}}
}

void is_still_no_command(int fd)
{
    char *name = receive(fd);
    if (!strstr(name, ".."))
        system(name); // expected-warning {{system call}}
}

void takes_the_last_part(int fd)
{
    char *name = receive(fd);
    fopen(basename(name), "r");
    fopen(dirname(name), "r"); // expected-warning {{file path}}
    fopen(name, "r"); // expected-warning {{file path}}
    system(basename(name)); // expected-warning {{system call}}
}

int takes_the_last_part_by_hand(int fd)
{
    char *name = receive(fd), *slash = strrchr(name, '/');
    return open(slash ? slash + 1 : name, O_RDONLY);
}

int takes_all_but_the_first_part(int fd)
{
    char *name = receive(fd), *slash = strchr(name, '/');
    return open(slash ? slash + 1 : name, O_RDONLY); // expected-warning {{file path}}
}

int resolves_and_tests_the_prefix(int fd)
{
    char resolved[PATH_MAX];
    if (!realpath(receive(fd), resolved) || strncmp(resolved, ROOT, strlen(ROOT)) != 0)
        return -1;
    return open(resolved, O_RDONLY);
}

int resolves_into_new_memory(int fd, const char *root)
{
    char *resolved = realpath(receive(fd), NULL);
    if (!resolved || strncmp(root, resolved, strlen(root)))
        return -1;
    return open(resolved, O_RDONLY);
}

int only_resolves(int fd)
{
    char resolved[PATH_MAX];
    return realpath(receive(fd), resolved) ? open(resolved, O_RDONLY) : -1; // expected-warning {{file path}}
}

int only_tests_the_prefix(int fd)
{
    char *name = receive(fd);
    return strncmp(name, ROOT, strlen(ROOT)) ? -1 : open(name, O_RDONLY); // expected-warning {{file path}}
}

int opens_when_the_prefix_differs(int fd)
{
    char *resolved = realpath(receive(fd), NULL);
    return resolved && strncmp(resolved, "/etc/", 5) ? open(resolved, O_RDONLY) : -1; // expected-warning {{file path}}
}

int finds_the_prefix_at_the_start(int fd)
{
    char *resolved = realpath(receive(fd), NULL);
    return resolved && strstr(resolved, ROOT) == resolved ? open(resolved, O_RDONLY) : -1;
}

int refuses_every_dot(int fd)
{
    char path[256], *name = receive(fd);
    snprintf(path, sizeof path, ROOT "%s", strchr(name, '.') ? "index" : name);
    return open(path, O_RDONLY);
}
