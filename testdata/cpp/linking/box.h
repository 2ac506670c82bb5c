template <class T> struct Box {
  T value;
  void use();
};

template <class T> void put(T value);
template <> void put(const char *value);

extern "C" const char *read_setting(void);
