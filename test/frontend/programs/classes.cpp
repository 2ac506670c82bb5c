extern "C" int printf(const char *, ...);

struct Shape {
  int id = 1;
  Shape() { printf("%s ", name()); }
  virtual ~Shape() { printf("~%s ", name()); }
  virtual const char *name() const { return "shape"; }
  virtual int area() const = 0;
  static int count;
  static constexpr int SIDES = 4;
};
int Shape::count = 3;
struct Named { char initial = 'n'; virtual int letter() { return initial; } virtual ~Named() {} };
struct Empty {};
class Square : public Empty, public Shape, public Named {
  int side;
public:
  struct Corner;
  explicit Square(int side);
  ~Square() override { printf("~square "); }
  const char *name() const override { return "square"; }
  int area() const final { return side * side; }
  int letter() override { return Named::letter() + side; }
  friend int sideOf(const Square &square) { return square.side; }
};
Square::Square(int side) : side(side) {}
struct Square::Corner { int x = SIDES; };

struct Root { int shared = 1; Root(int shared = 2) : shared(shared) { printf("root "); } virtual int who() { return 0; } virtual ~Root() { printf("~root "); } };
struct Left : virtual Root { int left = 3; Left() : Root(10) {} void set(int value) { shared = value; } };
struct Right : virtual Root { int right = 4; int get() { return shared; } int who() override { return right; } };
struct Diamond : Left, Right { Diamond() : Root(20) {} };

namespace geometry {
struct Vector {
  int x, y;
  Vector &operator+=(const Vector &other) { x += other.x; y += other.y; return *this; }
  Vector operator-() const { return { -x, -y }; }
  int &operator[](int index) { return index ? y : x; }
  int operator()(int a, int b = 10) const { return a * x + b; }
  Vector operator++(int) { Vector before = *this; ++x; return before; }
  bool operator==(const Vector &) const = default;
};
Vector operator+(Vector left, const Vector &right) { return left += right; }
int norm(Vector v) { return v.x * v.x + v.y * v.y; }
enum class Axis : char { X = 1, Y };
Axis operator|(Axis a, Axis b) { return Axis(int(a) | static_cast<int>(b)); }
inline namespace v2 { int version() { return 2; } }
}
namespace { struct Handle { geometry::Vector *target; geometry::Vector *operator->() const { return target; } operator int() const { return target->x; } }; }

void which(int) { printf("int "); }
void which(long) { printf("long "); }
void which(double) { printf("double "); }
void which(const char *) { printf("text "); }
void which(void *) { printf("pointer "); }
void which(const Shape &) { printf("shape "); }
void which(Square &) { printf("square "); }
void bound(int &) { printf("& "); }
void bound(const int &) { printf("const& "); }
void bound(int &&) { printf("&& "); }

struct Padded { Padded() {} int a; char b; };
struct Packs : Padded { char c; };

int main() {
  Square *square = new Square(3);
  Shape *shape = square;
  Named *named = square;
  printf("%s %d %d %d %d\n", shape->name(), shape->area(), named->letter(), sideOf(*square), Shape::count + Square::Corner().x);
  printf("%d %d %d\n", int((char *)named - (char *)square), static_cast<Square *>(named) == square, dynamic_cast<Square *>(named) == square);
  printf("%d %d %d\n", (int)sizeof(Square), (int)sizeof(Packs), (int)sizeof(Empty));
  int (Shape::*method)() const = &Shape::area;
  int Shape::*field = &Shape::id;
  printf("%d %d\n", (shape->*method)(), (*shape).*field);
  char Square::*initial = &Named::initial;
  square->*initial += 1;
  printf("%d %d %d\n", 2 * square->*initial, dynamic_cast<Shape *>(named) == shape, dynamic_cast<void *>(named) == square);
  which('a'); which(1L); which(1.f); which("x"); which(square); which(*square); which(*shape); which(true);
  int n = 1; const int k = 2; bound(n); bound(k); bound(3); bound(n + 1); bound(++n); bound(n ? n : n); bound(2.0);
  delete named;
  printf("\n");

  { Diamond d; Left &left = d; left.set(d.shared + 1); Root *root = &left; printf("%d %d %d ", d.get(), root->who(), left.who()); Left alone; printf("%d ", alone.shared); }
  printf("\n");

  geometry::Vector v{ 1, 2 }, w = v + -v + v;
  w[1] = 5; w++;
  Handle handle{ &w };
  using geometry::Axis;
  printf("%d %d %d %d %d %d %d\n", norm(w), w(2), handle->y, handle + 1, v != w, (int)(Axis::X | Axis::Y), geometry::version());
  (n > 1 ? v : w).x = 50;
  union { int whole; char part; };
  whole = 0x141;
  printf("%d %c\n", v.x, part);
}
