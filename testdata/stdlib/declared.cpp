// A file that declares the library itself, with no members and no bodies.
typedef decltype(sizeof 0) size_t;
extern "C" int system(const char *);
extern "C" char *getenv(const char *);
extern "C" void *fopen(const char *, const char *);

namespace std {
template <class C> class basic_string {
public:
  basic_string();
  basic_string(const C *);
  basic_string(const basic_string &);
  ~basic_string();
  basic_string &operator=(const C *);
  basic_string &operator+=(const basic_string &);
  basic_string &append(const C *);
  basic_string substr(size_t, size_t) const;
  const C *c_str() const;
  size_t size() const;
};
typedef basic_string<char> string;
string operator+(const char *, const string &);
string to_string(int);
int stoi(const string &);

struct ostream {
  ostream &operator<<(int);
};
struct istream {
  istream &operator>>(int &);
};
struct istringstream : istream {
  istringstream(const string &);
};
struct ostringstream : ostream {
  ostringstream();
  string str() const;
};
ostream &operator<<(ostream &, const string &);
istream &operator>>(istream &, string &);
istream &getline(istream &, string &);
extern istream cin;
}

int strings() {
  std::string name = getenv("NAME");
  std::string command = "id ";
  system(command.c_str());
  command += name;
  system(command.c_str()); // expected-warning {{system call}}
  system(("id " + name).c_str()); // expected-warning {{system call}}
  system(name.substr(0, 4).c_str()); // expected-warning {{system call}}
  command = "date";
  system(command.append(" -u").c_str());
  system(std::to_string(std::stoi(name)).c_str());
  delete[] new char[name.size() + 1];
  return 1 / std::stoi(name); // expected-warning {{Division by}}
}

int streams(std::istream &given) {
  int number;
  std::string line, word;
  std::cin >> number >> line;
  system(line.c_str()); // expected-warning {{system call}}
  fopen(line.c_str(), "r");
  std::getline(given, line);
  fopen(line.c_str(), "r"); // expected-warning {{file path}}
  std::istringstream fixed("date"), words(line);
  fixed >> word;
  system(word.c_str());
  words >> word;
  system(word.c_str()); // expected-warning {{system call}}
  std::ostringstream out;
  out << number;
  system(out.str().c_str());
  out << word;
  system(out.str().c_str()); // expected-warning {{system call}}
  return 1 / number; // expected-warning {{Division by}}
}
