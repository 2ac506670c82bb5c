// Digits add a few characters to a string, however many branches append them.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int wanted(int);

#define APPEND(option) if (wanted(option)) sprintf(settings + strlen(settings), " -%d", level);
#define APPEND_SEVERAL APPEND(1) APPEND(2) APPEND(3) APPEND(4) APPEND(5) APPEND(6)

void describe(void)
{
    char settings[512] = "";
    int level = atoi(getenv("LEVEL"));
    APPEND_SEVERAL APPEND_SEVERAL APPEND_SEVERAL
    strcat(settings, " --fast");
    strcat(settings, getenv("MORE")); // expected-warning {{may overflow}}
}
