// A view that the whole program uses says nothing of what another view holds. The member that holds it does.
#include <stdio.h>
#include <stdlib.h>

class View {
public:
  explicit View(const char *text) : text_(text) {}
  const char *data() const { return text_; }

private:
  const char *text_;
};

#define USER(n) void print##n(View view) { puts(view.data()); }
#define TEN_USERS(n) USER(n##0) USER(n##1) USER(n##2) USER(n##3) USER(n##4) USER(n##5) USER(n##6) USER(n##7) USER(n##8) USER(n##9)
TEN_USERS(1) TEN_USERS(2) TEN_USERS(3) TEN_USERS(4) TEN_USERS(5)

struct Job {
  View request;
  View cleanup;
};

void receive(Job *job) { job->request = View(getenv("REQUEST")); }

void serve(Job *job) {
  system(job->request.data()); // expected-warning {{Untrusted data is passed to a system call}}
}

static void run(View command) {
  system(command.data()); // expected-warning {{Untrusted data is passed to a system call}}
}

void serveByValue(Job *job) { run(job->request); }

void finish(Job *job) {
  View command = job->cleanup;
  system(command.data());
  system(job->cleanup.data());
}

void (*handlers[])(Job *) = {receive, serve, serveByValue, finish};
