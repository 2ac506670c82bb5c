# libevent. A buffer from elsewhere is taken to hold what came from the network.
Version: 1
ReplacesBody: false

Summaries:
  - Name: [evbuffer_remove, evbuffer_copyout]
    Takes: struct evbuffer *buffer, void *to, size_t size
    Returns: { Measure: -1..size, From: buffer, Input: buffer, Kind: network }
    Effects: { Write: to, Size: size, Delivered: result, From: buffer, Input: buffer, Kind: network }
  - Name: evbuffer_copyout_from
    Takes: struct evbuffer *buffer, const struct evbuffer_ptr *position, void *to, size_t size
    Returns: { Measure: -1..size, From: buffer, Input: buffer, Kind: network }
    Effects: { Write: to, Size: size, Delivered: result, From: buffer, Input: buffer, Kind: network }
  - Name: bufferevent_read
    Takes: struct bufferevent *connection, void *to, size_t size
    Returns: { Measure: 0..size, Kind: network }
    Effects: { Write: to, Size: size, Delivered: result, Kind: network }
  - Name: evbuffer_pullup
    Takes: struct evbuffer *buffer, ssize_t size
    Returns: { Object: any, From: buffer, Input: buffer, Kind: network }
    MayFail: true
  - Name: [evbuffer_readln, evbuffer_readline]
    Takes: struct evbuffer *buffer, ..., size_t *length
    Returns: { String: any, From: buffer, Input: buffer, Kind: network }
    MayFail: true
    Effects: { Store: length, Value: strlen(result), If: result }
  - Name: [evbuffer_get_length, evbuffer_get_contiguous_space]
    Takes: const struct evbuffer *buffer
    Returns: { Measure: 0.., From: buffer, Input: buffer, Kind: network }
  - Name: evbuffer_new
    Returns: { Object: any }
    MayFail: true
  - Name: [evbuffer_add, evbuffer_prepend]
    Takes: struct evbuffer *buffer, const void *data, size_t size
    Returns: { Number: -1..0 }
    Effects:
      - { Read: data, Size: size, Output: buffer }
      - { Write: buffer, From: [buffer, data] }
  - Name: bufferevent_write
    Takes: struct bufferevent *connection, const void *data, size_t size
    Returns: { Number: -1..0 }
    Effects: { Read: data, Size: size, Output: connection }
  - Name: evbuffer_add_printf
    Takes: struct evbuffer *buffer, const char *format, ...
    Effects: &appendsText
      - { Print: format, Output: buffer }
      - { Print: format, To: buffer + strlen(buffer) }
  - Name: evbuffer_add_vprintf
    Takes: struct evbuffer *buffer, const char *format, va_list arguments
    Effects: *appendsText
  - Name: evutil_snprintf
    Takes: char *buffer, size_t size, const char *format, ...
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: evbuffer_read
    Takes: struct evbuffer *buffer, int descriptor, int size
    Effects: { Write: buffer, Input: descriptor, Kind: network }
  - Name: [evbuffer_add_buffer, evbuffer_prepend_buffer]
    Takes: struct evbuffer *to, struct evbuffer *buffer
    Effects: &movesData { Write: to, From: [to, buffer], Input: buffer, Kind: network }
  - Name: evbuffer_remove_buffer
    Takes: struct evbuffer *buffer, struct evbuffer *to, size_t size
    Effects: *movesData
  - Name: bufferevent_read_buffer
    Takes: struct bufferevent *connection, struct evbuffer *buffer
    Effects: { Write: buffer, Kind: network }
  - Name: [evbuffer_free, evbuffer_drain, evbuffer_expand, evbuffer_write, bufferevent_write_buffer]
  - Name: [bufferevent_get_input, bufferevent_get_output, bufferevent_enable, bufferevent_disable, bufferevent_free]
  - Name: [bufferevent_socket_new, bufferevent_setwatermark, event_base_new, event_base_free, event_base_loopexit]
  - Name: [event_add, event_del, event_free, event_pending, event_initialized, event_active, event_base_loopbreak]

  # HTTP
  - Name: [evhttp_request_get_uri, evhttp_request_get_host, evhttp_request_get_response_code_line]
    Takes: const struct evhttp_request *request
    Returns: { String: any, From: request, Kind: network, Repeatable: true }
    MayFail: true
  - Name: [evhttp_uri_get_path, evhttp_uri_get_query, evhttp_uri_get_fragment, evhttp_uri_get_host]
    Takes: const struct evhttp_uri *uri
    Returns: { String: any, From: uri, Kind: network, Repeatable: true }
    MayFail: true
  - Name: evhttp_find_header
    Takes: const struct evkeyvalq *headers, const char *name
    Returns: { String: any, From: [headers, name], Kind: network, Repeatable: true }
    MayFail: true
  - Name: [evhttp_decode_uri, evhttp_uridecode]
    Takes: const char *text, ..., int plus, size_t *length
    Returns: { String: strlen(text), From: text }
    MayFail: true
    Effects: { Store: length, Value: { Measure: 0..strlen(text), From: text } }
  - Name: [evhttp_encode_uri, evhttp_uriencode]
    Takes: const char *text, ...
    Returns: { String: 3 * strlen(text), From: text, Alphabet: -A-Za-z0-9._~%+ }
    MayFail: true
  - Name: evhttp_htmlescape
    Takes: const char *text
    Returns: { String: 6 * strlen(text), From: text }
    MayFail: true
  - Name: [evhttp_parse_query, evhttp_parse_query_str]
    Takes: const char *text, struct evkeyvalq *parameters
    Effects: { Write: parameters }
  - Name: [evhttp_uri_parse, evhttp_uri_free, evhttp_request_get_evhttp_uri, evhttp_request_get_command]
  - Name: [evhttp_request_get_input_buffer, evhttp_request_get_input_headers, evhttp_request_get_output_headers]
  - Name: [evhttp_add_header, evhttp_clear_headers, evhttp_send_reply, evhttp_send_error]

Filters:
  - Name: [evhttp_encode_uri, evhttp_uriencode]
    Args: [-1]
    Checkers: [CommandInjection, SqlInjection, PathTraversal]
