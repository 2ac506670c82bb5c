#define _GNU_SOURCE
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <netinet/in.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

int report(int status, struct stat *file) {
  assert(file != NULL && S_ISREG(file->st_mode));
#define NDEBUG
#include <assert.h>
  assert(0);
  return printf("%" PRId64 " %d\n", INT64_MAX, WEXITSTATUS(status) + errno + isnan(1.0));
}
