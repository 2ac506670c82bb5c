// A command-line tool with a table of options, a string type and a list of jobs.

struct text {
  char *data;
  size_t length;
};

struct job {
  struct job *next;
  struct text command;
  const char *label;
  unsigned repeat;
};

struct options {
  const char *output, *format, *pager;
  long columns, jobs;
  char **files;
  int file_count;
};

void text_append(struct text *text, const char *format, ...);
int parse_options(struct options *options, int argc, char **argv);
