Summaries:
  - Name: link_receive
    Takes: struct link *link, void *buffer, size_t size
    Returns: { Measure: -1..size, Kind: network }
    Effects: { Write: buffer, Size: size, Delivered: result, Kind: network }
  - Name: link_byte
    Returns: { Number: 0..255, Kind: network }
  - Name: link_header
    Takes: link, char **name, unsigned *length
    Effects:
      - { Store: name, Value: { String: 31, Kind: network } }
      - { Store: length, Value: { Number: any, Kind: network } }
  - Name: to_hex
    Takes: char *to, const char *from
    Effects: { WriteString: to, MaxLength: 2 * strlen(from), From: from, Alphabet: 0-9a-f }
  - Name: pool_get
    Takes: pool, size_t count, size_t size
    Returns: { Allocate: count * size }
  - Name: cell_at
    Takes: int row, int rows
    Effects: { Index: row, Count: rows }
  - Name: require
    Takes: int condition
    Effects: { Assume: condition }
  - Name: trace
    Takes: int level, const char *format, ...
    Effects: { Print: format, Output: log, If: level != 0 }
  - Name: later
    Takes: callback, void *context
    Effects: { Call: callback, With: [context, { String: any, Kind: network }] }
  - Name: clamp_slot
    Takes: int slot
    Returns: min(max(slot, 0), 7)
  - Name: panic
    NoReturn: true
