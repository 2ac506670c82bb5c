# SQLite. A bound parameter is never read as SQL; what a query returns is as untrusted as any file.
Version: 1

Summaries:
  - Name: [sqlite3_open, sqlite3_open16]
    Takes: const void *path, sqlite3 **database
    Effects: &opened { Write: database, Size: sizeof(pointer) }
  - Name: sqlite3_open_v2
    Takes: const char *path, sqlite3 **database, int flags, const char *file_system
    Effects: *opened
  - Name: sqlite3_exec
    Takes: sqlite3 *database, const char *query, on_row, void *context, char **error
    Effects:
      - { Write: error, Size: sizeof(pointer) }
      - { Call: on_row, With: [context, { Number: 1..32767 }, { Strings: any, Kind: file }, { Strings: any }] }
  - Name: sqlite3_get_table
    Takes: sqlite3 *database, const char *query, char ***cells, int *rows, int *columns, char **error
    Effects:
      - { Store: cells, Value: { Strings: any, Kind: file } }
      - { Store: rows, Value: { Number: 0.. } }
      - { Store: columns, Value: { Number: 0..32767 } }
      - { Write: error, Size: sizeof(pointer) }
  - Name: [sqlite3_prepare, sqlite3_prepare_v2, sqlite3_prepare16, sqlite3_prepare16_v2]
    Takes: sqlite3 *database, const void *query, int size, sqlite3_stmt **statement, const void **rest
    Effects: &prepared
      - { Write: statement, Size: sizeof(pointer) }
      - { Store: rest, Value: { Inside: query } }
  - Name: [sqlite3_prepare_v3, sqlite3_prepare16_v3]
    Takes: sqlite3 *database, const void *query, int size, unsigned flags, sqlite3_stmt **statement, const void **rest
    Effects: *prepared
  - Name: [sqlite3_bind_text, sqlite3_bind_text16, sqlite3_bind_blob, sqlite3_bind_int, sqlite3_bind_double]
    Takes: sqlite3_stmt *statement, int index, value, ...
  - Name: [sqlite3_bind_null, sqlite3_bind_parameter_index, sqlite3_clear_bindings, sqlite3_step, sqlite3_reset]
  - Name: [sqlite3_finalize, sqlite3_close, sqlite3_close_v2, sqlite3_free, sqlite3_free_table, sqlite3_busy_timeout]
  - Name: [sqlite3_errmsg, sqlite3_errstr, sqlite3_errcode, sqlite3_changes, sqlite3_last_insert_rowid]
  - Name: [sqlite3_column_count, sqlite3_column_name, sqlite3_column_type, sqlite3_data_count]

  - Name: sqlite3_column_text
    WideName: sqlite3_column_text16
    Takes: sqlite3_stmt *statement, int column
    Returns: { String: any, Kind: file }
    MayFail: true
  - Name: sqlite3_column_blob
    Takes: sqlite3_stmt *statement, int column
    Returns: { Object: any, Kind: file }
    MayFail: true
  - Name: [sqlite3_column_bytes, sqlite3_column_bytes16]
    Takes: sqlite3_stmt *statement, int column
    Returns: { Measure: 0..1000000000, Kind: file }
  - Name: [sqlite3_column_int, sqlite3_column_double]
    Takes: sqlite3_stmt *statement, int column
    Returns: { Number: any, Kind: file }

  - Name: sqlite3_mprintf
    Takes: const char *format, ...
    MayFail: true
    Effects: { Print: format, AllocateAt: result, Dialect: sqlite }
  - Name: sqlite3_vmprintf
    Takes: const char *format, va_list arguments
    MayFail: true
    Effects: { Print: format, AllocateAt: result, Dialect: sqlite }
  - Name: sqlite3_snprintf
    Takes: int size, char *buffer, const char *format, ...
    Returns: buffer
    Effects: { Print: format, To: buffer, Capacity: size, Dialect: sqlite }
  - Name: sqlite3_vsnprintf
    Takes: int size, char *buffer, const char *format, va_list arguments
    Returns: buffer
    Effects: { Print: format, To: buffer, Capacity: size, Dialect: sqlite }
  - Name: sqlite3_malloc
    Takes: int size
    Returns: { Allocate: size }
    MayFail: true
  - Name: sqlite3_realloc
    Takes: void *old, int size
    Returns: { Allocate: size, Keeps: old }
    MayFail: true

Sinks:
  - Name: [sqlite3_exec, sqlite3_get_table, sqlite3_prepare, sqlite3_prepare_v2, sqlite3_prepare_v3]
    Args: [1]
    Checker: SqlInjection
  - { Name: [sqlite3_prepare16, sqlite3_prepare16_v2, sqlite3_prepare16_v3], Args: [1], Checker: SqlInjection }
  - { Name: [sqlite3_open, sqlite3_open16, sqlite3_open_v2], Args: [0], Checker: PathTraversal }
  - { Name: sqlite3_load_extension, Args: [1], Checker: CommandInjection }
