# DataFlowSanitizer's interface. The engine itself evaluates the functions that make, set and read labels.
Version: 1
ReplacesBody: false

# These tell the flow pass where labelled data begins, and which labels may carry real input along.
Propagations:
  - { Name: dfsan_set_label, DstArgs: [1] }
  - { Name: dfsan_add_label, DstArgs: [1] }
  - { Name: dfsan_get_label, SrcArgs: [0], DstArgs: [-1] }
  - { Name: dfsan_read_label, SrcArgs: [0], DstArgs: [-1] }
  - { Name: dfsan_union, SrcArgs: [0, 1], DstArgs: [-1] }

Summaries:
  - Name:
      [
        dfsan_has_label,
        dfsan_has_label_with_desc,
        dfsan_create_label,
        dfsan_get_label_info,
        dfsan_get_label_count,
        dfsan_flush,
      ]
  # These act only at run time.
  - Name:
      - dfsan_set_write_callback
      - dfsan_set_conditional_callback
      - dfsan_set_reaches_function_callback
      - dfsan_get_labels_in_signal_conditional
      - dfsan_get_labels_in_signal_reaches_function
      - dfsan_get_origin
      - dfsan_get_init_origin
      - dfsan_read_origin_of_first_taint
      - dfsan_get_track_origins
      - dfsan_print_origin_trace
      - dfsan_dump_labels
