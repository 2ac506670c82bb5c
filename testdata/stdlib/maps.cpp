#include <iostream>
#include <map>
#include <set>
#include <unordered_map>

static std::string input() {
  std::string word;
  std::cin >> word;
  return word;
}

void untrusted_keys() {
  std::map<std::string, std::string> table;
  table[input()] = "date";
  table.insert({input(), "uptime"});
  table.emplace(input(), "id");
  for (const auto &[key, value] : table) {
    system(value.c_str());
    system(key.c_str()); // expected-warning {{system call}}
  }
}

void untrusted_values() {
  std::unordered_map<std::string, std::string> table;
  table["first"] = input();
  table["second"] = "date";
  system(table["first"].c_str()); // expected-warning {{system call}}
  system(table.at("first").c_str()); // expected-warning {{system call}}
  for (auto entry = table.begin(); entry != table.end(); ++entry) system(entry->first.c_str());
}

void an_untrusted_key_picks_a_trusted_value() {
  std::map<std::string, std::string> commands{{"time", "date"}, {"load", "uptime"}};
  auto found = commands.find(input());
  if (found != commands.end()) system(found->second.c_str());
}

void numbers() {
  int divisor = 0;
  std::cin >> divisor;
  std::map<int, int> table;
  table[1] = divisor;
  table[2] = 5;
  printf("%d", 10 / table[1]); // expected-warning {{Division by}}
}

void allow_list() {
  const std::set<std::string> allowed{"date", "uptime"};
  std::string command = input();
  if (allowed.count(command)) system(command.c_str());
  else system(command.c_str()); // expected-warning {{system call}}
}

void sets() {
  std::set<std::string> seen;
  seen.insert(input());
  for (const std::string &word : seen) system(word.c_str()); // expected-warning {{system call}}
}
