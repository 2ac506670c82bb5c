// Taint and lengths through <string.h>.
#define _GNU_SOURCE
#include <libintl.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

size_t strlcpy(char *, const char *, size_t);
size_t strlcat(char *, const char *, size_t);

void passes_through(void)
{
    const char *input = getenv("INPUT");
    char buffer[64];
    system(strdup(input)); // expected-warning {{system call}}
    system(strndup(input, 9)); // expected-warning {{system call}}
    system(strchr(input, ' ')); // expected-warning {{system call}}
    system(strstr(input, "run")); // expected-warning {{system call}}
    system(memchr(input, ' ', 9)); // expected-warning {{system call}}
    system(gettext(input)); // expected-warning {{system call}}
    system(memcpy(buffer, input, 9)); // expected-warning {{system call}}
    system(gettext("true"));
    system(strerror(atoi(input)));
}

void measures_before_copying(void)
{
    const char *input = getenv("INPUT");
    char buffer[64];
    if (strlen(input) < sizeof buffer)
        strcpy(buffer, input);
    if (strlen(input) + 1 <= sizeof buffer)
        memcpy(buffer, input, strlen(input) + 1);
    if (strnlen(input, sizeof buffer) != sizeof buffer)
        stpcpy(buffer, input);
    if (strlen(input) <= sizeof buffer)
        strcpy(buffer, input); // expected-warning {{string may overflow}}
}

void measures_another_string(void)
{
    const char *first = getenv("FIRST"), *second = getenv("SECOND");
    char buffer[64];
    if (strlen(first) < sizeof buffer)
        strcpy(buffer, second); // expected-warning {{string may overflow}}
}

void joins(void)
{
    const char *folder = getenv("FOLDER"), *name = getenv("NAME");
    char path[128];
    if (strlen(folder) + strlen(name) + 2 > sizeof path)
        return;
    strcpy(path, folder);
    strcat(path, "/");
    strcat(path, name);
    strcat(path, ".bak"); // expected-warning {{string may overflow}}
}

char *allocates_by_length(void)
{
    const char *folder = getenv("FOLDER"), *name = getenv("NAME");
    char *path = malloc(strlen(folder) + strlen(name) + 2);
    sprintf(path, "%s/%s", folder, name);
    char *copy = malloc(strlen(name) + 1);
    strcpy(copy, name);
    char *cramped = malloc(strlen(name));
    strcpy(cramped, name); // expected-warning {{string may overflow}}
    return path;
}

void copies_within_bounds(void)
{
    const char *input = getenv("INPUT");
    char buffer[64], other[64];
    strncpy(buffer, input, sizeof buffer - 1);
    buffer[sizeof buffer - 1] = 0;
    strcpy(other, buffer);
    strncat(buffer, input, sizeof buffer - strlen(buffer) - 1);
    strlcpy(buffer, input, sizeof buffer);
    strlcat(buffer, input, sizeof buffer);
    strcpy(other, buffer);
    system(other); // expected-warning {{system call}}
}

void bounds_by_the_source(void)
{
    const char *input = getenv("INPUT");
    char buffer[64];
    strncpy(buffer, input, strlen(input)); // expected-warning {{buffer size}}
}

void trusts_the_result_of_strlcpy(void)
{
    char buffer[64];
    buffer[strlcpy(buffer, getenv("INPUT"), sizeof buffer)] = '/'; // expected-warning {{out of bound}}
}

void copies_up_to_a_separator(FILE *file)
{
    char line[128], key[128], small[16];
    if (!fgets(line, sizeof line, file))
        return;
    const char *equals = strchr(line, '=');
    if (!equals)
        return;
    memcpy(key, line, equals - line);
    key[equals - line] = 0;
    memcpy(small, line, equals - line); // expected-warning {{buffer size}}
}

void splits(FILE *file)
{
    char line[128], word[128];
    if (!fgets(line, sizeof line, file))
        return;
    char *verb = strtok(line, " ");
    if (!verb || strcmp(verb, "date") != 0)
        return;
    system(verb);
    char *object = strtok(NULL, " ");
    strcpy(word, object);
    system(object); // expected-warning {{system call}}
}

void splits_with_its_own_state(void)
{
    char fixed[] = "date uptime", *fixed_rest, *rest, *cursor = getenv("LIST");
    strtok_r(fixed, " ", &fixed_rest);
    strtok_r(getenv("INPUT"), " ", &rest);
    system(strtok_r(NULL, " ", &fixed_rest));
    system(strtok_r(NULL, " ", &rest)); // expected-warning {{system call}}
    strsep(&cursor, ",");
    system(strsep(&cursor, ",")); // expected-warning {{system call}}
}

void counts_wide_characters(FILE *file)
{
    wchar_t line[64], copy[64], half[32];
    char narrow[64];
    if (!fgetws(line, 64, file))
        return;
    wcscpy(copy, line);
    wmemcpy(copy, line, wcslen(line) + 1);
    wcscpy(half, line); // expected-warning {{string may overflow}}
    wprintf(line); // expected-warning {{format string}}
    wcstombs(narrow, line, sizeof narrow);
    system(narrow); // expected-warning {{system call}}
}

void uses_checked_forms(void)
{
    const char *input = getenv("INPUT");
    char buffer[64];
    __builtin___snprintf_chk(buffer, sizeof buffer, 0, sizeof buffer, "ls %s", input);
    system(buffer); // expected-warning {{system call}}
    __builtin___strcpy_chk(buffer, input, sizeof buffer); // expected-warning {{string may overflow}}
    __builtin_memcpy(buffer, input, atoi(input)); // expected-warning {{buffer size}}
}

void counts_bytes_as_wide_characters(FILE *file)
{
    wchar_t line[64];
    fgetws(line, sizeof line, file); // expected-warning {{string may overflow}}
}

void converts_the_encoding(iconv_t converter)
{
    char text[64] = "", *to = text, *from = getenv("INPUT");
    size_t from_left = 9, to_left = sizeof text - 1;
    iconv(converter, &from, &from_left, &to, &to_left);
    system(text); // expected-warning {{system call}}
}

void allocates_bytes_for_wide_characters(FILE *file)
{
    wchar_t line[64];
    fgetws(line, 64, file);
    wcscpy(malloc((wcslen(line) + 1) * sizeof *line), line);
    wcscpy(malloc(wcslen(line) + 1), line); // expected-warning {{string may overflow}}
}

void appends_to_a_full_buffer(void)
{
    char name[64];
    snprintf(name, sizeof name, "%s", getenv("NAME"));
    strcat(name, ".gz"); // expected-warning {{string may overflow}}
}

int divides_by_a_length(int total)
{
    const char *key = getenv("KEY"), *salt = getenv("SALT");
    if (key[0] == 0)
        return total % strlen(salt); // expected-warning {{Division by a tainted}}
    return total % strlen(key);
}
