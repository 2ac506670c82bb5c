# <stdio.h> without the formats, and input from a terminal.
Version: 1
ReplacesBody: false

Streams:
  - { Name: [stdin, __stdinp, _IO_2_1_stdin_], Kind: stdin }

Summaries:
  - Name: fopen
    WideName: _wfopen
    Takes: const char *path, const char *mode
    NonNull: [path, mode]
    Returns: { Stream: file }
    MayFail: true
  - Name: freopen
    WideName: _wfreopen
    Takes: const char *path, const char *mode, FILE *stream
    NonNull: [mode, stream]
    Returns: { Stream: file }
    MayFail: true
  - Name: fopen_s
    WideName: _wfopen_s
    Takes: FILE **stream, const char *path, const char *mode
    Effects: { Store: stream, Value: { Stream: file } }
  - Name: freopen_s
    Takes: FILE **stream, const char *path, const char *mode, FILE *old
    Effects: { Store: stream, Value: { Stream: file } }
  - Name: fdopen
    Takes: int fd, const char *mode
    NonNull: [mode]
    Returns: { Stream: file, Like: fd }
    MayFail: true
  - Name: fileno
    Takes: FILE *stream
    NonNull: [stream]
    Returns: { Stream: file, Like: stream }
  - Name: [tmpfile, fmemopen]
    Returns: { Stream: file }
    MayFail: true
  - Name: [fclose, pclose, feof, ferror, clearerr, flockfile, ftrylockfile, funlockfile, setlinebuf, fpurge]
    Takes: FILE *stream
    NonNull: [stream]
  - Name: [fflush, fcloseall, setbuf, setvbuf, setbuffer, fwide]

  # Reading
  - Name: [fgetc, getc, _IO_getc]
    Takes: FILE *stream
    NonNull: [stream]
    Returns: { Number: -1..255, Input: stream, Consumes: 1 }
  - Name: getchar
    Takes: void
    Returns: { Number: -1..255, Input: stdin, Consumes: 1 }
  - Name: getw
    Takes: FILE *stream
    Returns: { Number: any, Input: stream, Consumes: 4 }
  - Name: [fgetwc, getwc]
    Takes: FILE *stream
    Returns: { Number: any, Input: stream }
    Effects: { Seek: stream }
  - Name: getwchar
    Takes: void
    Returns: { Number: any, Input: stdin }
    Effects: { Seek: stdin }
  - Name: [ungetc, ungetwc]
    Takes: int c, FILE *stream
    Returns: c
    Effects: { Seek: stream, Offset: -1, Whence: 1 }
  - Name: fgets
    WideName: fgetws
    Takes: char *buffer, int size, FILE *stream
    NonNull: [buffer, stream]
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, Input: stream }
  - Name: [__fgets_chk, __fgets_unlocked_chk]
    WideName: [__fgetws_chk, __fgetws_unlocked_chk]
    Takes: char *buffer, size_t room, int size, FILE *stream
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, Input: stream }
  - Name: gets
    WideName: _getws
    Takes: char *buffer
    NonNull: [buffer]
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Input: stdin }
  - Name: gets_s
    WideName: _getws_s
    Takes: char *buffer, size_t size
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, Input: stdin }
  - Name: fread
    Takes: void *buffer, size_t size, size_t count, FILE *stream
    NonNull: [stream]
    Returns: { Measure: 0..count, Input: stream }
    Effects: { Write: buffer, Size: size * count, Delivered: size * result, Input: stream }
  - Name: [__fread_chk, __fread_unlocked_chk]
    Takes: void *buffer, size_t room, size_t size, size_t count, FILE *stream
    Returns: { Measure: 0..count, Input: stream }
    Effects: { Write: buffer, Size: size * count, Delivered: size * result, Input: stream }
  - Name: fread_s
    Takes: void *buffer, size_t room, size_t size, size_t count, FILE *stream
    Returns: { Measure: 0..count, Input: stream }
    Effects: { Write: buffer, Size: 'min(size * count, room)', Input: stream }
  - Name: getline
    Takes: char **line, size_t *room, FILE *stream
    NonNull: [line, room, stream]
    ReplacesBody: true
    Returns: &line-length { Measure: -1.., Input: stream }
    Effects: &line
      - { Store: line, Value: { String: 'max(result, 0)', Input: stream } }
      - { Store: room, Value: { Measure: result + 1.., Input: stream } }
  - Name: getdelim
    Takes: char **line, size_t *room, int delimiter, FILE *stream
    NonNull: [line, room, stream]
    ReplacesBody: true
    Returns: *line-length
    Effects: *line
  - Name: fgetln
    WideName: fgetwln
    Takes: FILE *stream, size_t *length
    ReplacesBody: true
    Returns: { Object: any, Input: stream }
    MayFail: true
    Effects: { Store: length, Value: { Measure: 1.., Input: stream } }
  - Name: fparseln
    Takes: FILE *stream, size_t *length, size_t *line_number, const char *delimiters, int flags
    Returns: { String: any, Input: stream }
    MayFail: true
    Effects:
      - { Store: length, Value: strlen(result), If: result }
      - { Write: line_number }

  # Writing
  - Name: [fputc, putc, _IO_putc, fputwc, putwc, putw]
    Takes: int c, FILE *stream
    NonNull: [stream]
    Effects: { Read: c, Output: stream }
  - Name: [putchar, putwchar]
    Takes: int c
    Effects: { Read: c, Output: stdout }
  - Name: fputs
    WideName: fputws
    Takes: const char *text, FILE *stream
    NonNull: [text, stream]
    Effects: { Read: text, Output: stream }
  - Name: puts
    WideName: _putws
    Takes: const char *text
    NonNull: [text]
    Effects: { Read: text, Output: stdout }
  - Name: fwrite
    Takes: const void *buffer, size_t size, size_t count, FILE *stream
    NonNull: [stream]
    Returns: { Number: 0..count }
    Effects: { Read: buffer, Size: size * count, Output: stream }

  # Positions. The size of a file is trusted: it says how much data is at hand.
  - Name: [fseek, fseeko]
    Takes: FILE *stream, long offset, int whence
    NonNull: [stream]
    Returns: { Number: -1..0 }
    Effects: { Seek: stream, Offset: offset, Whence: whence }
  - Name: rewind
    Takes: FILE *stream
    NonNull: [stream]
    Effects: { Seek: stream, Offset: 0, Whence: 0 }
  - Name: [ftell, ftello]
    Takes: FILE *stream
    NonNull: [stream]
    Returns: { Number: -1.. }
  - Name: fgetpos
    Takes: FILE *stream, fpos_t *position
    Effects: { Write: position }
  - Name: fsetpos
    Takes: FILE *stream, const fpos_t *position
    Effects: { Seek: stream }

  # Terminals: curses, <conio.h> and readline. Codes above 255 are function keys.
  - Name: [getch, getche]
    Takes: void
    Returns: { Number: -1..511, Kind: stdin }
  - Name: wgetch
    Takes: WINDOW *window
    Returns: { Number: -1..511, Kind: stdin }
  - Name: getstr
    Takes: char *buffer
    Effects: { WriteString: buffer, Kind: stdin }
  - Name: getnstr
    Takes: char *buffer, int length
    Effects: { WriteString: buffer, Capacity: length + 1, Kind: stdin }
  - Name: wgetstr
    Takes: WINDOW *window, char *buffer
    Effects: { WriteString: buffer, Kind: stdin }
  - Name: wgetnstr
    Takes: WINDOW *window, char *buffer, int length
    Effects: { WriteString: buffer, Capacity: length + 1, Kind: stdin }
  - Name: [readline, getpass]
    Takes: const char *prompt
    Returns: { String: any, Kind: stdin }
    MayFail: true
  - Name: readpassphrase
    Takes: const char *prompt, char *buffer, size_t size, int flags
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, Kind: stdin }
  - Name: add_history

Sinks:
  - { Name: [fopen, freopen, _wfopen, _wfreopen], Args: [0], Checker: PathTraversal }
  - { Name: [fopen_s, freopen_s, _wfopen_s], Args: [1], Checker: PathTraversal }
