Sources:
  - { Name: handle, Params: [1], Kind: network }
Propagations:
  - { Name: fetch, DstArgs: [-1] }
  - { Name: ask, DstArgs: [-1], Kind: stdin }
  - { Name: fetch_into, VariadicType: Dst, VariadicIndex: 1 }
  - { Name: join, DstArgs: [0], VariadicType: Src, VariadicIndex: 1 }
  - { Name: quote, SrcArgs: [0], DstArgs: [-1] }
Filters:
  - { Name: quote, Args: [-1], Checkers: [CommandInjection] }
  - { Name: scrub, Args: [0] }
Validators:
  - { Name: is_name, Args: [0], When: nonzero, Checkers: [PathTraversal] }
  - { Name: check_slot, Args: [0], When: zero }
Sinks:
  - { Name: store, Args: [1] }
  - { Name: record, VariadicIndex: 1, Checker: SqlInjection }
  - { Name: [puts, system], Args: [0] }
Streams:
  - { Name: console, Kind: stdin }
