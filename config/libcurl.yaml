# libcurl.
Version: 1
ReplacesBody: false

Summaries:
  # The callbacks and their data are kept, for all handles together, until a transfer runs.
  # The options are CURLOPT_WRITEFUNCTION, CURLOPT_WRITEDATA, CURLOPT_HEADERFUNCTION and CURLOPT_HEADERDATA.
  - Name: curl_easy_setopt
    Takes: CURL *handle, option, ..., value
    Effects:
      - { Store: '&__curl_on_body', Type: pointer, Value: value, If: option == 20011 }
      - { Store: '&__curl_body_data', Type: pointer, Value: value, If: option == 10001 }
      - { Store: '&__curl_on_header', Type: pointer, Value: value, If: option == 20079 }
      - { Store: '&__curl_header_data', Type: pointer, Value: value, If: option == 10029 }
  - Name: [curl_easy_perform, curl_multi_perform]
    Takes: void *handle, ..., int *running
    Effects:
      - Write: running
      - Call: '*(void **)&__curl_on_header'
        With:
          [{ Object: any, Kind: network }, 1, { Measure: 0..102400, Kind: network }, '*(void **)&__curl_header_data']
      - Call: '*(void **)&__curl_on_body'
        With: [{ Object: any, Kind: network }, 1, { Measure: 0..16384, Kind: network }, '*(void **)&__curl_body_data']
  - Name: [curl_easy_recv, curl_ws_recv]
    Takes: CURL *handle, void *buffer, size_t size, size_t *delivered, ...
    Effects:
      - { Write: buffer, Size: size, Kind: network }
      - { Store: delivered, Value: { Measure: 0..size, Kind: network } }
  - Name: curl_easy_send
    Takes: CURL *handle, const void *buffer, size_t size, size_t *written
    Effects:
      - { Read: buffer, Size: size, Output: handle }
      - { Store: written, Value: { Number: 0..size } }
  # The server chooses the text of CURLINFO_EFFECTIVE_URL, CURLINFO_CONTENT_TYPE and CURLINFO_REDIRECT_URL.
  - Name: curl_easy_getinfo
    Takes: CURL *handle, what, ..., char **value
    Effects:
      - Write: value
      - Store: value
        Value: { String: any, Kind: network }
        If: (what == 0x100001) + (what == 0x100012) + (what == 0x10001f)
  - Name: curl_easy_header
    Takes: CURL *handle, const char *name, size_t index, unsigned origin, int request, struct curl_header **header
    Effects: { Store: header, Value: { Object: any, Kind: network } }

  - Name: curl_easy_escape
    Takes: CURL *handle, const char *text, int length
    Returns: { String: 3 * strlen(text), From: text, Alphabet: -A-Za-z0-9._~% }
    MayFail: true
  - Name: curl_easy_unescape
    Takes: CURL *handle, const char *text, int length, int *decoded_length
    Returns: { String: strlen(text), From: text }
    MayFail: true
    Effects: { Store: decoded_length, Value: { Measure: 0..strlen(text), From: text } }
  - Name: curl_getenv
    Takes: const char *name
    Returns: { String: any, Kind: env }
    MayFail: true
  - Name: curl_maprintf
    Takes: const char *format, ...
    MayFail: true
    Effects: { Print: format, AllocateAt: result }
  - Name: curl_msnprintf
    Takes: char *buffer, size_t size, const char *format, ...
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: [curl_global_init, curl_global_cleanup, curl_easy_init, curl_easy_reset, curl_easy_cleanup, curl_free]
  - Name: [curl_easy_strerror, curl_slist_append, curl_slist_free_all, curl_multi_init, curl_multi_cleanup]
  - Name: [curl_multi_add_handle, curl_multi_remove_handle]

# Escaped text has no quote, slash or space, and only its '%' is still of use to an attacker.
Filters:
  - { Name: curl_easy_escape, Args: [-1], Checkers: [CommandInjection, SqlInjection, PathTraversal] }
