# The C client of MySQL and MariaDB. Rows come from the network.
Version: 1

Summaries:
  - Name: mysql_query
    Takes: MYSQL *connection, const char *query
  - Name: [mysql_real_query, mysql_send_query, mysql_real_query_nonblocking, mysql_stmt_prepare]
    Takes: void *connection, const char *query, unsigned long length
  - Name: mysql_fetch_row
    Takes: MYSQL_RES *rows
    Returns: { Strings: any, Kind: network }
    MayFail: true
  - Name: [mysql_real_escape_string, mysql_real_escape_string_quote]
    Takes: MYSQL *connection, char *to, const char *from, unsigned long length, ...
    Returns: &escaped-length { Measure: 0..2 * length, From: length }
    Effects: &escape { WriteString: to, MaxLength: 2 * length, From: from }
  - Name: mysql_escape_string
    Takes: char *to, const char *from, unsigned long length
    Returns: *escaped-length
    Effects: *escape
  - Name: mysql_hex_string
    Takes: char *to, const char *from, unsigned long length
    Returns: 2 * length
    Effects: { WriteString: to, MaxLength: 2 * length, From: from, Alphabet: 0-9A-F }
  - Name: [mysql_init, mysql_options, mysql_real_connect, mysql_select_db, mysql_ping, mysql_close]
  - Name: [mysql_error, mysql_errno, mysql_affected_rows, mysql_insert_id, mysql_commit, mysql_rollback]
  - Name: [mysql_store_result, mysql_use_result, mysql_free_result, mysql_num_rows, mysql_num_fields]
  - Name: [mysql_fetch_lengths, mysql_fetch_field, mysql_fetch_fields, mysql_field_count]
  - Name: [mysql_stmt_init, mysql_stmt_bind_param, mysql_stmt_execute, mysql_stmt_close, mysql_stmt_error]

Filters:
  - { Name: [mysql_real_escape_string, mysql_real_escape_string_quote], Args: [1], Checkers: [SqlInjection] }
  - { Name: mysql_escape_string, Args: [0], Checkers: [SqlInjection] }
  - { Name: mysql_hex_string, Args: [0], Checkers: [SqlInjection, CommandInjection, PathTraversal, FormatString] }

Sinks:
  - Name: [mysql_query, mysql_real_query, mysql_send_query, mysql_real_query_nonblocking, mysql_stmt_prepare]
    Args: [1]
    Checker: SqlInjection
