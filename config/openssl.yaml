# OpenSSL, LibreSSL and BoringSSL.
Version: 1

Summaries:
  - Name: SSL_read
    Takes: SSL *connection, void *buffer, int size
    Returns: &count { Measure: -1..size, Input: connection, Kind: network }
    Effects: { Write: buffer, Size: size, Delivered: result, Input: connection, Kind: network, Transformed: true }
  - Name: SSL_peek
    Takes: SSL *connection, void *buffer, int size
    Returns: *count
    Effects: { Write: buffer, Size: size, Delivered: result, Kind: network }
  - Name: [SSL_read_ex, SSL_peek_ex, SSL_read_early_data]
    Takes: SSL *connection, void *buffer, size_t size, size_t *delivered
    Effects:
      - { Write: buffer, Size: size, Kind: network }
      - { Store: delivered, Value: { Measure: 0..size, Kind: network } }
  - Name: SSL_pending
    Takes: const SSL *connection
    Returns: { Measure: 0..16384, Kind: network }
  - Name: SSL_get_servername
    Takes: const SSL *connection, int type
    Returns: { String: 255, Kind: network }
    MayFail: true
  - Name: [SSL_write, BIO_write]
    Takes: void *connection, const void *buffer, int size
    Returns: { Number: -2..size }
    Effects: { Read: buffer, Size: size, Output: connection }
  - Name: SSL_write_ex
    Takes: SSL *connection, const void *buffer, size_t size, size_t *written
    Effects:
      - { Read: buffer, Size: size, Output: connection }
      - { Store: written, Value: { Number: 0..size } }
  - Name: [SSL_new, SSL_free, SSL_set_fd, SSL_accept, SSL_connect, SSL_do_handshake, SSL_shutdown, SSL_get_error]
  - Name: [SSL_CTX_new, SSL_CTX_free, TLS_method, TLS_client_method, TLS_server_method, OPENSSL_init_ssl]

  - Name: BIO_new_file
    Takes: const char *path, const char *mode
    Returns: { Stream: file }
    MayFail: true
  - Name: [BIO_new_fp, BIO_new_fd]
    Takes: handle, int flags
    Returns: { Stream: file, Like: handle }
    MayFail: true
  - Name: BIO_new_socket
    Takes: int fd, int flags
    Returns: { Stream: network, Like: fd }
    MayFail: true
  - Name: BIO_read
    Takes: BIO *bio, void *buffer, int size
    Returns: { Measure: -2..size, Input: bio, Kind: network }
    Effects: { Write: buffer, Size: size, Delivered: result, Input: bio, Kind: network, Transformed: true }
  - Name: BIO_read_ex
    Takes: BIO *bio, void *buffer, size_t size, size_t *delivered
    Effects:
      - { Write: buffer, Size: size, Input: bio, Kind: network, Transformed: true }
      - { Store: delivered, Value: { Measure: 0..size, Input: bio, Kind: network } }
  - Name: [BIO_gets, BIO_get_line]
    Takes: BIO *bio, char *buffer, int size
    Returns: { Measure: -2..size - 1, Input: bio, Kind: network }
    Effects: { WriteString: buffer, Capacity: size, Input: bio, Kind: network, Transformed: true }
  - Name: BIO_puts
    Takes: BIO *bio, const char *text
    Effects: { Read: text, Output: bio }
  - Name: BIO_printf
    Takes: BIO *bio, const char *format, ...
    Effects: { Print: format, Output: bio }
  - Name: BIO_vprintf
    Takes: BIO *bio, const char *format, va_list arguments
    Effects: { Print: format, Output: bio }
  - Name: BIO_snprintf
    Takes: char *buffer, size_t size, const char *format, ...
    Effects: { Print: format, To: buffer, Capacity: size }
  - Name: [BIO_free, BIO_free_all, ERR_get_error, ERR_clear_error, ERR_print_errors_fp, ERR_reason_error_string]

  # Ciphers and encodings hand on what they are given, with up to a block more.
  - Name: [EVP_DecryptUpdate, EVP_EncryptUpdate, EVP_CipherUpdate]
    Takes: EVP_CIPHER_CTX *context, unsigned char *to, int *written, const unsigned char *from, int size
    Effects:
      - { Read: from, Size: size }
      - { Write: to, Size: size, From: from }
      - { Store: written, Value: { Measure: 0..size, From: size } }
  - Name: EVP_EncodeBlock
    Takes: unsigned char *to, const unsigned char *from, int size
    Returns: { Measure: 0.., From: size }
    Effects:
      - { Read: from, Size: size }
      - { WriteString: to, MaxLength: size, From: from, Alphabet: A-Za-z0-9+/= }
  - Name: EVP_DecodeBlock
    Takes: unsigned char *to, const unsigned char *from, int size
    Returns: { Measure: -1..size, From: size }
    Effects:
      - { Read: from, Size: size }
      - { Write: to, Size: 'max(result, 0)', From: from }
  - Name: [EVP_DigestUpdate, HMAC_Update, MD5_Update, SHA1_Update, SHA256_Update, SHA512_Update]
    Takes: void *context, const void *data, size_t size
    ReplacesBody: false
    Effects: { Read: data, Size: size }
  # Nobody can choose a digest, so it is trusted.
  - Name: MD5
    Takes: const unsigned char *data, size_t size, unsigned char *digest
    ReplacesBody: false
    Effects: [{ Read: data, Size: size }, { Write: digest, Size: 16 }]
  - Name: SHA1
    Takes: const unsigned char *data, size_t size, unsigned char *digest
    ReplacesBody: false
    Effects: [{ Read: data, Size: size }, { Write: digest, Size: 20 }]
  - Name: SHA256
    Takes: const unsigned char *data, size_t size, unsigned char *digest
    ReplacesBody: false
    Effects: [{ Read: data, Size: size }, { Write: digest, Size: 32 }]
  - Name: [EVP_DigestFinal, EVP_DigestFinal_ex, HMAC_Final]
    Takes: void *context, unsigned char *digest, unsigned *size
    Effects: [{ Write: digest }, { Store: size, Value: { Number: 0..64 } }]
  - Name: [RAND_bytes, RAND_priv_bytes]
    Takes: unsigned char *buffer, int size
    Effects: { Write: buffer, Size: size }

  # What OPENSSL_malloc and its relatives expand to.
  - Name: CRYPTO_malloc
    Takes: size_t size, const char *file, int line
    Returns: { Allocate: size }
    MayFail: true
  - Name: CRYPTO_zalloc
    Takes: size_t size, const char *file, int line
    Returns: { Allocate: size, Zeroed: true }
    MayFail: true
  - Name: CRYPTO_realloc
    Takes: void *old, size_t size, const char *file, int line
    Returns: { Allocate: size, Keeps: old }
    MayFail: true
  - Name: CRYPTO_strdup
    Takes: const char *s, const char *file, int line
    Returns: { Duplicate: s }
    MayFail: true
  - Name: CRYPTO_free
    Takes: void *block, const char *file, int line
  - Name: CRYPTO_memcmp
    Takes: const void *left, const void *right, size_t count
    Returns: { Compare: [left, right], Limit: count, Bytes: true }
  - Name: OPENSSL_cleanse
    Takes: void *to, size_t count
    Effects: { Fill: to, Byte: 0, Size: count }

Sinks:
  - { Name: BIO_new_file, Args: [0], Checker: PathTraversal }
