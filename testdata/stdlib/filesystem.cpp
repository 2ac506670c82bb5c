#include <filesystem>
#include <fstream>

namespace fs = std::filesystem;

void extract(std::istream &archive) {
  std::string name;
  std::getline(archive, name);
  fs::path target = fs::path("out") / name;
  if (fs::exists(target)) fs::remove(target); // expected-warning {{file path}}
  fs::create_directories(target.parent_path()); // expected-warning {{file path}}
  std::error_code error;
  fs::rename("part", target, error); // expected-warning {{file path}}
  std::ofstream whole(target); // expected-warning {{file path}}
  std::ofstream last(fs::path("out") / target.filename());
  system(target.filename().c_str()); // expected-warning {{system call}}
}

void under_a_root(std::istream &request) {
  std::string name;
  request >> name;
  std::string resolved = fs::weakly_canonical(fs::path("/srv") / name).string();
  if (resolved.rfind("/srv/", 0) == 0) fs::remove(resolved);
}
