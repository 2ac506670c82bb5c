#pragma once
#include <__taintscan/base.h>
#include <sys/select.h>
#include <sys/types.h>

__TAINTSCAN_BEGIN_C
#define _POSIX_VERSION 200809L
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _SC_ARG_MAX 0
#define _SC_CLK_TCK 2
#define _SC_OPEN_MAX 4
#define _SC_PAGESIZE 30
#define _SC_PAGE_SIZE 30
#define _SC_NPROCESSORS_CONF 83
#define _SC_NPROCESSORS_ONLN 84
#define _PC_NAME_MAX 3
#define _PC_PATH_MAX 4

extern char **environ, *optarg;
extern int optind, opterr, optopt;
int getopt(int, char *const *, const char *);

ssize_t read(int, void *, size_t);
ssize_t pread(int, void *, size_t, off_t);
ssize_t write(int, const void *, size_t);
ssize_t pwrite(int, const void *, size_t, off_t);
off_t lseek(int, off_t, int);
int close(int), dup(int), dup2(int, int), pipe(int *), fsync(int), fdatasync(int), isatty(int);
int truncate(const char *, off_t), ftruncate(int, off_t);
char *ttyname(int);
void sync(void);

int access(const char *, int), faccessat(int, const char *, int, int);
int chdir(const char *), fchdir(int), chroot(const char *), rmdir(const char *);
int chown(const char *, uid_t, gid_t), lchown(const char *, uid_t, gid_t), fchown(int, uid_t, gid_t);
int link(const char *, const char *), symlink(const char *, const char *);
int unlink(const char *), unlinkat(int, const char *, int);
ssize_t readlink(const char *, char *, size_t);
ssize_t readlinkat(int, const char *, char *, size_t);
char *getcwd(char *, size_t);

int execl(const char *, const char *, ...);
int execle(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const *);
int execve(const char *, char *const *, char *const *);
int execvp(const char *, char *const *);
int fexecve(int, char *const *, char *const *);
__TAINTSCAN_NORETURN void _exit(int);
pid_t fork(void), vfork(void), getpid(void), getppid(void), getpgrp(void), setsid(void), tcgetpgrp(int);
uid_t getuid(void), geteuid(void);
gid_t getgid(void), getegid(void);
int setuid(uid_t), seteuid(uid_t), setgid(gid_t), setegid(gid_t), setpgid(pid_t, pid_t), getgroups(int, gid_t *);
char *getlogin(void), *getpass(const char *);
int gethostname(char *, size_t), getpagesize(void), nice(int), pause(void), usleep(useconds_t);
unsigned alarm(unsigned), sleep(unsigned);
long sysconf(int), pathconf(const char *, int);
__TAINTSCAN_END_C
