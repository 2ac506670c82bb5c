# For a file that declares strings and streams of the C++ library itself, with no bodies, as test suites do.
# Whatever members it gives them, a string is taken to start with a pointer to its text, and a stream with its handle
# and then such a pointer. An argument may be a character, a C string or a string, so both it and its target count.
Version: 1
ReplacesBody: false

Streams:
  - { Name: [cin, wcin], Kind: stdin }

Summaries:
  # Strings
  - Name:
      - basic_string::basic_string
      - string::string
      - basic_string_view::basic_string_view
      - basic_string::operator=
      - string::operator=
      - basic_string::assign
      - string::assign
      - basic_string::clear
      - string::clear
    Scope: 'std::'
    Takes: ..., text
    Returns: this
    Effects: { Store: this, Type: pointer, Value: { String: any, From: [text, '*(char **)text'] } }
  - Name:
      - basic_string::operator+=
      - string::operator+=
      - basic_string::append
      - string::append
      - basic_string::push_back
      - string::push_back
    Scope: 'std::'
    Takes: text, ...
    Returns: this
    Effects: &append
      Store: this
      Type: pointer
      Value: { String: any, From: ['*(char **)this', text, '*(char **)text'] }
  - Name: [basic_string::insert, string::insert]
    Scope: 'std::'
    Takes: position, text, ...
    Returns: this
    Effects: *append
  - Name: [basic_string::replace, string::replace]
    Scope: 'std::'
    Takes: position, count, text, ...
    Returns: this
    Effects: *append
  - Name: [c_str, basic_string::data, string::data, basic_string_view::data, basic_string::begin, string::begin]
    Scope: 'std::'
    Takes: void
    Returns: '*(char **)this'
  - Name: ['basic_string::operator[]', 'string::operator[]']
    Scope: 'std::'
    Takes: size_t index
    Returns: { Inside: '*(char **)this' }
    Effects: { Index: index, Count: 'strlen(*(char **)this) + 1' }
  - Name: [basic_string::at, string::at, basic_string::front, string::front, basic_string::back, string::back]
    Scope: 'std::'
    Returns: { Inside: '*(char **)this' }
  - Name: [basic_string::size, string::size, basic_string::length, string::length, basic_string_view::size]
    Scope: 'std::'
    Returns: strlen(*(char **)this)
  - Name: [basic_string::empty, string::empty]
    Scope: 'std::'
    Returns: strlen(*(char **)this) == 0
  - Name: [basic_string::substr, string::substr, basic_string_view::substr]
    Scope: 'std::'
    Returns: { Number: any, From: '*(char **)this' }
  - Name: [basic_string::~basic_string, string::~string]
    Scope: 'std::'
  - Name: operator+
    Scope: 'std::'
    Takes: const void *left, const void *right
    Returns: { Number: any, From: [left, '*(char **)left', right, '*(char **)right'] }
  - Name: [stoi, stol, stoll, stoul, stoull, stof, stod]
    Scope: 'std::'
    Takes: text, ...
    Returns: { Number: any, From: '*(char **)text' }
  - Name: to_string
    Scope: 'std::'
    Takes: number
    Returns: { Number: any }

  # Streams
  - Name: [basic_ifstream, ifstream, basic_ofstream, ofstream, basic_fstream, fstream]
    Scope: 'std::'
    Effects: { Store: this, Type: pointer, Value: { Stream: file } }
  - Name: [basic_istringstream, istringstream, basic_ostringstream, ostringstream, basic_stringstream, stringstream]
    Scope: 'std::'
    Takes: ..., text
    Effects:
      - { Store: this, Type: long, Value: -1 }
      - { Store: this + sizeof(pointer), Type: pointer, Value: { String: any, From: '*(char **)text' } }
  - Name: str
    Scope: 'std::'
    Takes: void
    Returns: { Number: any, From: '*(char **)(this + sizeof(pointer))' }
  - Name: operator<<
    Scope: 'std::'
    Takes: double number
    Returns: this
  - Name: operator<<
    Scope: 'std::'
    Takes: void *stream, text
    Returns: stream
    Effects:
      Store: stream + sizeof(pointer)
      Type: pointer
      Value: { String: any, From: ['*(char **)(stream + sizeof(pointer))', text, '*(char **)text'] }
  - Name: operator>>
    Scope: 'std::'
    Takes: void *value
    Returns: this
    Effects: { Write: value, Input: '*(void **)this', From: '*(char **)(this + sizeof(pointer))' }
  - Name: [operator>>, getline]
    Scope: 'std::'
    Takes: void *stream, void *value, ...
    Returns: stream
    Effects: { Write: value, Input: '*(void **)stream', From: '*(char **)(stream + sizeof(pointer))' }
  - Name: [basic_istream::getline, istream::getline]
    Scope: 'std::'
    Takes: char *buffer, size_t size, ...
    Returns: this
    Effects:
      { WriteString: buffer, Capacity: size, Input: '*(void **)this', From: '*(char **)(this + sizeof(pointer))' }
  - Name: [basic_istream::read, istream::read]
    Scope: 'std::'
    Takes: char *buffer, size_t size
    Returns: this
    Effects: { Write: buffer, Size: size, Input: '*(void **)this', From: '*(char **)(this + sizeof(pointer))' }
