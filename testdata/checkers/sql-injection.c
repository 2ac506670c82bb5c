#include <stdio.h>
#include <stdlib.h>

typedef struct pg_conn PGconn;
void *PQexec(PGconn *, const char *);
char *PQescapeLiteral(PGconn *, const char *, size_t);

void queries(PGconn *connection) {
  char *name = getenv("NAME"), query[100];
  snprintf(query, sizeof query, "SELECT * FROM users WHERE name = '%s'", name);
  PQexec(connection, query); // expected-warning {{Untrusted data is used in an SQL query}}
  snprintf(query, sizeof query, "SELECT * FROM users WHERE id = %ld", atol(name));
  PQexec(connection, query);
  snprintf(query, sizeof query, "SELECT * FROM users WHERE name = %s", PQescapeLiteral(connection, name, 20));
  PQexec(connection, query);
}
