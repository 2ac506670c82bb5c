// Strings, containers and algorithms in the combinations that programs use.
#include <algorithm>
#include <array>
#include <cstring>
#include <deque>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <regex>
#include <set>
#include <sstream>
#include <string>
#include <thread>
#include <unordered_map>
#include <vector>
#include <sys/socket.h>
#include <unistd.h>
using namespace std;

static vector<string> split(const string &s, char sep) {
  vector<string> out;
  stringstream ss(s);
  string item;
  while (getline(ss, item, sep)) out.push_back(item);
  return out;
}
static string trim(const string &s) {
  auto b = s.find_first_not_of(" \t");
  if (b == string::npos) return "";
  auto e = s.find_last_not_of(" \t");
  return s.substr(b, e - b + 1);
}
static string receive(int fd) {
  char buf[512];
  ssize_t n = recv(fd, buf, sizeof buf, 0);
  if (n <= 0) return {};
  return string(buf, n);
}

void splitting(int fd) {
  auto parts = split(receive(fd), ' ');
  if (parts.size() < 2) return;
  system(trim(parts[1]).c_str()); // expected-warning {{system call}}
  auto fixed = split("a b", ' ');
  system(fixed[0].c_str());
}
class Config {
  map<string, string> values_;

public:
  void load(const string &path) {
    ifstream in(path);
    string line;
    while (getline(in, line)) {
      size_t eq = line.find('=');
      if (eq == string::npos) continue;
      values_[trim(line.substr(0, eq))] = trim(line.substr(eq + 1));
    }
  }
  string get(const string &k, const string &d = "") const {
    auto it = values_.find(k);
    return it == values_.end() ? d : it->second;
  }
};

void configuration() {
  Config c;
  system(c.get("x", "ls").c_str());
  c.load("a.conf");
  system(c.get("cmd").c_str()); // expected-warning {{system call}}
  vector<int> v(stoi(c.get("n"))); // expected-warning {{is called with a tainted}}
}

void paths(int fd) {
  string p = receive(fd);
  string base = p.substr(p.find_last_of('/') + 1);
  ifstream a("/srv/" + base);
  ifstream b("/srv/" + p); // expected-warning {{file path}}
  if (p.find("..") != string::npos) return;
  ifstream c("/srv/" + p);
}

void framing(int fd) {
  uint32_t len;
  recv(fd, &len, 4, 0);
  if (len > 1024) throw runtime_error("big");
  vector<uint8_t> body(len);
  recv(fd, body.data(), len, 0);
  array<char, 16> name;
  if (body.size() < 2) return;
  size_t n = body[0];
  if (n + 1 > body.size()) return;
  string s(body.begin() + 1, body.begin() + 1 + n);
  system(s.c_str()); // expected-warning {{system call}}
  memcpy(name.data(), &body[1], n); // expected-warning {{buffer size}}
  size_t off = body[1];
  printf("%d", body[off]); // expected-warning {{out of bound}}
}

void dispatch_table(int fd) {
  map<string, function<void(const string &)>> handlers;
  handlers["run"] = [](const string &a) { system(a.c_str()); }; // expected-warning {{system call}}
  handlers["log"] = [](const string &a) { printf(a.c_str()); }; // expected-warning {{format string}}
  auto parts = split(receive(fd), ' ');
  auto it = handlers.find(parts.at(0));
  if (it != handlers.end()) it->second(parts.at(1));
}
struct Task {
  virtual ~Task() = default;
  virtual void run() = 0;
};
struct Sh : Task {
  string c;
  explicit Sh(string x) : c(move(x)) {}
  void run() override { system(c.c_str()); } // expected-warning {{system call}}
};
struct Fixed : Task {
  string c = "ls";
  void run() override { system(c.c_str()); }
};

void owned_tasks(int fd) {
  vector<unique_ptr<Task>> tasks;
  tasks.push_back(make_unique<Fixed>());
  tasks.emplace_back(new Sh(receive(fd)));
  for (auto &t : tasks) t->run();
}

void nested_containers(int fd) {
  map<string, vector<string>> groups;
  groups["a"].push_back("x");
  groups["b"].push_back(receive(fd));
  for (auto &g : groups) {
    system(g.first.c_str());
    for (auto &s : g.second) system(s.c_str()); // expected-warning {{system call}}
  }
}

