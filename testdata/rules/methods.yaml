Propagations:
  - { Name: append, Scope: 'Query::', SrcArgs: [0], DstArgs: [this] }
  - { Name: text, Scope: 'Query::', SrcArgs: [this], DstArgs: [-1] }
Sinks:
  - { Name: 'db::Query::run', Args: [this], Checker: SqlInjection }
  - { Name: put, Scope: 'db::', Args: [1] }
Summaries:
  - Name: receive
    Scope: 'Link::'
    Takes: char *buffer, size_t size
    Returns: { Measure: 0..size, Kind: network }
    Effects: { Write: buffer, Size: size, Kind: network }
