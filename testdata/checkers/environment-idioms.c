/* Network and file text must not set the environment; the user's own text may. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

void adopt_client_locale(int client)
{
    char locale[32] = "";

    if (recv(client, locale, sizeof locale - 1, 0) <= 0)
        return;
    setenv("LANG", locale, 1); // expected-warning {{Untrusted data is used to set the environment}}
}

void load_profile(void)
{
    static char assignment[128];
    char name[32];
    FILE *profile = fopen("profile.txt", "r");

    if (!profile)
        return;
    if (fgets(assignment, sizeof assignment, profile))
        putenv(assignment); // expected-warning {{Untrusted data is used to set the environment}}
    if (fscanf(profile, "%31s", name) == 1)
        setenv(name, "1", 1); // expected-warning {{Untrusted data is used to set the environment}}
    fclose(profile);
}

int main(int argc, char **argv)
{
    char zone[32];
    const char *editor = getenv("VISUAL");

    if (editor)
        setenv("EDITOR", editor, 1); // safe
    if (argc > 1)
        putenv(argv[1]); // safe
    if (fgets(zone, sizeof zone, stdin))
        setenv("TZ", zone, 1); // safe
    return 0;
}