void known_keys(int fd) {
  map<string, string> m;
  m["user"] = receive(fd);
  m["shell"] = "sh";
  system(m["shell"].c_str());
  m["user"] = "nobody";
  system(m["user"].c_str());
}

void removing_characters(int fd) {
  string s = receive(fd);
  s.erase(remove_if(s.begin(), s.end(), [](char c) { return !isalnum(c); }), s.end());
  system(s.c_str());
}

void indexed_scan(int fd) {
  string s = receive(fd);
  for (size_t i = 0; i < s.size(); ++i)
    if (!isalnum(s[i])) return;
  system(s.c_str());
}

void forbidden_characters(int fd) {
  string s = receive(fd);
  if (s.find_first_of(";|&$`<>()\\\"'\n*?[]{}!#~ ") != string::npos) return;
  system(("ls " + s).c_str());
}

void grid(int fd) {
  vector<vector<int>> grid(4, vector<int>(4));
  int x = stoi(receive(fd)), y = stoi(receive(fd));
  if (x < 0 || x >= 4) return;
  if (y >= 0 && y < 4) grid[x][y] = 1;
  grid[x][y] = 2; // expected-warning {{out of bound}}
}
deque<string> jobs;
mutex mu;
void producer(int fd) {
  lock_guard<mutex> l(mu);
  jobs.push_back(receive(fd));
}
void consumer() {
  unique_lock<mutex> l(mu);
  while (!jobs.empty()) {
    string j = move(jobs.front());
    jobs.pop_front();
    system(j.c_str()); // expected-warning {{system call}}
  }
}

void groups(int fd) {
  string s = receive(fd);
  smatch m;
  if (regex_search(s, m, regex("x=(.*)"))) system(m[1].str().c_str()); // expected-warning {{system call}}
}

void as_c_arrays(int fd) {
  string s = receive(fd);
  vector<char> c(s.begin(), s.end());
  c.push_back(0);
  system(c.data()); // expected-warning {{system call}}
  vector<const char *> args{"ls", s.c_str(), nullptr};
  execvp(args[0], const_cast<char **>(args.data())); // expected-warning {{system call}}
}

void small_uses(int fd) {
  string s = receive(fd);
  static const vector<string> cmds = {"ls", "id"};
  size_t i = stoul(s);
  if (i < cmds.size()) system(cmds[i].c_str());
  if (s.empty()) system(s.c_str());
  int t[4];
  if (!s.empty()) t[s[0] & 3] = 1;
  t[s.size() % 4] = 1;
  char b[32];
  snprintf(b, sizeof b, "%s", s.c_str());
  strncpy(b, s.c_str(), sizeof b - 1);
  size_t n = min(s.size(), sizeof b - 1);
  memcpy(b, s.data(), n);
  b[n] = 0;
}

void editing_in_loops(int fd) {
  string s = receive(fd);
  size_t pos = 0;
  while ((pos = s.find("a", pos)) != string::npos) {
    s.replace(pos, 1, "bb");
    pos += 2;
  }
  system(s.c_str()); // expected-warning {{system call}}
  string acc;
  char buf[64];
  ssize_t n;
  while ((n = read(fd, buf, sizeof buf)) > 0) acc.append(buf, n);
  size_t nl = acc.find('\n');
  string line = acc.substr(0, nl);
  acc.erase(0, nl + 1);
  system(line.c_str()); // expected-warning {{system call}}
}

void scanning_algorithms(int fd) {
  string s = receive(fd);
  if (any_of(s.begin(), s.end(), [](char c) { return !isalnum(c); })) return;
  system(s.c_str());
  string u = receive(fd);
  if (find_if(u.begin(), u.end(), [](char c) { return !isdigit(c); }) == u.end()) system(u.c_str());
  string w = receive(fd);
  if (all_of(w.begin(), w.end(), ::isdigit)) system(w.c_str());
}

void numbers_in_a_vector() {
  int n;
  cin >> n;
  vector<int> v;
  for (int i = 0; i < n; i++) {
    int x;
    cin >> x;
    v.push_back(x);
  }
  int s = 0;
  for (size_t i = 0; i < v.size(); i++) s += v[i];
  if (!v.empty()) printf("%d", s / (int)v.size());
  int t[10];
  for (int x : v)
    if (x >= 0 && x < 10) t[x]++;
  for (int x : v) t[x]++; // expected-warning {{out of bound}}
}
