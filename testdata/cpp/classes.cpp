// Data in members, bases and copies stays apart from the data beside it.
#include <cstdlib>

struct Request {
  const char *command = "true";
  const char *note;
  explicit Request(const char *note) : note(note) {}
};

struct Logged { const char *log = "log"; };
struct Job : Logged, Request { using Request::Request; };

void members() {
  Job job(getenv("NOTE")), copy = job;
  const Request &request = copy;
  system(request.command);
  system(copy.log);
  system(request.note); // expected-warning {{system call}}
}

struct RunAtExit {
  const char *command;
  ~RunAtExit() { system(command); } // expected-warning {{system call}}
};

struct Harmless {
  const char *command;
  ~Harmless() { system(command); }
};

void destructors(bool early) {
  RunAtExit first{"true"};
  Harmless second{getenv("A")};
  second.command = "true";
  first.command = getenv("B");
  if (early) return;
  first.command = "true";
}

struct Stream { const char *name = "none"; };
struct Reader : virtual Stream { void open() { name = getenv("NAME"); } };
struct Writer : virtual Stream { void save() { system(name); } }; // expected-warning {{system call}}
struct Both : Reader, Writer {};

void diamond() {
  Both both;
  both.open();
  both.save();
}

struct Index {
  int value;
  operator int() const { return value; }
  Index operator%(int size) const { return {value < 0 ? 0 : value % size}; }
};

int operators() {
  static int cells[4];
  Index index{atoi(getenv("INDEX"))};
  int first = cells[index % 4];
  return first + cells[index]; // expected-warning {{out of bound}}
}

static const char *const configured = getenv("COMMAND");

int main() {
  return system(configured); // expected-warning {{system call}}
}
