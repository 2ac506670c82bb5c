/* Untrusted text is reported as the query, but not as a bound parameter or as digits. */
#include <stdio.h>
#include <stdlib.h>

typedef struct sqlite3 sqlite3;
typedef struct sqlite3_stmt sqlite3_stmt;
int sqlite3_exec(sqlite3 *, const char *, int (*)(void *, int, char **, char **), void *, char **);
int sqlite3_prepare_v2(sqlite3 *, const char *, int, sqlite3_stmt **, const char **);
int sqlite3_bind_text(sqlite3_stmt *, int, const char *, int, void (*)(void *));

typedef struct pg_conn PGconn;
typedef struct pg_result PGresult;
PGresult *PQexec(PGconn *, const char *);
PGresult *PQexecParams(PGconn *, const char *, int, const unsigned *, const char *const *, const int *, const int *, int);

void find_book(sqlite3 *library, FILE *request)
{
    char title[64];
    char query[160];
    sqlite3_stmt *statement;

    if (!fgets(title, sizeof title, request))
        return;
    snprintf(query, sizeof query, "SELECT id FROM books WHERE title = '%s'", title);
    sqlite3_exec(library, query, NULL, NULL, NULL); // expected-warning {{Untrusted data is used in an SQL query}}
    sqlite3_prepare_v2(library, query, -1, &statement, NULL); // expected-warning {{Untrusted data is used in an SQL query}}

    sqlite3_prepare_v2(library, "SELECT id FROM books WHERE title = ?", -1, &statement, NULL);
    sqlite3_bind_text(statement, 1, title, -1, NULL); // safe
}

void find_member(PGconn *connection, FILE *request)
{
    char key[64];
    char by_name[160];
    char by_number[160];
    const char *values[] = { key };

    if (!fgets(key, sizeof key, request))
        return;
    snprintf(by_name, sizeof by_name, "SELECT * FROM members WHERE name = '%s'", key);
    snprintf(by_number, sizeof by_number, "SELECT * FROM members WHERE id = %d", atoi(key));
    PQexec(connection, by_number); // safe
    PQexec(connection, by_name); // expected-warning {{Untrusted data is used in an SQL query}}
    PQexecParams(connection, "SELECT * FROM members WHERE name = $1", 1, NULL, values, NULL, NULL, 0); // safe
}
