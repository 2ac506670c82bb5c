// RUN: %clang_analyze_cc1 -analyzer-checker=nullability -verify %s
struct node { int value; struct node *_Nullable next; };
struct node *_Nullable first(void);
struct node *_Nonnull head(void);
void demands(struct node *) __attribute__((nonnull));
_Noreturn void fail(void);

int from_a_call(void) {
  struct node *node = first();
  node->value = 1; // expected-warning {{Nullable pointer is dereferenced}}
  return node->value;
}

int from_a_member(struct node *node) {
  if (node->next && node->next->value) return 1;
  return head()->next->value; // expected-warning {{Nullable pointer is dereferenced}}
}

static int from_a_parameter(struct node *_Nullable node) {
  return node->value; // expected-warning {{Nullable pointer is dereferenced}}
}

static void ignores(struct node *_Nullable node) {
  if (node) node->value = 0;
}

// Being passed as `_Nullable` does not make a pointer so.
int keeps_its_own_annotation(struct node *plain) {
  ignores(plain);
  return from_a_parameter(head()) + plain->value;
}

int asserts(struct node *_Nullable node) {
  if (!node) fail();
  return node->value;
}

static struct node *_Nullable look_up(int key) { return key ? head() : 0; }

int from_a_body(int key) {
  return look_up(1)->value
       + look_up(key)->value; // expected-warning {{Nullable pointer is dereferenced}}
}

void to_an_attribute(void) {
  demands(first()); // expected-warning {{Nullable pointer is passed to a callee that requires a non-null}}
}
