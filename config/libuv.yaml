# libuv. A read callback is followed as if data arrived at once.
Version: 1
ReplacesBody: false

Summaries:
  - Name: uv_read_start
    Takes: uv_stream_t *stream, allocate, on_read
    Effects:
      Call: on_read
      With: [stream, { Measure: -4095..0x7fffffff, Kind: network }, { Object: any, Kind: network }]
  - Name: uv_udp_recv_start
    Takes: uv_udp_t *socket, allocate, on_receive
    Effects:
      Call: on_receive
      With:
        - socket
        - { Measure: -4095..65535, Kind: network }
        - { Object: any, Kind: network }
        - { Object: any }
        - { Number: any }
  # On Unix, a uv_buf_t is a pointer and a size.
  - Name: uv_fs_read
    Takes: uv_loop_t *loop, uv_fs_t *request, int file, const uv_buf_t *parts, unsigned count, offset, done
    Returns: { Measure: '-4095..*(size_t *)(parts + sizeof(pointer))', Input: file }
    Effects:
      - Write: request
      - { Write: '*(void **)parts', Size: '*(size_t *)(parts + sizeof(pointer))', Input: file }
      - { Call: done, With: [request] }
  - Name: uv_buf_init
    Takes: char *base, unsigned size
    Effects:
      - { Store: result, Type: pointer, Value: base }
      - { Store: result + sizeof(pointer), Type: size, Value: size }
  - Name: uv_os_getenv
    Takes: const char *name, char *buffer, size_t *size
    Effects: &from-environment
      - { WriteString: buffer, Capacity: '*size', Kind: env }
      - { Store: size, Value: strlen(buffer) }
  - Name: [uv_cwd, uv_os_homedir, uv_os_tmpdir, uv_os_gethostname]
    Takes: char *buffer, size_t *size
    Effects: *from-environment
  - Name: uv_os_setenv
    Takes: const char *name, const char *value
  - Name: [uv_strerror, uv_err_name]
    Takes: int code
    Returns: { String: 127 }
  - Name: [uv_default_loop, uv_now, uv_hrtime, uv_accept, uv_read_stop, uv_is_active, uv_is_closing, uv_fs_req_cleanup]

# These have no summary, so that their callbacks count as registered.
Sinks:
  - { Name: uv_spawn, Args: [2], Checker: CommandInjection }
  - { Name: uv_dlopen, Args: [0], Checker: CommandInjection }
  - { Name: uv_os_setenv, Args: [0, 1], Checker: Environment }
  - Name: [uv_fs_open, uv_fs_unlink, uv_fs_mkdir, uv_fs_rmdir, uv_fs_scandir, uv_fs_opendir]
    Args: [2]
    Checker: PathTraversal
  - { Name: [uv_fs_rename, uv_fs_copyfile, uv_fs_link, uv_fs_symlink], Args: [2, 3], Checker: PathTraversal }
