// SQLite, MySQL, libpq and ODBC: queries, parameters, escaping and rows.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct sqlite3 sqlite3;
typedef struct sqlite3_stmt sqlite3_stmt;
int sqlite3_exec(sqlite3 *, const char *, int (*)(void *, int, char **, char **), void *, char **);
int sqlite3_prepare_v2(sqlite3 *, const char *, int, sqlite3_stmt **, const char **);
int sqlite3_bind_text(sqlite3_stmt *, int, const char *, int, void (*)(void *));
const unsigned char *sqlite3_column_text(sqlite3_stmt *, int);
char *sqlite3_mprintf(const char *, ...);

static int run_row(void *context, int count, char **cells, char **names)
{
    system(names[0]);
    return system(cells[0]); // expected-warning {{system call}}
}

void sqlite(sqlite3 *db)
{
    const char *name = getenv("NAME");
    sqlite3_stmt *statement;
    sqlite3_prepare_v2(db, "SELECT job FROM users WHERE name = ?", -1, &statement, NULL);
    sqlite3_bind_text(statement, 1, name, -1, NULL);
    system((const char *)sqlite3_column_text(statement, 0)); // expected-warning {{system call}}
    sqlite3_exec(db, sqlite3_mprintf("SELECT '%q', %Q, %d", name, name, atoi(name)), run_row, NULL, NULL);
    sqlite3_exec(db, sqlite3_mprintf("SELECT '%q', '%s'", name, name), NULL, NULL, NULL); // expected-warning {{SQL query}}
    system(sqlite3_mprintf("echo %Q", name)); // expected-warning {{system call}}
}

typedef struct MYSQL MYSQL;
typedef struct MYSQL_RES MYSQL_RES;
int mysql_query(MYSQL *, const char *);
unsigned long mysql_real_escape_string(MYSQL *, char *, const char *, unsigned long);
char **mysql_fetch_row(MYSQL_RES *);

void mysql(MYSQL *db, MYSQL_RES *rows)
{
    const char *name = getenv("NAME");
    char query[256], small[32], *escaped = malloc(2 * strlen(name) + 1);
    mysql_real_escape_string(db, escaped, name, strlen(name));
    snprintf(query, sizeof query, "SELECT 1 FROM users WHERE name = '%s'", escaped);
    mysql_query(db, query);
    system(query); // expected-warning {{system call}}
    snprintf(query, sizeof query, "SELECT 1 FROM users WHERE name = '%s'", name);
    mysql_query(db, query); // expected-warning {{SQL query}}
    mysql_query(db, mysql_fetch_row(rows)[1]); // expected-warning {{SQL query}}
    mysql_real_escape_string(db, small, name, strlen(name)); // expected-warning {{string may overflow}}
}

typedef struct pg_conn PGconn;
typedef struct pg_result PGresult;
PGresult *PQexec(PGconn *, const char *);
PGresult *PQexecParams(PGconn *, const char *, int, const unsigned *, const char *const *, const int *, const int *, int);
char *PQescapeLiteral(PGconn *, const char *, size_t);
char *PQgetvalue(const PGresult *, int, int);

void postgres(PGconn *db)
{
    const char *name = getenv("NAME");
    char query[256];
    PGresult *rows = PQexecParams(db, "SELECT file FROM users WHERE name = $1", 1, NULL, &name, NULL, NULL, 0);
    remove(PQgetvalue(rows, 0, 0)); // expected-warning {{file path}}
    snprintf(query, sizeof query, "SELECT %s", PQescapeLiteral(db, name, strlen(name)));
    PQexec(db, query);
    PQexec(db, name); // expected-warning {{SQL query}}
}

typedef unsigned char SQLCHAR;
short SQLExecDirect(void *, SQLCHAR *, int);
short SQLGetData(void *, unsigned short, short, void *, long, long *);

void odbc(void *statement)
{
    SQLCHAR cell[64];
    long length;
    SQLExecDirect(statement, (SQLCHAR *)"SELECT query FROM jobs", -3);
    SQLGetData(statement, 1, 1, cell, sizeof cell, &length);
    SQLExecDirect(statement, cell, -3); // expected-warning {{SQL query}}
}

void doubles_no_quotes(PGconn *db)
{
    char query[256];
    const char *name = getenv("NAME");
    if (strpbrk(name, "'\"\\;"))
        return;
    snprintf(query, sizeof query, "SELECT '%s'", name);
    PQexec(db, query);
}
