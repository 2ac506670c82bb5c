#include <any>
#include <iostream>
#include <memory>
#include <optional>
#include <tuple>
#include <variant>

static std::string input() {
  std::string word;
  std::cin >> word;
  return word;
}

void pairs_and_tuples() {
  auto both = std::make_pair(input(), std::string("date"));
  system(both.first.c_str()); // expected-warning {{system call}}
  system(both.second.c_str());
  std::tuple<int, std::string, std::string> three(1, "date", input());
  system(std::get<1>(three).c_str());
  system(std::get<2>(three).c_str()); // expected-warning {{system call}}
  auto [number, trusted, untrusted] = three;
  system(trusted.c_str());
  std::tie(std::ignore, untrusted, trusted) = three;
  system(untrusted.c_str());
  system(trusted.c_str()); // expected-warning {{system call}}
}

void optionals() {
  std::optional<std::string> command;
  system(command.value_or("date").c_str());
  command = input();
  if (command) system(command->c_str()); // expected-warning {{system call}}
  command = "date";
  system(command.value().c_str());
}

void variants() {
  std::variant<int, std::string> choice = input();
  if (std::holds_alternative<int>(choice)) system(input().c_str());
  system(std::get<std::string>(choice).c_str()); // expected-warning {{system call}}
  struct Runner {
    void operator()(int) const {}
    void operator()(const std::string &text) const { system(text.c_str()); } // expected-warning {{system call}}
  };
  std::visit(Runner(), choice);
  choice = "date";
  system(std::get<1>(choice).c_str());
  std::any anything = input();
  system(std::any_cast<std::string>(anything).c_str()); // expected-warning {{system call}}
}

struct Hook {
  std::string command;
  ~Hook() { system(command.c_str()); } // expected-warning {{system call}}
};

void smart_pointers() {
  auto hook = std::make_unique<Hook>();
  hook->command = input();
  auto shared = std::make_shared<std::string>("date");
  std::weak_ptr<std::string> weak = shared;
  *shared = input();
  if (auto locked = weak.lock()) system(locked->c_str()); // expected-warning {{system call}}
  size_t index = std::stoul(input());
  auto bytes = std::make_unique<char[]>(8);
  if (index < 8) bytes[index] = 0;
  bytes[index] = 0; // expected-warning {{out of bound}}
  auto more = std::make_unique<char[]>(index); // expected-warning {{is called with a tainted}}
}
