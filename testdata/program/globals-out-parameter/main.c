/* Only the globals that the loader wrote are untrusted, and only after it ran. */
#include "settings.h"

#include <stdlib.h>

static int cell_area(void)
{
    int height = 480 / settings.rows; // safe
    int width = 640 / settings.columns; // expected-warning {{Division by a tainted value}}
    return height * width;
}

int main(void)
{
    system(settings.viewer); // safe
    if (!load_settings(stdin))
        return 1;
    system(settings.refresh); // safe
    system(settings.viewer); // expected-warning {{Untrusted data is passed to a system call}}
    printf(prompt); // expected-warning {{Untrusted data is used as a format string}}
    return cell_area() > 0 ? 0 : 1;
}
