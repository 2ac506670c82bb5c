Sinks:
  - { Name: submit, Args: [0] }
Validators:
  - { Name: is_safe, Args: [0], When: nonzero }
