// RUN: %clang_analyze_cc1 -verify %s -analyzer-checker=taint.LoopBound
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

void waits(void)
{
    unsigned seconds = atoi(getenv("DELAY"));
    struct timespec duration = { atol(getenv("PAUSE")), 0 };
    if (seconds <= 60)
        sleep(seconds);
    else
        sleep(seconds); // expected-warning {{bounds a loop}}
    nanosleep(&duration, NULL); // expected-warning {{bounds a loop}}
}
