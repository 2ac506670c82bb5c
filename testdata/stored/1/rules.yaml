Version: 1
Sinks:
  - { Name: audit, Args: [0] }
