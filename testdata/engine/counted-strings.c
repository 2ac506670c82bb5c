// A string whose length lies in a header in front of its text, of a size that depends on that length.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct __attribute__((packed)) small { uint8_t length; char kind; };
struct __attribute__((packed)) large { uint64_t length; char kind; };

static size_t length_of(const char *text)
{
    if (text[-1] == 's')
        return ((const struct small *)(text - sizeof(struct small)))->length;
    return ((const struct large *)(text - sizeof(struct large)))->length;
}

void ends_in_slash(void)
{
    const char *text = getenv("COUNTED");
    if (text[length_of(text) - 1] == '/')
        system(text); // expected-warning {{system call}}
}

// Behind a cursor lies more of the input.
static unsigned last_word(const unsigned char *cursor)
{
    cursor += 2;
    return cursor[-2] << 8 | cursor[-1];
}

int share(FILE *input)
{
    unsigned char bytes[2];
    fread(bytes, 1, 2, input);
    return 100 / last_word(bytes); // expected-warning {{Division by a tainted value}}
}
