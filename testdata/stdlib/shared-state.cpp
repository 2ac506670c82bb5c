// Strings and containers that one entry point fills are untrusted in another, and no others are.
#include <iostream>
#include <map>
#include <vector>

struct Session {
  std::string request, greeting;
  std::vector<std::string> history, defaults;
  std::map<std::string, std::string> headers, settings;
};

void on_readable(Session *session, std::istream &in) {
  std::getline(in, session->request);
  session->history.push_back(session->request);
  session->headers["host"] = session->request;
}

void on_timer(Session *session) {
  system(session->request.c_str()); // expected-warning {{system call}}
  system(session->greeting.c_str());
  for (const auto &line : session->history) system(line.c_str()); // expected-warning {{system call}}
  for (const auto &line : session->defaults) system(line.c_str());
  system(session->headers["host"].c_str()); // expected-warning {{system call}}
  system(session->settings["shell"].c_str());
}

void watch(void (*)(Session *, std::istream &), void (*)(Session *));
void start() { watch(on_readable, on_timer); }
