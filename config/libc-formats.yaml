# The printf and scanf families. A Print or a Scan makes its format a sink.
Version: 1

Summaries:
  - Name: [printf, printf_s]
    WideName: [wprintf, wprintf_s]
    Takes: const char *format, ...
    ReplacesBody: false
    Effects: { Print: format, Output: stdout }
  - Name: [vprintf, vprintf_s]
    WideName: [vwprintf, vwprintf_s]
    Takes: const char *format, va_list arguments
    ReplacesBody: false
    Effects: { Print: format, Output: stdout }
  - Name: [fprintf, fprintf_s]
    WideName: [fwprintf, fwprintf_s]
    Takes: FILE *stream, const char *format, ...
    NonNull: [stream]
    Effects: { Print: format, Output: stream }
  - Name: [vfprintf, vfprintf_s]
    WideName: [vfwprintf, vfwprintf_s]
    Takes: FILE *stream, const char *format, va_list arguments
    NonNull: [stream]
    Effects: { Print: format, Output: stream }
  - Name: dprintf
    Takes: int fd, const char *format, ...
    ReplacesBody: false
    Effects: { Print: format, Output: fd }
  - Name: vdprintf
    Takes: int fd, const char *format, va_list arguments
    ReplacesBody: false
    Effects: { Print: format, Output: fd }
  - Name: sprintf
    Takes: char *buffer, const char *format, ...
    NonNull: [buffer]
    Effects: { Print: format, To: buffer }
  - Name: vsprintf
    Takes: char *buffer, const char *format, va_list arguments
    NonNull: [buffer]
    Effects: { Print: format, To: buffer }
  - Name: [snprintf, snprintf_s, sprintf_s]
    WideName: [swprintf, swprintf_s, snwprintf, snwprintf_s]
    Takes: char *buffer, size_t size, const char *format, ...
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: [vsnprintf, vsnprintf_s, vsprintf_s]
    WideName: [vswprintf, vswprintf_s, vsnwprintf, vsnwprintf_s]
    Takes: char *buffer, size_t size, const char *format, va_list arguments
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: asprintf
    Takes: char **text, const char *format, ...
    Effects: { Print: format, AllocateAt: text }
  - Name: vasprintf
    Takes: char **text, const char *format, va_list arguments
    Effects: { Print: format, AllocateAt: text }

  # glibc's checked forms
  - Name: __printf_chk
    WideName: __wprintf_chk
    Takes: int flag, const char *format, ...
    Effects: { Print: format, Output: stdout }
  - Name: __vprintf_chk
    WideName: __vwprintf_chk
    Takes: int flag, const char *format, va_list arguments
    Effects: { Print: format, Output: stdout }
  - Name: [__fprintf_chk, __dprintf_chk]
    WideName: __fwprintf_chk
    Takes: stream, int flag, const char *format, ...
    Effects: { Print: format, Output: stream }
  - Name: [__vfprintf_chk, __vdprintf_chk]
    WideName: __vfwprintf_chk
    Takes: stream, int flag, const char *format, va_list arguments
    Effects: { Print: format, Output: stream }
  - Name: __sprintf_chk
    Takes: char *buffer, int flag, size_t room, const char *format, ...
    Effects: { Print: format, To: buffer }
  - Name: __vsprintf_chk
    Takes: char *buffer, int flag, size_t room, const char *format, va_list arguments
    Effects: { Print: format, To: buffer }
  - Name: __snprintf_chk
    WideName: __swprintf_chk
    Takes: char *buffer, size_t size, int flag, size_t room, const char *format, ...
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: __vsnprintf_chk
    WideName: __vswprintf_chk
    Takes: char *buffer, size_t size, int flag, size_t room, const char *format, va_list arguments
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: __asprintf_chk
    Takes: char **text, int flag, const char *format, ...
    Effects: { Print: format, AllocateAt: text }
  - Name: __vasprintf_chk
    Takes: char **text, int flag, const char *format, va_list arguments
    Effects: { Print: format, AllocateAt: text }
  - Name: __syslog_chk
    Takes: int priority, int flag, const char *format, ...
    Effects: { Print: format, Output: log }
  - Name: __vsyslog_chk
    Takes: int priority, int flag, const char *format, va_list arguments
    Effects: { Print: format, Output: log }

  - Name: scanf
    WideName: wscanf
    Takes: const char *format, ...
    Effects: { Scan: format, Input: stdin }
  - Name: vscanf
    WideName: vwscanf
    Takes: const char *format, va_list arguments
    Effects: { Scan: format, Input: stdin }
  - Name: fscanf
    WideName: fwscanf
    Takes: FILE *stream, const char *format, ...
    NonNull: [stream]
    Effects: { Scan: format, Input: stream }
  - Name: vfscanf
    WideName: vfwscanf
    Takes: FILE *stream, const char *format, va_list arguments
    NonNull: [stream]
    Effects: { Scan: format, Input: stream }
  - Name: sscanf
    WideName: swscanf
    Takes: const char *text, const char *format, ...
    NonNull: [text]
    Effects: { Scan: format, From: text }
  - Name: vsscanf
    WideName: vswscanf
    Takes: const char *text, const char *format, va_list arguments
    NonNull: [text]
    Effects: { Scan: format, From: text }
  - Name: scanf_s
    WideName: wscanf_s
    Takes: const char *format, ...
    Effects: { Scan: format, Input: stdin, Sized: true }
  - Name: vscanf_s
    WideName: vwscanf_s
    Takes: const char *format, va_list arguments
    Effects: { Scan: format, Input: stdin, Sized: true }
  - Name: fscanf_s
    WideName: fwscanf_s
    Takes: FILE *stream, const char *format, ...
    Effects: { Scan: format, Input: stream, Sized: true }
  - Name: vfscanf_s
    WideName: vfwscanf_s
    Takes: FILE *stream, const char *format, va_list arguments
    Effects: { Scan: format, Input: stream, Sized: true }
  - Name: sscanf_s
    WideName: swscanf_s
    Takes: const char *text, const char *format, ...
    Effects: { Scan: format, From: text, Sized: true }
  - Name: vsscanf_s
    WideName: vswscanf_s
    Takes: const char *text, const char *format, va_list arguments
    Effects: { Scan: format, From: text, Sized: true }
