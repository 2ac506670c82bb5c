// RUN: %clang_analyze_cc1 -verify %s -analyzer-checker=taint -analyzer-config optin.taint.TaintPropagation:Config=%S/summaries.yaml
#include <stdlib.h>
#include <string.h>

struct link;
int link_receive(struct link *link, void *buffer, size_t size);
int link_byte(struct link *link);
void link_header(struct link *link, char **name, unsigned *length);
void to_hex(char *to, const char *from);
void *pool_get(void *pool, size_t count, size_t size);
int cell_at(int row, int rows);
void require(int condition);
void trace(int level, const char *format, ...);
void later(void (*callback)(void *, const char *), void *context);
void panic(void);

/* The summary replaces this body. */
int clamp_slot(int slot) { return slot; }

int slots[8];

void receives(struct link *link)
{
    char buffer[256];
    int n = link_receive(link, buffer, sizeof buffer - 1);
    if (n < 0)
        panic();
    buffer[n] = 0;
    system(buffer); // expected-warning {{system call}}
    link_receive(link, buffer, link_byte(link));
    link_receive(link, buffer, 2 * link_byte(link)); // expected-warning {{buffer size}}
}

void stores(struct link *link, void *pool)
{
    char *name, copy[32], hex[63], small[62];
    unsigned length;
    link_header(link, &name, &length);
    strcpy(copy, name);
    to_hex(hex, name);
    system(hex);
    to_hex(small, name); // expected-warning {{string may overflow}}
    pool_get(pool, link_byte(link), 8);
    pool_get(pool, length, 8); // expected-warning {{called with a tainted}}
}

void checks(struct link *link)
{
    int row = link_byte(link);
    cell_at(row, 256);
    cell_at(link_byte(link), 255); // expected-warning {{out of bound}}
    slots[clamp_slot(row)] = 1;
    require(row < 8);
    slots[row] = 1;
}

static void on_text(void *context, const char *text)
{
    system(context);
    trace(0, text);
    trace(1, text); // expected-warning {{format string}}
}

void calls_back(void)
{
    later(on_text, "date");
}
