extern "C" int printf(const char *, ...);
#include <new>

struct Noisy {
  int id;
  Noisy(int id = 0) : id(id) { printf("+%d ", id); }
  Noisy(const Noisy &other) : id(other.id + 100) { printf("copy%d ", id); }
  Noisy(Noisy &&other) : id(other.id + 1000) { printf("move%d ", id); }
  Noisy &operator=(const Noisy &other) { printf("=%d ", id = other.id); return *this; }
  ~Noisy() { printf("-%d ", id); }
  explicit operator bool() const { return id % 2; }
};
struct Holder { Noisy first{1}, rest[2]; int plain = 7; };
struct Derived : Noisy { Noisy member; Derived() : Derived(5) { printf("delegated "); } Derived(int n) : member(n + 1), Noisy(n) {} };
struct Inheriting : Noisy { using Noisy::Noisy; int extra = 3; };
struct Failure { int code; };
struct Worse : Holder, Failure { Worse() { code = 9; } };
struct Silent { int value; Silent(int value) : value(value) { printf("global "); } };

static Silent global(4);
static int computed = global.value * 2;
static Noisy make(int id) { return Noisy(id); }
static int use(Noisy byValue, const Noisy &byReference) { return byValue.id + byReference.id; }
static int once() { static Silent first(computed++); return first.value; }
static void fail(int how) { Noisy local(how); if (how == 1) throw Failure{4}; if (how == 2) throw "text"; throw 3L; }

int main() {
  { Noisy a(1), b = a, c = make(2); b = c; }
  printf("\n");
  { const Noisy &kept = make(3); Noisy(4).id; printf("here "); int n = use(5, kept); printf("%d ", n); }
  printf("\n");
  for (int i = 0; i < 4; i++) { Noisy round(i); if (i == 1) continue; if (Noisy test{i + 1}) printf("odd "); if (i == 2) break; }
  printf("\n");
  for (int i = 0; i < 2; i++) if (i && Noisy(11) || Noisy(12)) printf("yes "); else printf("no ");
  { int n = 0; again: Noisy passing(20 + n); if (n++ == 0) goto again; { Noisy inner(30); goto out; } }
out:
  printf("\n");
  { Holder h; Holder copy = h; copy = h; Holder moved = static_cast<Holder &&>(h); printf("%d ", moved.plain); }
  printf("\n");
  { Derived d; Inheriting i(8); printf("%d ", i.extra); Noisy list[3] = { 1, 2 }; }
  printf("\n");
  { Noisy *p = new Noisy(6); delete p; p = nullptr; delete p; int *zero = new int(), *many = new int[3]{ 1, 2 }; printf("%d %d %d ", *zero, many[1], many[2]); delete[] many; }
  { alignas(Noisy) char room[sizeof(Noisy)]; Noisy *p = new (room) Noisy(7); p->~Noisy(); }
  printf("\n%d %d %d\n", computed, 0, 0);
  once();
  printf("%d\n", once());
  for (int how = 1; how <= 3; how++) {
    try {
      Noisy outer(40);
      try { fail(how); } catch (const char *text) { printf("%s ", text); throw; }
    } catch (const Failure &failure) { printf("code %d\n", failure.code); } catch (...) { printf("other\n"); }
  }
  try { throw new Worse; } catch (Worse *worse) { printf("%d\n", worse->code); }
}
