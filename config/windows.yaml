# Microsoft's C runtime, where it is more than an underscore before a POSIX name, and the core of the Windows API.
Version: 1
ReplacesBody: false

Summaries:
  - Name: [spawnl, spawnle, spawnlp, spawnlpe, spawnv, spawnve, spawnvp, spawnvpe]
    WideName: [_wspawnl, _wspawnle, _wspawnlp, _wspawnlpe, _wspawnv, _wspawnve, _wspawnvp, _wspawnvpe]
    Takes: int mode, const char *path, first, ...
  - Name: CreateProcessA
    WideName: CreateProcessW
    Takes: >-
      const char *program, char *command, process_security, thread_security, inherit, flags, environment,
      const char *directory, startup, void *process
    Effects: { Write: process }
  - Name: ShellExecuteA
    WideName: ShellExecuteW
    Takes: window, const char *verb, const char *file, const char *parameters, const char *directory, int show
  - Name: [WinExec, LoadLibraryA, LoadLibraryExA, DeleteFileA, CreateDirectoryA, RemoveDirectoryA]
    WideName: [LoadLibraryW, LoadLibraryExW, DeleteFileW, CreateDirectoryW, RemoveDirectoryW]
    Takes: const char *name, ...
  - Name: [_putenv_s, SetEnvironmentVariableA]
    WideName: [_wputenv_s, SetEnvironmentVariableW]
    Takes: const char *name, const char *value
  - Name: GetEnvironmentVariableA
    WideName: GetEnvironmentVariableW
    Takes: const char *name, char *buffer, size
    Returns: { Measure: 0..32768, Kind: env }
    Effects: { WriteString: buffer, Capacity: size, Kind: env }
  - Name: _dupenv_s
    WideName: _wdupenv_s
    Takes: char **value, size_t *size, const char *name
    Effects:
      - { Store: value, Value: { String: any, Kind: env } }
      - { Store: size, Value: strlen(*value) + 1 }
  - Name: GetCommandLineA
    WideName: GetCommandLineW
    Takes: void
    Returns: { String: 32767, Kind: argv }

  - Name: CreateFileA
    WideName: CreateFileW
    Takes: const char *path, access, sharing, security, disposition, flags, template
    Returns: { Stream: file }
  - Name: ReadFile
    Takes: handle, void *buffer, size, unsigned *delivered, overlapped
    Effects:
      - { Write: buffer, Size: size, Input: handle }
      - { Store: delivered, Value: { Measure: 0..size, Input: handle } }
  - Name: WriteFile
    Takes: handle, const void *buffer, size, unsigned *written, overlapped
    Effects:
      - { Read: buffer, Size: size, Output: handle }
      - { Store: written, Value: { Number: 0..size } }

  - Name: lstrlenA
    WideName: lstrlenW
    Takes: const char *s
    Returns: strlen(s)
  - Name: lstrcpyA
    WideName: lstrcpyW
    Takes: char *to, const char *from
    Returns: to
    Effects: { CopyString: from, To: to }
  - Name: lstrcatA
    WideName: lstrcatW
    Takes: char *to, const char *from
    Returns: to
    Effects: { CopyString: from, To: to, Append: true }
  - Name: wsprintfA
    WideName: [wsprintfW, _swprintf]
    Takes: char *buffer, const char *format, ...
    Effects: { Print: format, To: buffer }
  # Unlike those of Annex K, these also take a count.
  - Name: _snprintf_s
    WideName: _snwprintf_s
    Takes: char *buffer, size_t size, size_t count, const char *format, ...
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: [_vsnprintf_s, vsnprintf_s]
    WideName: _vsnwprintf_s
    Takes: char *buffer, size_t size, size_t count, const char *format, va_list arguments
    Effects: { Print: format, To: buffer, Capacity: size }

  - Name: _malloca
    Takes: size_t size
    Returns: { Allocate: size }
    MayFail: true
  - Name: HeapAlloc
    Takes: heap, flags, size
    Returns: { Allocate: size }
    MayFail: true
  - Name: Sleep
    Takes: duration
    Effects: { Repeat: duration }
  - Name: ExitProcess
    NoReturn: true
  - Name: [CloseHandle, closesocket, HeapFree, GetProcessHeap, _freea, GetLastError, WSAGetLastError, WSACleanup]

Sinks:
  - Name: [spawnl, spawnle, spawnlp, spawnlpe, spawnv, spawnve, spawnvp, spawnvpe]
    VariadicIndex: 1
    Checker: CommandInjection
  - Name: [_wspawnl, _wspawnle, _wspawnlp, _wspawnlpe, _wspawnv, _wspawnve, _wspawnvp, _wspawnvpe]
    VariadicIndex: 1
    Checker: CommandInjection
  - { Name: [CreateProcessA, CreateProcessW], Args: [0, 1], Checker: CommandInjection }
  - { Name: [ShellExecuteA, ShellExecuteW], Args: [2, 3], Checker: CommandInjection }
  - Name: [WinExec, LoadLibraryA, LoadLibraryW, LoadLibraryExA, LoadLibraryExW]
    Args: [0]
    Checker: CommandInjection
  - Name: [CreateFileA, DeleteFileA, CreateDirectoryA, RemoveDirectoryA]
    Args: [0]
    Checker: PathTraversal
  - Name: [CreateFileW, DeleteFileW, CreateDirectoryW, RemoveDirectoryW]
    Args: [0]
    Checker: PathTraversal
  - Name: [_putenv_s, _wputenv_s, SetEnvironmentVariableA, SetEnvironmentVariableW]
    Args: [0, 1]
    Checker: Environment
