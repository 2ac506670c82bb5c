# Logs and error messages. A project's own `warn` or `error` is rarely a copy of these, so its body counts.
Version: 1
ReplacesBody: false

Summaries:
  - Name: syslog
    Takes: int priority, const char *format, ...
    Effects: { Print: format, Output: log }
  - Name: vsyslog
    Takes: int priority, const char *format, va_list arguments
    Effects: { Print: format, Output: log }
  - Name: [openlog, closelog, setlogmask]
  - Name: [warn, warnx]
    Takes: const char *format, ...
    Effects: { Print: format, Output: stderr }
  - Name: [vwarn, vwarnx]
    Takes: const char *format, va_list arguments
    Effects: { Print: format, Output: stderr }
  - Name: warnc
    Takes: int code, const char *format, ...
    Effects: { Print: format, Output: stderr }
  - Name: [err, errx]
    Takes: int status, const char *format, ...
    NoReturn: true
    Effects: { Print: format, Output: stderr }
  - Name: [verr, verrx]
    Takes: int status, const char *format, va_list arguments
    NoReturn: true
    Effects: { Print: format, Output: stderr }
  - Name: errc
    Takes: int status, int code, const char *format, ...
    NoReturn: true
    Effects: { Print: format, Output: stderr }
  # GNU's exits unless the status is zero.
  - Name: error
    Takes: int status, int code, const char *format, ...
    Effects:
      - { Print: format, Output: stderr }
      - { Assume: status == 0 }
  - Name: error_at_line
    Takes: int status, int code, const char *file, unsigned line, const char *format, ...
    Effects:
      - { Print: format, Output: stderr }
      - { Assume: status == 0 }
  - Name: [perror, herror]
    Takes: const char *text
    Effects: { Read: text, Output: stderr }
  - Name: psignal
    Takes: int signal, const char *text
    Effects: { Read: text, Output: stderr }
  - Name: [setproctitle, setproctitle_fast]
    Takes: const char *format, ...
    Effects: { Print: format, Output: log }
  - Name: setproctitle_init
    Takes: int argc, char **argv, char **envp
  - Name: [backtrace_symbols, backtrace_symbols_fd]
  - Name: backtrace
    Takes: void **frames, int count
    Returns: { Number: 0..count }
    Effects: { Write: frames, Size: count * sizeof(pointer) }

  # curses
  - Name: printw
    Takes: const char *format, ...
    Effects: { Print: format, Output: stdout }
  - Name: wprintw
    Takes: WINDOW *window, const char *format, ...
    Effects: { Print: format, Output: stdout }
  - Name: mvprintw
    Takes: int y, int x, const char *format, ...
    Effects: { Print: format, Output: stdout }
  - Name: mvwprintw
    Takes: WINDOW *window, int y, int x, const char *format, ...
    Effects: { Print: format, Output: stdout }

Sinks:
  - { Name: setproctitle_init, Args: [1, 2] }
