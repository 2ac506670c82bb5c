// expected-no-diagnostics
#include <stdlib.h>
#include <unistd.h>

#include "config.h"

int main(int argc, char **argv) {
  const char *path = "daemon.conf";
  int option;
  while ((option = getopt(argc, argv, "c:l:")) != -1) switch (option) {
    case 'c':
      path = optarg;
      break;
    case 'l':
      config.level = atoi(optarg);
      if (config.level < 0 || config.level > 2) exit(2);
      break;
    default:
      return 2;
    }
  if (load_config(path)) return 1;
  serve(3);
}
