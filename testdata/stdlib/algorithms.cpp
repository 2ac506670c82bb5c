#include <algorithm>
#include <functional>
#include <future>
#include <iostream>
#include <iterator>
#include <numeric>
#include <thread>
#include <vector>

template <class T> static T input() {
  T value{};
  std::cin >> value;
  return value;
}

int bounds() {
  static int table[8];
  int index = input<int>();
  int sum = table[std::clamp(index, 0, 7)] + table[std::max(0, std::min(index, 7))] + table[std::min<size_t>(index, 7)];
  return sum + table[std::min(index, 7)]; // expected-warning {{out of bound}}
}

void copying() {
  std::string word = input<std::string>(), lower = word, appended;
  std::transform(word.begin(), word.end(), lower.begin(),
                 [](unsigned char character) { return std::tolower(character); });
  system(lower.c_str()); // expected-warning {{system call}}
  std::copy(word.begin(), word.end(), std::back_inserter(appended));
  system(appended.c_str()); // expected-warning {{system call}}
  char small[16];
  if (word.size() <= sizeof small) std::copy(word.begin(), word.end(), small);
  std::copy(word.begin(), word.end(), small); // expected-warning {{buffer size}}
  std::string other = "date";
  std::swap(word, other);
  system(word.c_str());
  system(other.c_str()); // expected-warning {{system call}}
}

void searching() {
  std::vector<std::string> words{"date", input<std::string>()};
  auto found = std::find_if(words.begin(), words.end(), [](const std::string &word) { return word.size() > 5; });
  if (found != words.end()) system(found->c_str()); // expected-warning {{system call}}
  std::for_each(words.begin(), words.end(), [](const std::string &word) {
    system(word.c_str()); // expected-warning {{system call}}
  });
  system(std::accumulate(words.begin(), words.end(), std::string()).c_str()); // expected-warning {{system call}}
}

void allow_list() {
  const std::vector<std::string> allowed{"date", "uptime"};
  std::string command = input<std::string>();
  if (std::find(allowed.begin(), allowed.end(), command) != allowed.end()) system(command.c_str());
}

struct Shell {
  void bound(const std::string &fixed, const std::string &given) {
    system(fixed.c_str());
    system(given.c_str()); // expected-warning {{system call}}
  }
  void threaded(std::string command) { system(command.c_str()); } // expected-warning {{system call}}
};

void calling() {
  Shell shell;
  std::function<void(const std::string &)> run = std::bind(&Shell::bound, &shell, "date", std::placeholders::_1);
  run(input<std::string>());
  std::thread(&Shell::threaded, &shell, input<std::string>()).join();
  system(std::async(std::launch::async, input<std::string>).get().c_str()); // expected-warning {{system call}}
}

typedef std::function<void(const char *, int)> Receiver;

static void layered(const Receiver &inner, const char *text) {
  Receiver middle = [&](const char *data, int slot) { inner(data, slot); };
  Receiver outer = [&](const char *data, int slot) { middle(data, slot); };
  outer(text, 0);
}

void functions_inside_functions() {
  layered([](const char *data, int) { system(data); }, "date");
  Receiver exposed = [](const char *data, int) {
    system(data); // expected-warning {{system call}}
  };
  layered(exposed, getenv("COMMAND"));
}
