// Uses the options.
#include <stdio.h>
#include <stdlib.h>

#include "options.h"

static struct job *add_job(struct job *next, const char *file, long jobs) {
  struct job *job = calloc(1, sizeof *job);
  if (!job) abort();
  job->next = next;
  job->label = "compress";
  text_append(&job->command, "xz -T%ld ", jobs);
  text_append(&job->command, "%s", file);
  return job;
}

int main(int argc, char **argv) {
  struct options o;
  struct job *jobs = NULL;
  struct text limit = {0};
  char name[64];
  if (parse_options(&o, argc, argv)) return 2;
  int *slots = calloc(o.jobs, sizeof *slots);
  char **names = malloc(o.file_count * sizeof *names);
  for (int i = 0; i < o.file_count; i++) {
    names[i] = o.files[i];
    jobs = add_job(jobs, o.files[i], o.jobs);
    slots[i % o.jobs]++;
  }
  text_append(&limit, "ulimit -u %ld", o.jobs);
  system(limit.data);
  system(o.pager);
  for (struct job *job = jobs; job; job = job->next) {
    printf(job->label);
    system(job->command.data); // expected-warning {{Untrusted data is passed to a system call}}
  }
  printf(o.format, "done"); // expected-warning {{Untrusted data is used as a format string}}
  if (o.output) {
    fopen(o.output, "w");
    sprintf(name, "%s.tmp", o.output); // expected-warning {{Untrusted string may overflow}}
  }
  return 80 / o.columns; // expected-warning {{Division by a tainted value}}
}
