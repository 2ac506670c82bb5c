# Starting and ending processes, their arguments and environment, users, signals and threads.
Version: 1
ReplacesBody: false

Summaries:
  - Name: system
    WideName: _wsystem
    Takes: const char *command
  - Name: popen
    WideName: _wpopen
    Takes: const char *command, const char *mode
    NonNull: [command, mode]
    Returns: { Stream: file }
    MayFail: true
  # These return only when they fail.
  - Name: [execl, execle, execlp, execlpe]
    WideName: [_wexecl, _wexecle, _wexeclp, _wexeclpe]
    Takes: const char *path, const char *first, ...
    Returns: -1
  - Name: [execv, execvp]
    WideName: [_wexecv, _wexecvp]
    Takes: const char *path, char *const *argv
    Returns: -1
  - Name: [execve, execvpe]
    WideName: [_wexecve, _wexecvpe]
    Takes: const char *path, char *const *argv, char *const *envp
    Returns: -1
  - Name: execvP
    Takes: const char *file, const char *search_path, char *const *argv
    Returns: -1
  - Name: fexecve
    Takes: int fd, char *const *argv, char *const *envp
    Returns: -1
  - Name: execveat
    Takes: int directory, const char *path, char *const *argv, char *const *envp, int flags
    Returns: -1
  - Name: [posix_spawn, posix_spawnp]
    Takes: pid_t *pid, const char *path, const void *actions, const void *attributes, char **argv, char **envp
    Effects: { Write: pid }
  - Name: posix_spawn_file_actions_addopen
    Takes: void *actions, int fd, const char *path, int flags, mode_t mode
  - Name:
      - posix_spawn_file_actions_init
      - posix_spawn_file_actions_destroy
      - posix_spawn_file_actions_addclose
      - posix_spawn_file_actions_adddup2
      - posix_spawnattr_init
      - posix_spawnattr_destroy
      - posix_spawnattr_setflags
      - posix_spawnattr_setsigmask
  - Name: dlopen
    Takes: const char *path, int flags
  - Name: dlmopen
    Takes: long space, const char *path, int flags
  - Name: [dlsym, dlclose, dlerror]
  - Name: [fork, vfork]
    Takes: void
    Returns: { Number: -1.. }
  - Name: [wait, wait3]
    Takes: int *status, ...
    Effects: { Write: status }
  - Name: waitpid
    Takes: pid_t pid, int *status, int options
    Effects: { Write: status }

  - Name: [exit, _exit, _Exit, quick_exit, abort, thrd_exit, pthread_exit, longjmp, siglongjmp]
    NoReturn: true
  - Name: [__assert_fail, __assert_perror_fail, __assert, __assert2, __assert_rtn, __assert_func, _assert, _wassert]
    NoReturn: true
  - Name: [__stack_chk_fail, __chk_fail, __pthread_unwind_next]
    NoReturn: true
  - Name: [setjmp, sigsetjmp, atexit, at_quick_exit]
  # Any call may set errno, so each look at it finds an unknown value.
  - Name: [__errno_location, __h_errno_location, __error, __errno, _errno]
    Takes: void
    Returns: { Object: any }

  # Arguments. The result is one of the program's own option characters.
  - Name: [getopt, __posix_getopt]
    Takes: int argc, char *const *argv, const char *options
    ReplacesBody: true
    Returns: { Number: -1..255 }
    Effects:
      - &optarg { Store: '&optarg', Type: pointer, Value: { String: any, Kind: argv } }
      - &optind { Store: '&optind', Type: int, Value: { Number: '1..max(argc, 1)' } }
      - &optopt { Store: '&optopt', Type: int, Value: { Number: 0..255 } }
  - Name: [getopt_long, getopt_long_only]
    Takes: int argc, char *const *argv, const char *options, const struct option *names, int *which
    ReplacesBody: true
    Returns: { Number: -1.. }
    Effects: [*optarg, *optind, *optopt, { Store: which, Value: { Number: 0.. } }]

  # The environment
  - Name: [getenv, secure_getenv]
    WideName: _wgetenv
    Takes: const char *name
    NonNull: [name]
    Returns: { String: any, From: name, Kind: env, Repeatable: true }
    MayFail: true
  - Name: getenv_s
    WideName: _wgetenv_s
    Takes: size_t *length, char *buffer, size_t size, const char *name
    Effects:
      - { WriteString: buffer, Capacity: size, Kind: env }
      - { Store: length, Value: { Measure: 0.., Kind: env } }
  - Name: putenv
    WideName: _wputenv
    Takes: char *assignment
    NonNull: [assignment]
  - Name: setenv
    Takes: const char *name, const char *value, int overwrite
    NonNull: [name, value]
    ReplacesBody: true
  - Name: [unsetenv, clearenv]
  - Name: [gethostname, getdomainname, getlogin_r]
    Takes: char *buffer, size_t size
    Effects: { WriteString: buffer, Capacity: size, Kind: env }
  - Name: getlogin
    Takes: void
    Returns: { String: 255, Kind: env }
    MayFail: true
  - Name: getgroups
    Takes: int count, gid_t *groups
    Returns: { Number: '-1..count ?? 65536' }
    Effects: { Write: groups, Size: count * 4, Kind: env }
  - Name: getseuserbyname
    Takes: const char *user, char **selinux_user, char **level
    Effects:
      - { Store: selinux_user, Value: { String: any, Kind: env } }
      - { Store: level, Value: { String: any, Kind: env } }

  # Users and limits: the administrator's data is trusted.
  - Name: [getpwnam, getpwuid, getpwent, setpwent, endpwent, getgrnam, getgrgid, getgrent, setgrent, endgrent, getspnam]
  - Name: [getpwnam_r, getpwuid_r, getgrnam_r, getgrgid_r]
    Takes: key, void *entry, char *buffer, size_t size, void **found
    Effects: [{ Write: entry }, { Write: buffer, Size: size }, { Write: found, Size: sizeof(pointer) }]
  - Name: [getpid, getppid, gettid, getpgrp, getpagesize, getdtablesize, get_nprocs]
    Takes: void
    Returns: { Number: 1.. }
  - Name: [getuid, geteuid, getgid, getegid, getpgid, getsid, setpgid, setsid, daemon, nice, getpriority, setpriority]
  - Name: [setuid, seteuid, setreuid, setresuid, setgid, setegid, setregid, setresgid, setgroups, initgroups]
  - Name: [setpgrp, getusershell, setusershell, endusershell, setspent, endspent, pthread_setaffinity_np]
  - Name: [sysconf, setrlimit, sched_yield, sched_setaffinity, getprogname, setprogname, crypt]
  - Name: [getrlimit, getrusage, getitimer]
    Takes: int which, void *value
    Effects: { Write: value }
  - Name: getloadavg
    Takes: double *loads, int count
    Returns: { Number: -1..count }
    Effects: { Write: loads, Size: count * 8 }
  - Name: [uname, sysinfo, times]
    Takes: void *information
    Effects: { Write: information }

  # Signals
  - Name: [signal, kill, killpg, raise, pause, alarm, siginterrupt, sigismember, sigsuspend, pthread_kill]
  - Name: [sigemptyset, sigfillset, sigaddset, sigdelset, sigpending]
    Takes: sigset_t *set, ...
    Effects: { Write: set }
  - Name: [sigaction, sigprocmask, pthread_sigmask, setitimer]
    Takes: int which, const void *wanted, void *old
    Effects: { Write: old }
  - Name: sigwait
    Takes: const sigset_t *set, int *signal
    Effects: { Write: signal }

  # Threads. A new thread is followed as if it ran at once.
  - Name: pthread_create
    Takes: pthread_t *thread, const pthread_attr_t *attributes, start, void *argument
    Effects: [{ Write: thread }, { Call: start, With: [argument] }]
  - Name: thrd_create
    Takes: thrd_t *thread, start, void *argument
    Effects: [{ Write: thread }, { Call: start, With: [argument] }]
  - Name: [pthread_once, call_once]
    Takes: void *flag, function
    Effects: { Call: function }
  - Name: [pthread_join, thrd_join]
    Takes: thread, void *outcome
    Effects: { Write: outcome }
  - Name: pthread_key_create
    Takes: pthread_key_t *key, destructor
    Effects: { Write: key }
  - Name: [pthread_setcancelstate, pthread_setcanceltype]
    Takes: int wanted, int *old
    Effects: { Write: old }
  - Name: pthread_attr_getstacksize
    Takes: const pthread_attr_t *attributes, size_t *size
    Effects: { Write: size }
  - Name: [pthread_self, pthread_equal, pthread_detach, pthread_cancel, pthread_testcancel, pthread_setname_np]
  - Name: [pthread_attr_init, pthread_attr_destroy, pthread_attr_setdetachstate, pthread_attr_setstacksize]
  - Name: [pthread_mutex_init, pthread_mutex_destroy, pthread_mutex_lock, pthread_mutex_trylock, pthread_mutex_unlock]
  - Name: [pthread_mutexattr_init, pthread_mutexattr_destroy, pthread_mutexattr_settype, pthread_mutex_timedlock]
  - Name: [pthread_cond_init, pthread_cond_destroy, pthread_cond_signal, pthread_cond_broadcast]
  - Name: [pthread_cond_wait, pthread_cond_timedwait, pthread_key_delete, pthread_getspecific]
  - Name: [pthread_rwlock_init, pthread_rwlock_destroy, pthread_rwlock_rdlock, pthread_rwlock_wrlock]
  - Name: [pthread_rwlock_unlock, pthread_spin_init, pthread_spin_lock, pthread_spin_unlock, pthread_spin_destroy]
  - Name: [__pthread_register_cancel, __pthread_unregister_cancel, __sigsetjmp_cancel]
  - Name: [pthread_barrier_init, pthread_barrier_wait, pthread_barrier_destroy]
  - Name: [sem_init, sem_destroy, sem_wait, sem_trywait, sem_timedwait, sem_post]
  - Name: [mtx_init, mtx_destroy, mtx_lock, mtx_trylock, mtx_unlock, thrd_current, thrd_detach, thrd_yield]
  - Name: [cnd_init, cnd_destroy, cnd_signal, cnd_broadcast, cnd_wait, cnd_timedwait]

Sinks:
  - { Name: [system, _wsystem, popen, _wpopen, dlopen], Args: [0], Checker: CommandInjection }
  - { Name: dlmopen, Args: [1], Checker: CommandInjection }
  - Name: [execl, execle, execlp, execlpe, execv, execve, execvp, execvpe, execvP]
    VariadicIndex: 0
    Checker: CommandInjection
  - Name: [_wexecl, _wexecle, _wexeclp, _wexeclpe, _wexecv, _wexecve, _wexecvp, _wexecvpe]
    VariadicIndex: 0
    Checker: CommandInjection
  - { Name: fexecve, Args: [1, 2], Checker: CommandInjection }
  - { Name: execveat, Args: [1, 2, 3], Checker: CommandInjection }
  - { Name: [posix_spawn, posix_spawnp], Args: [1, 4, 5], Checker: CommandInjection }
  - { Name: posix_spawn_file_actions_addopen, Args: [2], Checker: PathTraversal }
  - { Name: [putenv, _wputenv], Args: [0], Checker: Environment }
  - { Name: setenv, Args: [0, 1], Checker: Environment }
