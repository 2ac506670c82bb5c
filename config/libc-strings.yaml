# <string.h>, <strings.h> and <wchar.h>, with the GNU, BSD and Annex K additions.
# Projects often carry their own copies of these, which the summaries stand in for.
Version: 1

Summaries:
  # Lengths
  - Name: strlen
    WideName: wcslen
    Takes: const char *s
    NonNull: [s]
    Returns: strlen(s)
  - Name: [strnlen, strnlen_s]
    WideName: [wcsnlen, wcsnlen_s]
    Takes: const char *s, size_t limit
    Returns: min(strlen(s), limit)

  # Copies
  - Name: strcpy
    WideName: wcscpy
    Takes: char *to, const char *from
    NonNull: [to, from]
    Returns: to
    Effects: { CopyString: from, To: to }
  - Name: stpcpy
    WideName: wcpcpy
    Takes: char *to, const char *from
    NonNull: [to, from]
    Returns: to + strlen(from) * sizeof(character)
    Effects: { CopyString: from, To: to }
  - Name: strncpy
    WideName: wcsncpy
    Takes: char *to, const char *from, size_t count
    NonNull: [to, from]
    Returns: to
    Effects: { CopyString: from, To: to, Capacity: count, MayNotTerminate: true }
  - Name: stpncpy
    WideName: wcpncpy
    Takes: char *to, const char *from, size_t count
    NonNull: [to, from]
    Returns: to + min(strlen(from), count) * sizeof(character)
    Effects: { CopyString: from, To: to, Capacity: count, MayNotTerminate: true }
  - Name: [strlcpy, strxfrm]
    WideName: [wcslcpy, wcsxfrm]
    Takes: char *to, const char *from, size_t size
    NonNull: [from]
    Returns: strlen(from)
    Effects: { CopyString: from, To: to, Capacity: size }
  - Name: strcpy_s
    WideName: wcscpy_s
    Takes: char *to, size_t size, const char *from
    Effects: { CopyString: from, To: to, Capacity: size }
  - Name: strncpy_s
    WideName: wcsncpy_s
    Takes: char *to, size_t size, const char *from, size_t count
    Effects: { CopyString: from, To: to, Capacity: size }
  - Name: strcat
    WideName: wcscat
    Takes: char *to, const char *from
    NonNull: [to, from]
    Returns: to
    Effects: { CopyString: from, To: to, Append: true }
  - Name: strncat
    WideName: wcsncat
    Takes: char *to, const char *from, size_t count
    NonNull: [to, from]
    Returns: to
    Effects: { CopyString: from, To: to, Append: true, Limit: count }
  - Name: strlcat
    WideName: wcslcat
    Takes: char *to, const char *from, size_t size
    NonNull: [from]
    Returns: min(strlen(to), size) + strlen(from)
    Effects: { CopyString: from, To: to, Append: true, Capacity: size }
  - Name: strcat_s
    WideName: wcscat_s
    Takes: char *to, size_t size, const char *from
    Effects: { CopyString: from, To: to, Append: true, Capacity: size }
  - Name: strncat_s
    WideName: wcsncat_s
    Takes: char *to, size_t size, const char *from, size_t count
    Effects: { CopyString: from, To: to, Append: true, Capacity: size }
  - Name: [strdup, strdupa]
    WideName: wcsdup
    Takes: const char *s
    NonNull: [s]
    Returns: { Duplicate: s }
    MayFail: true
  - Name: [strndup, strndupa]
    Takes: const char *s, size_t limit
    Returns: { Duplicate: s, Limit: limit }
    MayFail: true

  # Comparisons
  - Name: [strcmp, strcoll, strverscmp]
    WideName: [wcscmp, wcscoll]
    Takes: const char *left, const char *right
    NonNull: [left, right]
    Returns: { Compare: [left, right] }
  - Name: strncmp
    WideName: wcsncmp
    Takes: const char *left, const char *right, size_t count
    Returns: { Compare: [left, right], Limit: count }
  - Name: [strcasecmp, stricmp, strcmpi]
    WideName: [wcscasecmp, wcsicmp]
    Takes: const char *left, const char *right
    NonNull: [left, right]
    Returns: { Compare: [left, right], IgnoreCase: true }
  - Name: [strncasecmp, strnicmp]
    WideName: [wcsncasecmp, wcsnicmp]
    Takes: const char *left, const char *right, size_t count
    Returns: { Compare: [left, right], Limit: count, IgnoreCase: true }
  - Name: fnmatch
    Takes: const char *pattern, const char *s, int flags
    Returns: { Number: -1..2, From: s }

  # Searches
  - Name: [strchr, index]
    WideName: wcschr
    Takes: const char *s, int c
    NonNull: [s]
    Returns: { Search: s, Character: c }
  - Name: [strrchr, rindex]
    WideName: wcsrchr
    Takes: const char *s, int c
    NonNull: [s]
    Returns: { Search: s, Character: c, Last: true }
  - Name: strchrnul
    WideName: wcschrnul
    Takes: const char *s, int c
    NonNull: [s]
    Returns: { Inside: s }
  - Name: strpbrk
    WideName: wcspbrk
    Takes: const char *s, const char *set
    NonNull: [s, set]
    Returns: { Search: s, AnyOf: set }
  - Name: [strstr, strcasestr]
    WideName: [wcsstr, wcswcs]
    Takes: const char *s, const char *needle
    NonNull: [s, needle]
    Returns: { Search: s, Substring: needle }
  - Name: strnstr
    Takes: const char *s, const char *needle, size_t limit
    Returns: { Search: s, Substring: needle, Size: 'min(strlen(s), limit)' }
  - Name: strspn
    WideName: wcsspn
    Takes: const char *s, const char *set
    NonNull: [s, set]
    Returns: { Span: s, Set: set }
  - Name: strcspn
    WideName: wcscspn
    Takes: const char *s, const char *set
    NonNull: [s, set]
    Returns: { Span: s, Set: set, Complement: true }

  # A token counts as a string of its own, so that a check of one says nothing about the next.
  - Name: strtok
    Takes: char *s, const char *separators
    Returns:
      String: strlen(s ?? *(char **)&__strtok_text)
      From: s ?? *(char **)&__strtok_text
    MayFail: true
    Effects: { Store: '&__strtok_text', Type: pointer, Value: { String: strlen(s), From: s }, If: s }
  - Name: [strtok_r, strtok_s]
    WideName: [wcstok, wcstok_s]
    Takes: char *s, const char *separators, char **rest
    Returns: { String: 'strlen(s ?? *rest)', From: 's ?? *rest' }
    MayFail: true
    Effects: { Store: rest, Value: { String: 'strlen(s ?? *rest)', From: 's ?? *rest' } }
  - Name: strsep
    Takes: char **rest, const char *separators
    NonNull: [rest, separators]
    Returns: { String: strlen(*rest), From: '*rest' }
    MayFail: true
    Effects: { Store: rest, Value: { String: strlen(*rest), From: '*rest' } }
  - Name: getsubopt
    Takes: char **rest, char *const *names, char **value
    Returns: { Number: -1.. }
    Effects:
      - { Store: value, Value: { String: strlen(*rest), From: '*rest' } }
      - { Store: rest, Value: { Inside: '*rest' } }

  # These keep the length, and change too little to make text safe.
  - Name: [strlwr, strupr, strrev, strfry]
    WideName: [wcslwr, wcsupr, wcsrev]
    Takes: char *s
    Returns: s

  # The parts of a path. The last has no directories left: see Filters.
  - Name: [basename, __xpg_basename, dirname]
    Takes: char *path
    Returns: { String: 'max(strlen(path), 1)', From: path, Repeatable: true }

  # Messages. A translation is as trusted as its original.
  - Name: gettext
    Takes: const char *message
    Returns: message
  - Name: dgettext
    Takes: const char *domain, const char *message
    Returns: message
  - Name: dcgettext
    Takes: const char *domain, const char *message, int category
    Returns: message
  - Name: ngettext
    Takes: const char *singular, const char *plural, unsigned long count
    Returns: plural
  - Name: [dngettext, dcngettext]
    Takes: const char *domain, const char *singular, const char *plural, unsigned long count, ...
    Returns: plural
  - Name: [strerror, strsignal, gai_strerror, hstrerror]
    Takes: int code
    Returns: { String: 127 }
  - Name: strerror_r
    Takes: int code, char *buffer, size_t size
    Effects: { WriteString: buffer, Capacity: size }
  - Name: strerror_s
    Takes: char *buffer, size_t size, int code
    Effects: { WriteString: buffer, Capacity: size }

  # Regular expressions. A compiled one starts with a pointer to its text. The offsets of a match lie inside the string.
  - Name: regcomp
    Takes: regex_t *compiled, const char *pattern, int flags
    Effects:
      - { Write: compiled }
      - { Store: compiled, Type: pointer, Value: pattern }
  - Name: regexec
    Takes: const regex_t *compiled, const char *s, size_t count, regmatch_t *matches, int flags
    Returns: { Match: s, Pattern: '*(char **)compiled' }
    Effects: { Write: matches, Size: count * 8 }
  - Name: regerror
    Takes: int code, const regex_t *compiled, char *buffer, size_t size
    Effects: { WriteString: buffer, Capacity: size }
  - Name: regfree

  # BSD's visual encoding spends up to four characters on one.
  - Name: strvis
    Takes: char *to, const char *from, int flags
    Returns: { Measure: 0..4 * strlen(from), From: from }
    Effects: { WriteString: to, MaxLength: result, From: from }
  - Name: strunvis
    Takes: char *to, const char *from
    Returns: { Measure: -1..strlen(from), From: from }
    Effects: { WriteString: to, MaxLength: strlen(from), From: from }

Filters:
  - { Name: [basename, __xpg_basename], Args: [-1], Checkers: [PathTraversal] }
