// Conversions, character classes, and the checks that come before an allocation.
#include <alloca.h>
#include <arpa/inet.h>
#include <ctype.h>
#include <errno.h>
#include <error.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

int table[26];

void classifies(void)
{
    int c = getchar();
    if (isdigit(c))
        table[c - '0']++;
    if (isalpha(c))
        table[tolower(c) - 'a']++;
    if (isupper(toupper(c)))
        table[toupper(c) - 'A']++;
    if (isalnum(c))
        table[tolower(c) - 'a']++; // expected-warning {{out of bound}}
}

void converts_twice(int fd)
{
    struct { uint16_t kind, length; } head;
    char body[512];
    const char *text = getenv("SLOT");
    read(fd, &head, sizeof head);
    if (ntohs(head.length) <= sizeof body)
        read(fd, body, ntohs(head.length));
    if (ntohs(head.kind) <= sizeof body)
        read(fd, body, ntohs(head.length)); // expected-warning {{buffer size}}
    if (atoi(text) >= 0 && atoi(text) < 26)
        table[atoi(text)] = 1;
}

void follows_the_end_pointer(void)
{
    char *end;
    errno = 0;
    long slot = strtol(getenv("SLOT"), &end, 10);
    if (errno == ERANGE)
        system(end); // expected-warning {{system call}}
    if (*end == 0 && slot < 26)
        table[slot] = 1; // expected-warning {{out of bound}}
}

void takes_the_magnitude(void)
{
    int offset = atoi(getenv("OFFSET"));
    if (offset > -26 && offset < 26)
        table[abs(offset)] = 1;
    table[abs(offset)] = 1; // expected-warning {{out of bound}}
}

void exits_through_error(void)
{
    unsigned first = atoi(getenv("FIRST")), second = atoi(getenv("SECOND"));
    if (first >= 26)
        error(1, 0, "no such slot");
    if (second >= 26)
        error(0, 0, "no such slot");
    table[first] = 1;
    table[second] = 1; // expected-warning {{out of bound}}
}

static size_t read_count(FILE *file)
{
    size_t count = 0;
    fread(&count, sizeof count, 1, file);
    return count;
}

void *allocates_a_checked_count(FILE *file)
{
    size_t count = read_count(file);
    return count > 10000 ? NULL : malloc(count * sizeof(double) + 8);
}

void allocates_unchecked(FILE *file)
{
    void *block;
    malloc(read_count(file)); // expected-warning {{called with a tainted}}
    calloc(read_count(file), 8); // expected-warning {{called with a tainted}}
    realloc(NULL, read_count(file)); // expected-warning {{called with a tainted}}
    posix_memalign(&block, 64, read_count(file)); // expected-warning {{called with a tainted}}
}

void *checks_the_product(FILE *file)
{
    size_t bytes;
    if (__builtin_mul_overflow(read_count(file), read_count(file), &bytes) || bytes > 1 << 20)
        return NULL;
    return malloc(bytes);
}

void *checks_only_for_overflow(FILE *file)
{
    size_t bytes;
    if (__builtin_mul_overflow(read_count(file), 16, &bytes))
        return NULL;
    return malloc(bytes); // expected-warning {{called with a tainted}}
}

void *divides_a_limit(FILE *file)
{
    size_t count = read_count(file);
    return count > (1 << 24) / sizeof(long) ? NULL : malloc(count * sizeof(long));
}

void *divides_a_limit_by_a_factor(FILE *file)
{
    size_t width = read_count(file), height = read_count(file);
    if (width == 0 || height > (1 << 24) / width)
        return NULL;
    return malloc(width * height);
}

void *checks_after_the_wrap(FILE *file)
{
    size_t count = read_count(file);
    return count * 16 > 4096 ? NULL : calloc(count, 16); // expected-warning {{called with a tainted}}
}

void allocates_on_the_stack(FILE *file)
{
    size_t size = read_count(file);
    if (size < 4096)
        memset(alloca(size), 0, size);
    if (size < 1 << 24)
        alloca(size); // expected-warning {{called with a tainted}}
}

void keeps_content_when_it_grows(FILE *file)
{
    char *text = calloc(1, 16);
    fread(text, 1, 15, file);
    text = realloc(text, 64);
    system(text); // expected-warning {{system call}}
}

void prints_addresses_and_times(int fd)
{
    struct { struct in_addr address; time_t when; } record;
    char text[64], command[128];
    read(fd, &record, sizeof record);
    sprintf(command, "ping %s", inet_ntoa(record.address));
    system(command);
    sprintf(command, "ping %s", inet_ntop(AF_INET, &record.address, text, sizeof text));
    system(command);
    strftime(text, sizeof text, "log-%Y-%m-%d", localtime(&record.when));
    fopen(text, "a");
    strftime(text, sizeof text, getenv("STAMP"), localtime(&record.when));
    system(text); // expected-warning {{system call}}
}

void converts_there_and_back(int fd)
{
    uint32_t slot;
    read(fd, &slot, sizeof slot);
    if (slot == 0 || ntohs(htons(80)) != 80)
        return;
    table[0] = 100 / ntohl(slot);
    uint32_t wire = htonl(slot);
    if (slot < 26) {
        table[ntohl(wire)] = 1;
        table[__builtin_bswap32(slot)] = 1; // expected-warning {{out of bound}}
    }
}
