# The C client of PostgreSQL. Parameters are never read as SQL; rows come from the network.
Version: 1

Summaries:
  - Name: [PQexec, PQsendQuery]
    Takes: PGconn *connection, const char *query
  - Name: [PQexecParams, PQsendQueryParams, PQexecPrepared, PQsendQueryPrepared]
    Takes: PGconn *connection, const char *query, int count, ...
  - Name: [PQprepare, PQsendPrepare]
    Takes: PGconn *connection, const char *name, const char *query, int count, const Oid *types
  - Name: PQgetvalue
    Takes: const PGresult *rows, int row, int column
    Returns: { String: any, From: [rows, row, column], Kind: network, Repeatable: true }
  - Name: PQgetlength
    Takes: const PGresult *rows, int row, int column
    Returns: { Measure: 0..0x3fffffff, Kind: network }
  - Name: PQgetCopyData
    Takes: PGconn *connection, char **row, int async
    Returns: { Measure: -2..0x3fffffff, Kind: network }
    Effects: { Store: row, Value: { String: 'max(result, 0)', Kind: network } }
  - Name: PQgetline
    Takes: PGconn *connection, char *buffer, int size
    Effects: { WriteString: buffer, Capacity: size, Kind: network }
  - Name: PQnotifies
    Takes: PGconn *connection
    Returns: { Object: any, Kind: network }
    MayFail: true
  - Name: [PQescapeLiteral, PQescapeIdentifier]
    Takes: PGconn *connection, const char *text, size_t length
    Returns: { String: 2 * length + 4, From: text }
    MayFail: true
  - Name: PQescapeStringConn
    Takes: PGconn *connection, char *to, const char *from, size_t length, int *error
    Returns: &escaped-length { Measure: 0..2 * length, From: length }
    Effects: [&escape { WriteString: to, MaxLength: 2 * length, From: from }, { Write: error }]
  - Name: PQescapeString
    Takes: char *to, const char *from, size_t length
    Returns: *escaped-length
    Effects: *escape
  - Name: PQescapeByteaConn
    Takes: PGconn *connection, const unsigned char *from, size_t length, size_t *escaped_size
    Returns: { String: 5 * length + 2, From: from }
    MayFail: true
    Effects: { Store: escaped_size, Value: { Measure: 1..5 * length + 3, From: length } }
  - Name: PQunescapeBytea
    Takes: const unsigned char *text, size_t *length
    Returns: { Object: any, From: text }
    MayFail: true
    Effects: { Store: length, Value: { Measure: 0..strlen(text), From: text } }
  - Name: [PQconnectdb, PQconnectdbParams, PQsetdbLogin, PQstatus, PQreset, PQfinish, PQerrorMessage, PQfreemem]
  - Name: [PQgetResult, PQresultStatus, PQresultErrorMessage, PQclear, PQcmdTuples, PQconsumeInput, PQisBusy]
  - Name: [PQntuples, PQnfields, PQfname, PQfnumber, PQftype, PQgetisnull]

Filters:
  - { Name: [PQescapeLiteral, PQescapeIdentifier, PQescapeByteaConn], Args: [-1], Checkers: [SqlInjection] }
  - { Name: PQescapeStringConn, Args: [1], Checkers: [SqlInjection] }
  - { Name: PQescapeString, Args: [0], Checkers: [SqlInjection] }

Sinks:
  - { Name: [PQexec, PQsendQuery, PQexecParams, PQsendQueryParams], Args: [1], Checker: SqlInjection }
  - { Name: [PQprepare, PQsendPrepare], Args: [2], Checker: SqlInjection }
