// The settings of a small daemon.

struct config {
  char root[64];
  char *hook;
  const char *shell;
  int workers, level, interval, backlog;
};
extern struct config config;
int load_config(const char *path);
void log_line(int level, const char *format, ...);
void serve(int fd);
