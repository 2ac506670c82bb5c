// RUN: %clang_analyze_cc1 -verify %s -analyzer-checker=taint -analyzer-config optin.taint.TaintPropagation:Config=%S/methods.yaml
#include <cstdlib>
#include <new>

namespace db {
struct Query {
    char storage[64];
    void append(const char *text);
    const char *text() const;
    void run() const;
};
struct Store {
    void put(const char *key, const char *value);
};
}

struct Cache {
    void put(const char *key, const char *value);
    int read(int fd, void *buffer, std::size_t size);
    int system(const char *name);
};

struct Link {
    std::size_t receive(char *buffer, std::size_t size);
};

void the_object(db::Store &store)
{
    db::Query fixed, mixed;
    fixed.append("SELECT 1");
    mixed.append(std::getenv("NAME"));
    fixed.run();
    std::system(mixed.text()); // expected-warning {{system call}}
    mixed.run(); // expected-warning {{SQL query}}
    store.put(std::getenv("KEY"), "value");
    store.put("key", std::getenv("VALUE")); // expected-warning {{user-defined sink}}
}

void look_alikes(Cache &cache)
{
    char buffer[16];
    cache.put("key", std::getenv("VALUE"));
    cache.system(std::getenv("NAME"));
    cache.read(0, buffer, sizeof buffer);
    std::system(buffer);
}

void a_summary(Link &link)
{
    char buffer[16];
    buffer[link.receive(buffer, sizeof buffer - 1)] = 0;
    std::system(buffer); // expected-warning {{system call}}
}

void allocation()
{
    unsigned count = std::atoi(std::getenv("COUNT"));
    if (count < 100)
        delete[] new int[count];
    else
        delete[] new (std::nothrow) int[count]; // expected-warning {{called with a tainted}}
}
