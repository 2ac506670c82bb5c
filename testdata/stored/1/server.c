long recv(int, void *, unsigned long, int);
int system(const char *);

struct request { int slot; char command[64]; };
static int hits[8];

static void count(const struct request *request) { hits[request->slot]++; }
static void run(const struct request *request) { system(request->command); }
static void (*const handlers[])(const struct request *) = {count, run};

void audit(const char *);

void serve(int connection) {
  struct request request;
  while (recv(connection, &request, sizeof request, 0) > 0) {
    audit(request.command);
    for (int i = 0; i < 2; i++) handlers[i](&request);
  }
}
