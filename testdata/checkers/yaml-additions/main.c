/* Parameter sources, validators, per-checker filters and sinks that name their checker. */
#include <stdio.h>
#include <stdlib.h>

int is_plain_name(const char *name);
int check_token(const char *token);
char *shell_quote(const char *text);
void run_query(const char *query);

FILE *handle_download(const char *audit_command, const char *name)
{
    system(audit_command); // safe
    if (!is_plain_name(name)) {
        remove(name); // expected-warning {{Untrusted data is used as a file path}}
        return NULL;
    }
    printf(name); // expected-warning {{Untrusted data is used as a format string}}
    return fopen(name, "r"); // safe
}

void handle_search(const char *term)
{
    char command[256];
    const char *quoted = shell_quote(term);

    snprintf(command, sizeof command, "grep -r %s docs", quoted);
    system(command); // safe
    run_query(quoted); // expected-warning {{Untrusted data is used in an SQL query}}
    system(term); // expected-warning {{Untrusted data is passed to a system call}}
}

void handle_login(const char *token)
{
    char query[256];

    if (check_token(token) == 0) {
        snprintf(query, sizeof query, "SELECT id FROM sessions WHERE token = '%s'", token);
        run_query(query); // safe
    } else {
        snprintf(query, sizeof query, "INSERT INTO rejected VALUES ('%s')", token);
        run_query(query); // expected-warning {{Untrusted data is used in an SQL query}}
    }
}
