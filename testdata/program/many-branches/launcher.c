/* Thirty independent branches stand between a guard and the sinks. */
#include <stdio.h>
#include <stdlib.h>

int option_enabled(const char *name);

static int profile_costs[8];

int launch(const char *command, int profile, int fallback)
{
    const char *notifier = "logger launched";
    int cost = 0;

    if (profile < 0 || profile >= 8)
        return -1;

    if (option_enabled("audio")) cost += 1;
    if (option_enabled("backup")) cost += 2;
    if (option_enabled("cache")) cost += 3;
    if (option_enabled("colour")) cost += 4;
    if (option_enabled("compress")) cost += 5;
    if (option_enabled("cursor")) cost += 6;
    if (option_enabled("debug")) cost += 7;
    if (option_enabled("encrypt")) cost += 8;
    if (option_enabled("fonts")) cost += 9;
    if (option_enabled("history")) cost += 10;
    if (option_enabled("icons")) cost += 11;
    if (option_enabled("index")) cost += 12;
    if (option_enabled("journal")) cost += 13;
    if (option_enabled("locale")) cost += 14;
    if (option_enabled("metrics")) cost += 15;
    if (option_enabled("mirror")) cost += 16;
    if (option_enabled("mouse")) cost += 17;
    if (option_enabled("notify")) cost += 18;
    if (option_enabled("plugins")) cost += 19;
    if (option_enabled("preview")) cost += 20;
    if (option_enabled("proxy")) cost += 21;
    if (option_enabled("quota")) cost += 22;
    if (option_enabled("resume")) cost += 23;
    if (option_enabled("sandbox")) cost += 24;
    if (option_enabled("scroll")) cost += 25;
    if (option_enabled("spelling")) cost += 26;
    if (option_enabled("themes")) cost += 27;
    if (option_enabled("timing")) cost += 28;
    if (option_enabled("unicode")) cost += 29;
    if (option_enabled("verbose")) cost += 30;

    system(notifier); // safe
    system(command); // expected-warning {{Untrusted data is passed to a system call}}
    profile_costs[profile] = cost; // safe
    profile_costs[fallback] = cost; // expected-warning {{Potential out of bound access to}}
    return cost;
}
