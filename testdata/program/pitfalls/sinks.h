// taintscan.yaml describes the last two.

struct sample {
  int id, rate;
};

void run_as_command(const char *text);
void run_as_format(const char *text);
void submit(const struct sample *sample);
int is_safe(const char *text);
