// RUN: %clang_analyze_cc1 -verify %s -analyzer-checker=taint -analyzer-config optin.taint.TaintPropagation:Config=%S/sections.yaml
#include <stdio.h>
#include <stdlib.h>

struct entry { int id; const char *text; };

char *fetch(void);
char *ask(void);
void fetch_into(int channel, ...);
void join(char *buffer, ...);
char *quote(const char *text);
void scrub(char *text);
int is_name(const char *text);
int check_slot(int slot);
void store(const char *table, const void *value);
void record(const char *table, ...);
extern FILE *console;

int slots[8];

void handle(const char *trusted, const char *request)
{
    remove(trusted);
    remove(request); // expected-warning {{file path}}
}

void sources(void)
{
    char line[32];
    int first = 0, second = 0;
    remove(fetch()); // expected-warning {{file path}}
    remove(ask());
    remove(fgets(line, sizeof line, console));
    fetch_into(1, &first, &second);
    slots[second] = 1; // expected-warning {{out of bound}}
}

void propagations(void)
{
    char fixed[32], mixed[32];
    join(fixed, "a", "b");
    join(mixed, "a", fetch());
    popen(fixed, "r");
    popen(mixed, "r"); // expected-warning {{system call}}
}

void filters(void)
{
    char *text = fetch();
    popen(quote(text), "r");
    printf(quote(text)); // expected-warning {{format string}}
    popen(text, "r"); // expected-warning {{system call}}
    scrub(text);
    printf(text);
}

void validators(void)
{
    char *text = fetch();
    int slot = atoi(text);
    if (is_name(text)) {
        remove(text);
        printf(text); // expected-warning {{format string}}
    } else {
        remove(text); // expected-warning {{file path}}
    }
    if (check_slot(slot) == 0)
        slots[slot] = 1;
    else
        slots[slot] = 2; // expected-warning {{out of bound}}
}

void sinks(void)
{
    struct entry fixed = { 1, "text" }, mixed = { 1, fetch() };
    store(fetch(), &fixed);
    store("log", &mixed); // expected-warning {{user-defined sink}}
    record(fetch(), "a", "b");
    record("log", "a", fetch()); // expected-warning {{SQL query}}
}

void built_in_rules_hide_none(void)
{
    puts(fetch()); // expected-warning {{user-defined sink}}
    system(fetch()); // expected-warning {{user-defined sink}} expected-warning {{system call}}
}
