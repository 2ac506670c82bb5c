# Sockets, addresses, name services and message queues.
Version: 1
ReplacesBody: false

Summaries:
  - Name: socket
    Takes: int domain, int type, int protocol
    Returns: { Stream: network, Domain: domain }
  - Name: socketpair
    Takes: int domain, int type, int protocol, int *ends
    Returns: { Number: -1..0 }
    Effects:
      - { Store: ends, Value: { Stream: local-socket } }
      - { Store: ends + 4, Value: { Stream: local-socket } }
  # The kernel fills in addresses and their lengths, so they are trusted.
  - Name: [accept, accept4]
    Takes: int listener, struct sockaddr *address, socklen_t *length, ...
    Returns: { Stream: network, Like: listener }
    Effects: &address [{ Write: address }, { Write: length }]
  - Name: [getsockname, getpeername]
    Takes: int fd, struct sockaddr *address, socklen_t *length
    Returns: { Number: -1..0 }
    Effects: *address
  - Name: getsockopt
    Takes: int fd, int level, int option, void *value, socklen_t *length
    Returns: { Number: -1..0 }
    Effects: [{ Write: value }, { Write: length }]
  - Name: [bind, connect]
    Takes: int fd, const struct sockaddr *address, socklen_t length
    Returns: { Number: -1..0 }
  - Name: [listen, shutdown, setsockopt]
    Takes: int fd, int argument, ...
    Returns: { Number: -1..0 }

  - Name: recv
    Takes: int fd, void *buffer, size_t size, int flags
    Returns: &received { Measure: -1..size, Input: fd, Kind: network }
    Effects: &receive { Write: buffer, Size: size, Delivered: result, Input: fd, Kind: network }
  - Name: recvfrom
    Takes: int fd, void *buffer, size_t size, int flags, struct sockaddr *address, socklen_t *length
    Returns: *received
    Effects: [*receive, { Write: address }, { Write: length }]
  - Name: __recvfrom_chk
    Takes: int fd, void *buffer, size_t size, size_t room, int flags, struct sockaddr *address, socklen_t *length
    Returns: *received
    Effects: [*receive, { Write: address }, { Write: length }]
  # In a struct msghdr, msg_iov is the third word and msg_iovlen the fourth. The first two parts are followed.
  - Name: recvmsg
    Takes: int fd, struct msghdr *message, int flags
    Returns:
      Measure: >-
        -1..(*(int *)(message + 3 * sizeof(pointer)) == 1)
        * *(size_t *)(*(void **)(message + 2 * sizeof(pointer)) + sizeof(pointer)) ?? 0x7fffffff
      Input: fd
      Kind: network
    Effects: &receive-message
      - Write: '*(void **)*(void **)(message + 2 * sizeof(pointer))'
        Size: '*(size_t *)(*(void **)(message + 2 * sizeof(pointer)) + sizeof(pointer))'
        Input: fd
        Kind: network
      - Write: '*(void **)(*(void **)(message + 2 * sizeof(pointer)) + 2 * sizeof(pointer))'
        Size: '*(size_t *)(*(void **)(message + 2 * sizeof(pointer)) + 3 * sizeof(pointer))'
        Input: fd
        Kind: network
        If: '*(int *)(message + 3 * sizeof(pointer)) != 1'
      - Seek: fd
  # A struct mmsghdr starts with a struct msghdr. The first message is followed.
  - Name: recvmmsg
    Takes: int fd, struct mmsghdr *message, unsigned count, int flags, struct timespec *timeout
    Returns: { Number: -1..count }
    Effects: *receive-message
  - Name: [send, sendto]
    Takes: int fd, const void *buffer, size_t size, int flags, ...
    Returns: { Number: -1..size }
    Effects: { Read: buffer, Size: size, Output: fd }
  - Name: sendmsg
    Takes: int fd, const struct msghdr *message, int flags
    Returns: { Number: -1.. }
    Effects:
      Read: '*(void **)*(void **)(message + 2 * sizeof(pointer))'
      Size: '*(size_t *)(*(void **)(message + 2 * sizeof(pointer)) + sizeof(pointer))'
      Output: fd

  # Addresses as text
  - Name: inet_ntop
    Takes: int family, const void *address, char *buffer, socklen_t size
    ReplacesBody: true
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, MaxLength: 45, From: address, Alphabet: '0-9a-f.:' }
  - Name: inet_ntoa
    Takes: address
    Returns: { String: 15, Alphabet: 0-9. }
  - Name: ether_ntoa
    Takes: const struct ether_addr *address
    Returns: { String: 17, From: address, Alphabet: '0-9a-f:' }
  - Name: inet_pton
    Takes: int family, const char *text, void *address
    ReplacesBody: true
    Returns: { Number: 0..1 }
    Effects: { Write: address, From: text }
  - Name: inet_aton
    Takes: const char *text, struct in_addr *address
    ReplacesBody: true
    Returns: { Number: 0..1 }
    Effects: { Write: address, From: text }
  - Name: [inet_addr, inet_network]
    Takes: const char *text
    Returns: { Number: any, From: text, Repeatable: true }

  # Name services. Whoever owns an address chooses its name.
  - Name: getnameinfo
    Takes: >-
      const struct sockaddr *address, socklen_t length, char *host, socklen_t host_size, char *service,
      socklen_t service_size, int flags
    Effects:
      - { WriteString: host, Capacity: host_size, Kind: network }
      - { WriteString: service, Capacity: service_size }
  - Name: getaddrinfo
    Takes: const char *host, const char *service, const struct addrinfo *hints, struct addrinfo **list
    Effects: { Write: list, Size: sizeof(pointer) }
  - Name: getifaddrs
    Takes: struct ifaddrs **list
    Effects: { Write: list, Size: sizeof(pointer) }
  - Name: gethostbyaddr
    Takes: const void *address, socklen_t length, int type
    Returns: { Object: any, Kind: network }
    MayFail: true
  - Name: [freeaddrinfo, freeifaddrs, gethostbyname, gethostbyname2, if_nametoindex]
  - Name: [getservbyname, getservbyport, getprotobyname, getprotobynumber, getnetbyname, __cmsg_nxthdr]
  - Name: [res_query, res_search]
    Takes: const char *name, int class, int type, unsigned char *answer, int size
    Returns: { Measure: -1.., Kind: network }
    Effects: { Write: answer, Size: size, Kind: network }
  - Name: b64_pton
    Takes: const char *text, unsigned char *to, size_t size
    ReplacesBody: true
    Returns: { Measure: '-1..size ?? strlen(text)', From: text }
    Effects: { Write: to, Size: size, From: text }
  - Name: b64_ntop
    Takes: const unsigned char *from, size_t length, char *text, size_t size
    ReplacesBody: true
    Returns: { Number: -1..size - 1 }
    Effects:
      - { Read: from, Size: length }
      - { WriteString: text, Capacity: size, From: from, Alphabet: A-Za-z0-9+/= }
  - Name: dn_expand
    Takes: const unsigned char *message, const unsigned char *end, const unsigned char *name, char *text, int size
    Returns: { Measure: -1..256, From: name }
    Effects: { WriteString: text, Capacity: size, From: name }

  # Messages from other processes of this machine
  - Name: msgrcv
    Takes: int queue, void *message, size_t size, long type, int flags
    Returns: { Measure: -1..size, Kind: local-socket }
    Effects: { Write: message + sizeof(pointer), Size: size, Delivered: result, Kind: local-socket }
  - Name: [mq_receive, mq_timedreceive]
    Takes: mqd_t queue, char *buffer, size_t size, unsigned *priority, ...
    Returns: { Measure: -1..size, Kind: local-socket }
    Effects:
      - { Write: buffer, Size: size, Delivered: result, Kind: local-socket }
      - { Write: priority }

# Unlike inet_aton, it accepts nothing but an address.
Validators:
  - { Name: inet_pton, Args: [1], When: nonzero }
