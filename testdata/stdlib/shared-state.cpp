// Strings and containers that one entry point fills are untrusted in another, and no others are.
#include <iostream>
#include <map>
#include <vector>

struct Job {
  std::string label, command;
};

struct Session {
  std::vector<Job> jobs;
  std::string request, greeting;
  std::vector<std::string> history, defaults;
  std::map<std::string, std::string> headers, settings;
};

void on_readable(Session *session, std::istream &in) {
  std::getline(in, session->request);
  session->history.push_back(session->request);
  session->headers["host"] = session->request;
  session->jobs.push_back({session->request, "date"});
}

void on_timer(Session *session) {
  system(session->request.c_str()); // expected-warning {{system call}}
  system(session->greeting.c_str());
  for (const auto &line : session->history) system(line.c_str()); // expected-warning {{system call}}
  for (const auto &line : session->defaults) system(line.c_str());
  system(session->headers["host"].c_str()); // expected-warning {{system call}}
  system(session->settings["shell"].c_str());
  for (const auto &header : session->headers) system(header.first.c_str());
  system(session->jobs.back().label.c_str()); // expected-warning {{system call}}
  system(session->jobs.back().command.c_str());
}

void watch(void (*)(Session *, std::istream &), void (*)(Session *));
void start() { watch(on_readable, on_timer); }

std::map<std::string, std::string> options;
std::vector<Job> queued;

void load(std::istream &in) {
  std::string value;
  in >> value;
  options["editor"] = value;
  queued.push_back({value, "date"});
}

void use() {
  system(options["editor"].c_str()); // expected-warning {{system call}}
  for (const Job &job : queued) {
    system(job.label.c_str()); // expected-warning {{system call}}
    system(job.command.c_str());
  }
}
