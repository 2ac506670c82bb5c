/* Flows pass through direct recursion and through mutual recursion across files. */
#include <stdio.h>
#include <stdlib.h>

const char *skip_prefix(const char *text);
void retry(const char *command, const char *fallback, int attempts);

void back_off(const char *command, const char *fallback, int attempts)
{
    if (attempts == 0) {
        system(fallback); // safe
        printf(command); // expected-warning {{Untrusted data is used as a format string}}
        return;
    }
    retry(command, fallback, attempts - 1);
}

int main(void)
{
    char line[80];

    if (!fgets(line, sizeof line, stdin))
        return 1;
    system(skip_prefix("$ date")); // safe
    system(skip_prefix(line)); // expected-warning {{Untrusted data is passed to a system call}}
    retry(line, "logger gave-up", 6);
    return 0;
}
