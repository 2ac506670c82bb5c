// A project's function is not the library's just because it has the name.
typedef __SIZE_TYPE__ size_t;
char *getenv(const char *);
int system(const char *);
int getchar(void);

struct device { const char *reply; };

static int read(struct device *device, char *buffer, size_t size)
{
    buffer[0] = 0;
    return 0;
}

int getline(char line[], int limit)
{
    line[0] = getchar();
    line[1] = 0;
    return 1;
}

void warn(const char *text, ...) {}

struct node;
int remove(struct node *);

/* The summary stands in for a bundled copy, whatever its body. */
size_t strlcpy(char *to, const char *from, size_t size) { return 0; }

void uses_them(struct device *device)
{
    char buffer[16];
    read(device, buffer, sizeof buffer);
    system(buffer);
    getline(buffer, sizeof buffer);
    system(buffer); // expected-warning {{system call}}
    warn(getenv("TEXT"));
    char copy[16] = "";
    strlcpy(copy, getenv("TEXT"), sizeof copy);
    system(copy); // expected-warning {{system call}}
}
