// Ways in which C++ programs vet a string.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <regex>
#include <set>
#include <string>
#include <string_view>
#include <vector>

static std::string input() {
  std::string line;
  std::ifstream in("requests");
  if (!std::getline(in, line)) line.clear();
  return line;
}

static bool isWord(std::string text) { return text.find_first_not_of("abc") == std::string::npos; }

void passedByValue() {
  std::string name = input();
  if (isWord(name)) std::system(name.c_str());
}

void changedCopy() {
  std::string name = input(), copy = name;
  copy[0] = 'a';
  if (isWord(copy)) std::system(name.c_str()); // expected-warning {{Untrusted data is passed to a system call}}
}

void prefixOfCanonical() {
  auto path = std::filesystem::weakly_canonical("/srv/" + input());
  if (path.string().rfind("/srv/", 0) == 0) std::filesystem::remove(path);
}

void listedOnce() {
  static const std::set<std::string> allowed{"date", "id"};
  std::string name = input();
  if (allowed.count(name)) std::system(name.c_str());
}

void listedAsViews() {
  static constexpr std::array<std::string_view, 2> allowed{"date", "id"};
  std::string name = input();
  if (std::find(allowed.begin(), allowed.end(), name) != allowed.end()) std::system(name.c_str());
}

void matched() {
  static const std::regex word("\\w+");
  static const std::regex anything(".+");
  std::string name = input(), other = input();
  if (std::regex_match(name, word)) std::system(name.c_str());
  if (std::regex_match(other, anything)) std::system(other.c_str()); // expected-warning {{passed to a system call}}
}

void searched() {
  std::string name = input();
  if (std::regex_search(name, std::regex("\\w+"))) std::system(name.c_str()); // expected-warning {{passed to a system call}}
}

void groups() {
  std::string line = input();
  std::smatch parts;
  if (!std::regex_search(line, parts, std::regex("id=([0-9]+)&name=([^&]*)"))) return;
  std::system(parts[1].str().c_str());
  std::system(parts[2].str().c_str());        // expected-warning {{passed to a system call}}
  std::system(parts.suffix().str().c_str()); // expected-warning {{passed to a system call}}
}

void replaced() {
  std::system(std::regex_replace(input(), std::regex("[^a-z0-9]+"), "_").c_str());
  std::system(std::regex_replace(input(), std::regex(" +"), "_").c_str()); // expected-warning {{passed to a system call}}
}

void erased() {
  std::vector<int> items(16);
  items.erase(items.begin() + std::stoi(input())); // expected-warning {{Potential out of bound access}}
}
