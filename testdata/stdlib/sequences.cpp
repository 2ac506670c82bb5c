#include <algorithm>
#include <array>
#include <cstring>
#include <deque>
#include <iostream>
#include <list>
#include <queue>
#include <stack>
#include <vector>

template <class T> static T input() {
  T value{};
  std::cin >> value;
  return value;
}

int indexing(std::vector<int> &given) {
  size_t index = input<size_t>();
  std::vector<int> sized(10, 1);
  std::array<int, 4> fixed = {};
  int sum = 0;
  if (index < given.size()) sum += given[index];
  if (index < 10) sum += sized[index];
  if (index < fixed.size()) sum += fixed[index];
  if (index <= 10) sum += sized[index]; // expected-warning {{out of bound}}
  if (index <= given.size()) sum += given[index]; // expected-warning {{out of bound}}
  if (index < 5) sum += fixed[index]; // expected-warning {{out of bound}}
  return sum + given[index]; // expected-warning {{out of bound}}
}

int signed_index(const std::vector<int> &given) {
  int index = input<int>();
  if (index >= (int)given.size()) return 0;
  int checked = index >= 0 ? given[index] : 0;
  return checked + given[index]; // expected-warning {{out of bound}}
}

int at_is_checked(std::vector<int> &given) {
  size_t index = input<size_t>();
  given.at(index) = 1;
  return given[index];
}

void sizes() {
  std::vector<char> constructed(input<size_t>()); // expected-warning {{is called with a tainted}}
  constructed.resize(input<size_t>()); // expected-warning {{is called with a tainted}}
  constructed.reserve(input<size_t>()); // expected-warning {{is called with a tainted}}
  std::vector<int> bounded(input<unsigned short>());
  std::vector<char> same(input<std::string>().size());
}

void as_a_buffer(FILE *file, const char *data) {
  size_t count = input<size_t>();
  std::vector<char> buffer(16);
  if (count <= buffer.size()) memcpy(buffer.data(), data, count);
  if (count <= 32) memcpy(&buffer[0], data, count); // expected-warning {{buffer size}}
  if (count > 4096) return;
  buffer.resize(count + 1);
  fread(buffer.data(), 1, count, file);
  buffer[count] = 0;
  system(buffer.data()); // expected-warning {{system call}}
}

int growing() {
  std::vector<int> values(2);
  values.push_back(3);
  size_t index = input<size_t>();
  return index < values.size() ? values.data()[index] : 0;
}

void elements() {
  std::vector<std::string> commands{"date"};
  std::vector<std::string> before = commands;
  commands.push_back(input<std::string>());
  system(commands[0].c_str());
  system(commands.back().c_str()); // expected-warning {{system call}}
  for (const auto &command : before) system(command.c_str());
  std::sort(commands.begin(), commands.end());
  system(commands.front().c_str()); // expected-warning {{system call}}
  commands.clear();
  commands.emplace_back("id");
  system(commands[0].c_str());
}

struct Job {
  std::string label, command;
};

void members_stay_apart() {
  std::vector<Job> jobs;
  for (std::string line; std::getline(std::cin, line);) jobs.push_back({line, "date"});
  for (const Job &job : jobs) {
    system(job.command.c_str());
    system(job.label.c_str()); // expected-warning {{system call}}
  }
}

void other_containers() {
  std::list<std::string> list;
  list.push_front(input<std::string>());
  system(list.begin()->c_str()); // expected-warning {{system call}}
  std::queue<std::string> queue;
  queue.push("date");
  queue.push(input<std::string>());
  system(queue.front().c_str());
  queue.pop();
  system(queue.front().c_str()); // expected-warning {{system call}}
  std::stack<int> stack;
  stack.push(input<int>());
  stack.push(1);
  printf("%d", 10 / stack.top());
  stack.pop();
  printf("%d", 10 / stack.top()); // expected-warning {{Division by}}
}

int main(int argc, char **argv) {
  std::vector<std::string> arguments(argv + 1, argv + argc);
  for (const std::string &argument : arguments) system(argument.c_str()); // expected-warning {{system call}}
}
