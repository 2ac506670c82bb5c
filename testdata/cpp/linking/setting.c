#include <stdlib.h>

const char *read_setting(void) { return getenv("SETTING"); }
