# Descriptors, files and directories.
Version: 1
ReplacesBody: false

Summaries:
  - Name: [open, __open_2, __open64_2, shm_open]
    WideName: _wopen
    Takes: const char *path, int flags, ...
    NonNull: [path]
    Returns: { Stream: file }
  - Name: [openat, __openat_2, __openat64_2]
    Takes: int directory, const char *path, int flags, ...
    NonNull: [path]
    Returns: { Stream: file }
  - Name: creat
    Takes: const char *path, mode_t mode
    NonNull: [path]
    Returns: { Stream: file }
  - Name: [mkstemp, mkostemp, mkstemps, mkostemps]
    Takes: char *template, ...
    Returns: { Stream: file }
  - Name: [mkdtemp, mktemp]
    Takes: char *template
    Returns: template
    MayFail: true
  - Name: [dup, dup2, dup3]
    Takes: int fd, ...
    Returns: { Stream: file, Like: fd }
  - Name: [pipe, pipe2]
    Takes: int *ends, ...
    Returns: { Number: -1..0 }
    Effects:
      - { Store: ends, Value: { Stream: file } }
      - { Store: ends + 4, Value: { Stream: file } }
  - Name: [close, closefrom, close_range, fsync, fdatasync, sync, syncfs, flock, lockf, isatty, umask, setmode]
  - Name: [ftruncate, fchmod, fchown, fchdir, futimes, futimens, fallocate, posix_fallocate, posix_fadvise]
  - Name: [sync_file_range, fpathconf, pathconf, sendfile, splice, copy_file_range]
  - Name: [fcntl, ioctl]
    Takes: int fd, request, ..., void *argument
    Effects: { Write: argument }

  - Name: read
    Takes: int fd, void *buffer, size_t count
    Returns: { Measure: -1..count, Input: fd }
    Effects: { Write: buffer, Size: count, Delivered: result, Input: fd }
  - Name: pread
    Takes: int fd, void *buffer, size_t count, off_t offset
    Returns: { Measure: -1..count, Input: fd, Offset: offset }
    Effects: { Write: buffer, Size: count, Delivered: result, Input: fd, Offset: offset }
  # A struct iovec is a pointer and a size. The first two of the array are followed.
  - Name: [readv, preadv, preadv2]
    Takes: int fd, const struct iovec *parts, int count, ...
    Returns:
      Measure: -1..(count == 1) * *(size_t *)(parts + sizeof(pointer)) ?? 0x7fffffff
      Input: fd
    Effects:
      - Write: '*(void **)parts'
        Size: '*(size_t *)(parts + sizeof(pointer))'
        Input: fd
      - Write: '*(void **)(parts + 2 * sizeof(pointer))'
        Size: '*(size_t *)(parts + 3 * sizeof(pointer))'
        Input: fd
        If: count != 1
      - Seek: fd
  - Name: [write, pwrite]
    Takes: int fd, const void *buffer, size_t count, ...
    Returns: { Number: -1..count }
    Effects: { Read: buffer, Size: count, Output: fd }
  - Name: [writev, pwritev, pwritev2]
    Takes: int fd, const struct iovec *parts, int count, ...
    Returns: { Number: -1.. }
    Effects:
      Read: '*(void **)parts'
      Size: '*(size_t *)(parts + sizeof(pointer))'
      Output: fd
  - Name: lseek
    Takes: int fd, off_t offset, int whence
    Returns: { Number: -1.. }
    Effects: { Seek: fd, Offset: offset, Whence: whence }
  - Name: mmap
    Takes: void *address, size_t length, int protection, int flags, int fd, off_t offset
    Returns: { Object: length, Input: fd, Offset: offset }
  - Name: mremap
    Takes: void *old, size_t old_length, size_t length, int flags, ...
    Returns: { Object: length, From: old }

  # What the kernel says about a file is trusted.
  - Name: [stat, lstat, statfs, statvfs]
    WideName: _wstat
    Takes: const char *path, void *status
    NonNull: [path, status]
    Returns: { Number: -1..0 }
    Effects: { Write: status }
  - Name: [fstat, fstatfs, fstatvfs]
    Takes: int fd, void *status
    NonNull: [status]
    Returns: { Number: -1..0 }
    Effects: { Write: status }
  - Name: fstatat
    Takes: int directory, const char *path, struct stat *status, int flags
    Returns: { Number: -1..0 }
    Effects: { Write: status }
  - Name: statx
    Takes: int directory, const char *path, int flags, unsigned mask, struct statx *status
    Returns: { Number: -1..0 }
    Effects: { Write: status }
  - Name: [access, eaccess, euidaccess, chdir, chroot, chmod, lchmod, chown, lchown, utime, utimes, lutimes]
    WideName: [_waccess, _wchdir, _wchmod]
    Takes: const char *path, ...
    Returns: { Number: -1..0 }
  - Name: [faccessat, fchmodat, fchownat, utimensat]
    Takes: int directory, const char *path, ...
    Returns: { Number: -1..0 }
  - Name: [remove, unlink, rmdir, shm_unlink]
    WideName: [_wremove, _wunlink, _wrmdir]
    Takes: const char *path
    NonNull: [path]
    Returns: { Number: -1..0 }
  - Name: [mkdir, mkfifo, mknod, truncate]
    WideName: _wmkdir
    Takes: const char *path, ...
    NonNull: [path]
    Returns: { Number: -1..0 }
  - Name: [unlinkat, mkdirat, mkfifoat, mknodat]
    Takes: int directory, const char *path, ...
    Returns: { Number: -1..0 }
  - Name: [rename, link, symlink]
    WideName: _wrename
    Takes: const char *from, const char *to
    NonNull: [from, to]
    Returns: { Number: -1..0 }
  - Name: [renameat, renameat2, linkat]
    Takes: int from_directory, const char *from, int to_directory, const char *to, ...
    Returns: { Number: -1..0 }
  - Name: symlinkat
    Takes: const char *target, int directory, const char *path
    Returns: { Number: -1..0 }

  # 1,024 is the least PATH_MAX of the common systems, so a buffer of that name is never reported.
  - Name: realpath
    Takes: const char *path, char *resolved
    NonNull: [path]
    ReplacesBody: true
    Returns: { String: 4095, From: path, Buffer: resolved }
    MayFail: true
    Effects:
      - { WriteString: resolved, MaxLength: 1023, From: path }
      - { CanonicalPath: result }
  - Name: canonicalize_file_name
    Takes: const char *path
    Returns: { String: 4095, From: path }
    MayFail: true
    Effects: { CanonicalPath: result }

  # Whoever starts the program chooses its directory and the links around it, as with its environment.
  - Name: readlink
    Takes: const char *path, char *buffer, size_t size
    Returns: &link-length { Measure: -1..size, Kind: env }
    Effects: &link { Write: buffer, Size: size, Delivered: result, Kind: env }
  - Name: readlinkat
    Takes: int directory, const char *path, char *buffer, size_t size
    Returns: *link-length
    Effects: *link
  - Name: getcwd
    WideName: _wgetcwd
    Takes: char *buffer, size_t size
    Returns: { String: any, Kind: env, Buffer: buffer }
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, Kind: env }
  - Name: getwd
    Takes: char *buffer
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, MaxLength: 1023, Kind: env }
  - Name: get_current_dir_name
    Takes: void
    Returns: { String: any, Kind: env }
    MayFail: true

  - Name: opendir
    Takes: const char *path
    NonNull: [path]
  - Name: [fdopendir, readdir, closedir, rewinddir, seekdir, telldir, dirfd, alphasort, globfree, wordfree]
  - Name: scandir
    Takes: const char *path, struct dirent ***entries, filter, compare
    Returns: { Number: -1.. }
    Effects: { Write: entries, Size: sizeof(pointer) }
  - Name: glob
    Takes: const char *pattern, int flags, on_error, glob_t *matches
    Effects: { Write: matches }
  - Name: wordexp
    Takes: const char *text, wordexp_t *words, int flags
    Effects:
      - Write: words
      - { Store: words + sizeof(pointer), Type: pointer, Value: { Strings: any, From: text } }
  - Name: [tmpnam, ctermid]
    Takes: char *buffer
    Returns: { String: 19, Buffer: buffer }
    Effects: { WriteString: buffer, MaxLength: 8 }
  - Name: tempnam
    Takes: const char *directory, const char *prefix
    Returns: { String: any, From: [directory, prefix] }
    MayFail: true

  # Waiting
  - Name: [select, pselect]
    Takes: int count, fd_set *readable, fd_set *writable, fd_set *failed, void *timeout, ...
    Returns: { Number: -1.. }
    Effects: [{ Write: readable }, { Write: writable }, { Write: failed }]
  - Name: [poll, ppoll]
    Takes: struct pollfd *fds, nfds_t count, ...
    Returns: { Number: -1..count }
    Effects: { Write: fds, Size: count * 8 }
  - Name: [epoll_wait, epoll_pwait]
    Takes: int fd, struct epoll_event *events, int count, int timeout, ...
    Returns: { Number: -1..count }
    Effects: { Write: events, Size: count * 12 }
  - Name: [epoll_create, epoll_create1, epoll_ctl, eventfd, kqueue, timerfd_create, inotify_init, inotify_init1]
  - Name: [inotify_add_watch, inotify_rm_watch, __fdelt_warn]
  - { Name: __fdelt_chk, Takes: long fd, Returns: { Number: 0..15 } }

  # Terminals
  - Name: [ttyname, ptsname]
    Takes: int fd
    Returns: { String: 63, From: fd }
    MayFail: true
  - Name: [ttyname_r, ptsname_r]
    Takes: int fd, char *buffer, size_t size
    Effects: { WriteString: buffer, Capacity: size, From: fd }
  - Name: tcgetattr
    Takes: int fd, struct termios *settings
    Effects: { Write: settings }
  - Name: [cfmakeraw, cfsetispeed, cfsetospeed, cfsetspeed]
    Takes: struct termios *settings, ...
    Effects: { Write: settings }
  - Name: [tcsetattr, tcflush, tcflow, tcdrain, tcsendbreak, tcgetpgrp, tcsetpgrp, cfgetispeed, cfgetospeed]
  - Name: [posix_openpt, grantpt, unlockpt]

Sinks:
  - Name: [open, __open_2, __open64_2, _wopen, creat, opendir, scandir, truncate, mkstemp, mkostemp, mkdtemp]
    Args: [0]
    Checker: PathTraversal
  - Name: [remove, unlink, rmdir, mkdir, mkfifo, mknod, _wremove, _wunlink, _wrmdir, _wmkdir]
    Args: [0]
    Checker: PathTraversal
  - Name: [openat, __openat_2, __openat64_2, unlinkat, mkdirat, mkfifoat, mknodat]
    Args: [1]
    Checker: PathTraversal
  - { Name: [rename, _wrename, link, symlink], Args: [0, 1], Checker: PathTraversal }
  - { Name: [renameat, renameat2, linkat], Args: [1, 3], Checker: PathTraversal }
  - { Name: symlinkat, Args: [0, 2], Checker: PathTraversal }
