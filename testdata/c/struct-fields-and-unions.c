/* Struct members are tracked apart, copies carry them along, and union members overlap. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct job {
    char cleanup[32];
    struct {
        char script[64];
        int retries;
    } step;
};

union header {
    unsigned char bytes[8];
    struct {
        uint32_t channel;
        uint32_t length;
    } fields;
};

static int channel_hits[16];

int run_job(int seconds)
{
    struct job draft = { .cleanup = "make clean", .step = { .retries = 3 } };

    if (!fgets(draft.step.script, sizeof draft.step.script, stdin))
        return -1;
    struct job queued = draft;
    system(queued.cleanup); // safe
    system(queued.step.script); // expected-warning {{Untrusted data is passed to a system call}}
    return seconds / queued.step.retries; // safe
}

void *accept_frame(FILE *stream)
{
    union header header;

    if (fread(header.bytes, sizeof header.bytes, 1, stream) != 1)
        return NULL;
    channel_hits[header.fields.channel]++; // expected-warning {{Potential out of bound access to}}
    return malloc(header.fields.length); // expected-warning {{is called with a tainted}}
}

void *accept_fixed_frame(FILE *stream)
{
    union header header;

    if (fread(&header, sizeof header, 1, stream) != 1)
        return NULL;
    header.fields.length = 512;
    return malloc(header.fields.length); // safe
}
