# ODBC. Bound parameters are never read as SQL; rows come from the network.
Version: 1

Summaries:
  - Name: [SQLExecDirect, SQLExecDirectA, SQLPrepare, SQLPrepareA]
    WideName: [SQLExecDirectW, SQLPrepareW]
    Takes: statement, SQLCHAR *query, length
  # A column is filled by each fetch. It counts as filled from the moment it is bound.
  - Name: [SQLGetData, SQLBindCol]
    Takes: statement, column, type, void *value, size, long *length
    Effects:
      - { Write: value, Size: size, Kind: network, If: size }
      - { Write: value, Kind: network, If: size == 0 }
      - { Store: length, Value: { Measure: -4.., Kind: network } }
  - Name: SQLAllocHandle
    Takes: type, parent, void **handle
    Effects: { Write: handle, Size: sizeof(pointer) }
  - Name: [SQLNumResultCols, SQLRowCount]
    Takes: statement, void *count
    Effects: { Write: count }
  - Name: [SQLBindParameter, SQLExecute, SQLFetch, SQLFetchScroll, SQLCloseCursor, SQLFreeStmt, SQLFreeHandle]
  - Name: [SQLConnect, SQLDisconnect, SQLEndTran, SQLSetEnvAttr, SQLSetConnectAttr, SQLSetStmtAttr]

Sinks:
  - Name: [SQLExecDirect, SQLExecDirectA, SQLExecDirectW, SQLPrepare, SQLPrepareA, SQLPrepareW]
    Args: [1]
    Checker: SqlInjection
