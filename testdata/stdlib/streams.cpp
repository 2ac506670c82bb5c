#include <fstream>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <sstream>
#include <vector>

void string_streams() {
  std::string name;
  int number = 0;
  std::cin >> name >> number;
  std::ostringstream digits;
  digits << "kill " << std::hex << std::setw(4) << number << std::endl;
  system(digits.str().c_str());
  std::stringstream text;
  text << "id " << name;
  system(text.str().c_str()); // expected-warning {{system call}}
  std::string word;
  text >> word;
  system(word.c_str()); // expected-warning {{system call}}
  text.str("date");
  std::getline(text, word);
  system(word.c_str());
}

void arrays() {
  char word[16];
  std::cin >> std::setw(sizeof word) >> word;
  std::cin.getline(word, sizeof word);
  system(word); // expected-warning {{system call}}
  std::cin >> word; // expected-warning {{may overflow}}
}

void binary(std::istream &in) {
  unsigned length = 0;
  char buffer[64];
  in.read(reinterpret_cast<char *>(&length), sizeof length);
  in.read(buffer, sizeof buffer - 1);
  buffer[in.gcount()] = 0;
  std::cout.write(buffer, in.gcount());
  in.read(buffer, length); // expected-warning {{buffer size}}
}

void whole_files() {
  std::ifstream file("script");
  std::stringstream copy;
  copy << file.rdbuf();
  system(copy.str().c_str()); // expected-warning {{system call}}
  std::string all((std::istreambuf_iterator<char>(file)), std::istreambuf_iterator<char>());
  system(all.c_str()); // expected-warning {{system call}}
  std::vector<std::string> words{std::istream_iterator<std::string>(file), std::istream_iterator<std::string>()};
  system(words.at(0).c_str()); // expected-warning {{system call}}
}

void kinds_of_source() {
  std::string typed, listed;
  std::cin >> typed;
  std::ifstream list(typed);
  std::getline(list, listed);
  std::ofstream out(listed); // expected-warning {{file path}}
  out.open(listed.c_str(), std::ios::out | std::ios::app); // expected-warning {{file path}}
  if (listed.find("..") == std::string::npos) std::ofstream("out/" + listed);
}
