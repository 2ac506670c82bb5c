# Character classes, and conversions between text, numbers, byte orders and encodings.
Version: 1

Summaries:
  # The classes of the "C" locale. Other locales add only characters above 127, which no shell, path or query
  # gives a meaning.
  - { Name: [isalnum, iswalnum], Takes: int c, Returns: { Test: c, In: 0-9A-Za-z } }
  - { Name: [isalpha, iswalpha], Takes: int c, Returns: { Test: c, In: A-Za-z } }
  - { Name: [isascii, iswascii], Takes: int c, Returns: { Test: c, In: "\0-\x7f" } }
  - { Name: [isblank, iswblank], Takes: int c, Returns: { Test: c, In: "\t " } }
  - { Name: [iscntrl, iswcntrl], Takes: int c, Returns: { Test: c, In: "\0-\x1f\x7f" } }
  - { Name: [isdigit, iswdigit], Takes: int c, Returns: { Test: c, In: 0-9 } }
  - { Name: [isgraph, iswgraph], Takes: int c, Returns: { Test: c, In: '!-~' } }
  - { Name: [islower, iswlower], Takes: int c, Returns: { Test: c, In: a-z } }
  - { Name: [isprint, iswprint], Takes: int c, Returns: { Test: c, In: ' -~' } }
  - { Name: [ispunct, iswpunct], Takes: int c, Returns: { Test: c, In: '!-/:-@[-`{-~' } }
  - { Name: [isspace, iswspace], Takes: int c, Returns: { Test: c, In: "\t-\r " } }
  - { Name: [isupper, iswupper], Takes: int c, Returns: { Test: c, In: A-Z } }
  - { Name: [isxdigit, iswxdigit], Takes: int c, Returns: { Test: c, In: 0-9A-Fa-f } }
  - { Name: [tolower, towlower], Takes: int c, Returns: { Shift: c, In: A-Z, By: 32 } }
  - { Name: [toupper, towupper], Takes: int c, Returns: { Shift: c, In: a-z, By: -32 } }
  - { Name: toascii, Takes: int c, Returns: { Number: 0..127, From: c, Repeatable: true } }
  - { Name: wcwidth, Takes: wchar_t c, Returns: { Number: -1..2, From: c, Repeatable: true } }
  - WideName: wcswidth
    Takes: const wchar_t *s, size_t limit
    Returns: { Measure: '-1..2 * min(strlen(s), limit)', From: s }
  - Name: [iswctype, wctype, wctrans]
  - Name: __ctype_get_mb_cur_max
    Returns: { Number: 1..16 }

  # Text to numbers
  - Name: [atoi, atol, atoll, atof]
    WideName: [_wtoi, _wtol, _wtoll, _wtof]
    Takes: const char *s
    NonNull: [s]
    Returns: { Number: any, From: s, Repeatable: true }
  - Name: [strtol, strtoll, strtoul, strtoull, strtoq, strtouq, strtoimax, strtoumax, _strtoi64, _strtoui64]
    WideName: [wcstol, wcstoll, wcstoul, wcstoull, wcstoimax, wcstoumax]
    Takes: const char *s, char **end, int base
    NonNull: [s]
    Returns: { Number: any, From: [s, base], Repeatable: true }
    Effects: { Store: end, Value: &after-number { Inside: s, Past: "-+.0-9A-Za-z \t-\r" } }
  - Name: [strtod, strtof, strtold]
    WideName: [wcstod, wcstof, wcstold]
    Takes: const char *s, char **end
    NonNull: [s]
    Returns: { Number: any, From: s, Repeatable: true }
    Effects: { Store: end, Value: *after-number }
  - Name: [strtol_l, strtoll_l, strtoul_l, strtoull_l, strtod_l, strtof_l, strtold_l]
    Takes: const char *s, char **end, ...
    Returns: { Number: any, From: s }
    Effects: { Store: end, Value: *after-number }
  # On an error it gives 0, which callers do not use.
  - Name: strtonum
    Takes: const char *s, long long low, long long high, const char **error
    Returns: { Number: low..high, From: s }
    Effects: { Write: error, Size: sizeof(pointer) }

  # Numbers to text
  - Name: [itoa, ltoa, ultoa]
    Takes: long value, char *buffer, int base
    ReplacesBody: false
    Returns: buffer
    Effects: { WriteString: buffer, From: value, MaxLength: 11, Alphabet: -0-9a-z }
  - Name: gcvt
    Takes: double value, int digits, char *buffer
    Returns: buffer
    Effects: { WriteString: buffer, From: value, MaxLength: digits + 7, Alphabet: -+.0-9aefin }

  # Integer arithmetic
  - Name: [abs, labs, llabs, imaxabs]
    Takes: int value
    Returns: max(value, -value)
  - Name: abs
    Takes: double value
    Returns: { Number: any, From: value }
  - Name: [ffs, __builtin_popcount]
    Takes: int value
    Returns: { Number: 0..32, From: value, Repeatable: true }
  - Name: [ffsl, ffsll, __builtin_popcountl, __builtin_popcountll]
    Takes: long value
    Returns: { Number: 0..64, From: value, Repeatable: true }

  # Byte order
  - Name: [htons, ntohs, htobe16, be16toh]
    Takes: uint16_t value
    Returns: { ByteOrder: value, Size: 2, Endian: big }
  - Name: [htole16, le16toh]
    Takes: uint16_t value
    Returns: { ByteOrder: value, Size: 2, Endian: little }
  - Name: [__bswap_16, __builtin_bswap16, _byteswap_ushort, _OSSwapInt16]
    Takes: uint16_t value
    Returns: { ByteOrder: value, Size: 2, Endian: reversed }
  - Name: [htonl, ntohl, htobe32, be32toh]
    Takes: uint32_t value
    Returns: { ByteOrder: value, Size: 4, Endian: big }
  - Name: [htole32, le32toh]
    Takes: uint32_t value
    Returns: { ByteOrder: value, Size: 4, Endian: little }
  - Name: [__bswap_32, __builtin_bswap32, _byteswap_ulong, _OSSwapInt32]
    Takes: uint32_t value
    Returns: { ByteOrder: value, Size: 4, Endian: reversed }
  - Name: [htonll, ntohll, htobe64, be64toh]
    Takes: uint64_t value
    Returns: { ByteOrder: value, Size: 8, Endian: big }
  - Name: [htole64, le64toh]
    Takes: uint64_t value
    Returns: { ByteOrder: value, Size: 8, Endian: little }
  - Name: [__bswap_64, __builtin_bswap64, _byteswap_uint64, _OSSwapInt64]
    Takes: uint64_t value
    Returns: { ByteOrder: value, Size: 8, Endian: reversed }

  # Multibyte and wide characters
  - Name: mblen
    Takes: const char *s, size_t size
    Returns: { Measure: '-1..min(size, 16)', From: s }
  - Name: mbtowc
    Takes: wchar_t *c, const char *s, size_t size
    Returns: { Measure: '-1..min(size, 16)', From: s }
    Effects: { Write: c, From: s }
  # Their errors are the largest values of size_t, so no one range holds the result.
  - Name: [mbrtowc, mbrtoc16, mbrtoc32]
    Takes: wchar_t *c, const char *s, size_t size, mbstate_t *state
    Effects: { Write: c, From: s }
  - Name: [mbrlen, mbsinit]
  - Name: wctomb
    Takes: char *s, wchar_t c
    Returns: { Measure: -1..6, From: c }
    Effects: { Write: s, Size: 'max(result, 1)', From: c }
  - Name: [wcrtomb, c16rtomb, c32rtomb]
    Takes: char *s, wchar_t c, mbstate_t *state
    Effects: { Write: s, Size: 1, From: c }
  - Name: [btowc, wctob]
    Takes: int c
    Returns: { Number: any, From: c }
  # Without a buffer these count the characters.
  - WideName: mbstowcs
    Takes: wchar_t *to, const char *from, size_t count
    Returns: { Number: '0..count ?? 0x7fffffff' }
    Effects: { WriteString: to, Capacity: count, From: from }
  - Name: wcstombs
    Takes: char *to, const wchar_t *from, size_t size
    Returns: { Number: '0..size ?? 0x7fffffff' }
    Effects: { WriteString: to, Capacity: size, From: from }
  - WideName: mbsrtowcs
    Takes: wchar_t *to, const char **from, size_t count, mbstate_t *state
    Returns: { Number: '0..count ?? 0x7fffffff' }
    Effects: { WriteString: to, Capacity: count, From: '*from' }
  - Name: wcsrtombs
    Takes: char *to, const wchar_t **from, size_t size, mbstate_t *state
    Returns: { Number: '0..size ?? 0x7fffffff' }
    Effects: { WriteString: to, Capacity: size, From: '*from' }
  - Name: [iconv, libiconv]
    Takes: iconv_t converter, char **from, size_t *from_left, char **to, size_t *to_left
    Effects:
      - { Write: '*to', Size: '*to_left', From: '*from', If: from }
      - { Store: to, Value: { Inside: '*to', Size: '*to_left' }, If: to }
      - { Store: to_left, Value: { Number: 0..*to_left }, If: to }
      - { Store: from, Value: { Inside: '*from', Size: '*from_left' }, If: from }
      - { Store: from_left, Value: { Number: 0..*from_left }, If: from }
  - Name: [iconv_open, iconv_close, libiconv_open, libiconv_close]
  - Name: [setlocale, newlocale, uselocale, duplocale, freelocale, localeconv, nl_langinfo]
  - Name: [textdomain, bindtextdomain, bind_textdomain_codeset, catopen, catclose]
  - Name: catgets
    Takes: nl_catd catalog, int set, int number, const char *message
    Returns: message
