#include <algorithm>
#include <charconv>
#include <cstring>
#include <iostream>
#include <string>
#include <string_view>

static std::string input() {
  std::string line;
  std::getline(std::cin, line);
  return line;
}

void building() {
  std::string name = input();
  std::string command = "cat ";
  system(command.c_str());
  command += name;
  system(command.c_str()); // expected-warning {{system call}}
  system(("ls " + name + " -l").data()); // expected-warning {{system call}}
  system(std::string("x").insert(0, name).c_str()); // expected-warning {{system call}}
  system(std::string("a b").replace(1, 1, name).c_str()); // expected-warning {{system call}}
  system(name.substr(1, 5).c_str()); // expected-warning {{system call}}
  system(std::string(name.begin(), name.end()).c_str()); // expected-warning {{system call}}
  system(std::string(name.rbegin(), name.rend()).c_str()); // expected-warning {{system call}}
  system(std::string(3, name[0]).c_str()); // expected-warning {{system call}}
  system(("ls " + name).substr(0, 2).c_str());
  command.assign("date");
  system(command.c_str());
  command.push_back(name.back());
  system(command.c_str()); // expected-warning {{system call}}
  command.swap(name);
  name.clear();
  system(name.c_str());
  system(command.erase(0, 1).c_str()); // expected-warning {{system call}}
}

void copies_stay_apart() {
  std::string original = "date";
  std::string copy = original;
  copy[0] = (char)getchar();
  system(original.c_str());
  system(copy.c_str()); // expected-warning {{system call}}
}

void as_a_buffer(FILE *file) {
  std::string text(64, '\0');
  fread(&text[0], 1, text.size(), file);
  system(text.c_str()); // expected-warning {{system call}}
  size_t count = 0;
  std::cin >> count;
  if (count <= 64) fread(text.data(), 1, count, file);
  if (count <= 100) fread(text.data(), 1, count, file); // expected-warning {{buffer size}}
}

void numbers() {
  std::string line = input();
  system(("kill " + std::to_string(std::stoi(line))).c_str());
  int parsed = 1;
  std::from_chars(line.data(), line.data() + line.size(), parsed);
  printf("%d", 10 / parsed); // expected-warning {{Division by}}
  printf("%lu", 10 / std::stoul(line)); // expected-warning {{Division by}}
  printf("%d", 10 / std::stoi("5"));
}

void failed_conversion() {
  std::string line = input();
  try {
    std::stoi(line);
  } catch (const std::invalid_argument &) {
    printf(line.c_str()); // expected-warning {{format string}}
  }
}

void equal_to_a_literal() {
  std::string command = input();
  if (command == "date" || "uptime" == command || command.compare("id") == 0) system(command.c_str());
  if (command != "date") system(command.c_str()); // expected-warning {{system call}}
  if (command.rfind("ls ", 0) == 0) system(command.c_str()); // expected-warning {{system call}}
  if (std::string_view(command) == "who") system(command.c_str());
}

void allowed_characters() {
  std::string name = input();
  if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos) system(("id " + name).c_str());
  if (name.find(' ') == std::string::npos) system(name.c_str()); // expected-warning {{system call}}
}

void tested_by_a_loop() {
  std::string name = input();
  for (char character : name)
    if (!isalnum((unsigned char)character)) return;
  system(("id " + name).c_str());
}

void tested_by_an_algorithm() {
  std::string name = input();
  if (std::all_of(name.begin(), name.end(), [](unsigned char character) { return isalnum(character); }))
    system(("id " + name).c_str());
}

void filtered_by_a_loop() {
  std::string kept, all;
  for (char character : input()) {
    if (isalnum((unsigned char)character)) kept += character;
    all += character;
  }
  system(kept.c_str());
  system(all.c_str()); // expected-warning {{system call}}
}

void lengths() {
  std::string name = input();
  char small[16];
  if (name.size() < sizeof small) strcpy(small, name.c_str());
  if (name.size() <= sizeof small) memcpy(small, name.data(), name.size());
  char *copy = new char[name.size() + 1];
  strcpy(copy, name.c_str());
  memcpy(copy, name.data(), name.length());
  name.copy(small, sizeof small);
  strcpy(small, name.c_str()); // expected-warning {{may overflow}}
  memcpy(small, name.data(), name.size()); // expected-warning {{buffer size}}
}

int positions() {
  std::string line = input();
  size_t index = 0;
  std::cin >> index;
  int sum = index < line.size() ? line[index] : 0;
  size_t colon = line.find(':');
  if (colon != std::string::npos) sum += line[colon] + line.substr(colon + 1).size();
  for (size_t each = 0; each < line.size(); each++) sum += line[each];
  return sum + line[index]; // expected-warning {{out of bound}}
}

void views() {
  std::string line = input();
  std::string_view view = line;
  view.remove_prefix(1);
  system(std::string(view.substr(0, 4)).c_str()); // expected-warning {{system call}}
  view = "date";
  system(std::string(view).c_str());
}

void wide() {
  std::wstring line;
  std::getline(std::wcin, line);
  wprintf((L"> " + line).c_str()); // expected-warning {{format string}}
  wprintf(std::to_wstring(line.size()).c_str());
}
