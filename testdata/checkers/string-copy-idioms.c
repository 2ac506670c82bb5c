/* An untrusted string is reported only when it may be longer than the room it is copied to. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *gets(char *line);

void remember_user(void)
{
    char checked[32];
    char unchecked[32];
    const char *user = getenv("USER");

    if (!user)
        return;
    if (strlen(user) < sizeof checked)
        strcpy(checked, user); // safe
    if (strlen(user) <= sizeof unchecked)
        strcpy(unchecked, user); // expected-warning {{Untrusted string may overflow}}
}

void build_greetings(void)
{
    char name[32];
    char roomy[64] = "Good morning, ";
    char tight[40] = "Good morning, ";

    if (!fgets(name, sizeof name, stdin))
        return;
    strcat(roomy, name); // safe
    strcat(tight, name); // expected-warning {{Untrusted string may overflow}}
}

void describe_terminal(void)
{
    char label[32];
    const char *terminal = getenv("TERM");

    if (!terminal)
        return;
    sprintf(label, "term=%.16s", terminal); // safe
    sprintf(label, "term=%s", terminal); // expected-warning {{Untrusted string may overflow}}
}

void read_city(void)
{
    char city[24];

    scanf("%23s", city); // safe
    scanf("%s", city); // expected-warning {{Untrusted string may overflow}}
}

void read_street(void)
{
    char street[48];

    gets(street); // expected-warning {{Untrusted string may overflow}}
}
