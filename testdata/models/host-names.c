// Whoever owns an address chooses its name.
#include <netdb.h>
#include <sys/socket.h>
#include <syslog.h>
void log_peer(const void *address) {
  struct hostent *peer = gethostbyaddr(address, 4, AF_INET);
  if (peer) syslog(LOG_INFO, peer->h_name); // expected-warning {{format string}}
}
