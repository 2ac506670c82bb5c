// RUN: %clang_analyze_cc1 -std=c++20 -verify %s
#include <algorithm>
#include <format>
#include <iostream>
#include <span>
#include <vector>

void formatting() {
  std::string name;
  int number = 0;
  std::cin >> name >> number;
  system(std::format("kill {} {}", number, "now").c_str());
  system(std::format("id {}", name).c_str()); // expected-warning {{system call}}
}

int spans(std::vector<int> &values) {
  size_t index = 0;
  std::cin >> index;
  std::span<int> all = values;
  if (index < all.size()) return all[index];
  return all[index]; // expected-warning {{out of bound}}
}

void arrays_bound_extraction() {
  char word[16];
  std::cin >> word;
}

void ranges() {
  std::vector<std::string> words(2);
  std::cin >> words[1];
  std::ranges::for_each(words, [](const std::string &word) {
    system(word.c_str()); // expected-warning {{system call}}
  });
}
