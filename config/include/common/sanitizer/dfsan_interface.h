/* DataFlowSanitizer's interface, both the older one with described labels and today's with bit masks. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Wider than the sanitizer's, because the analysis has no small limit on the number of labels. */
typedef uint32_t dfsan_label;
typedef uint32_t dfsan_origin;

struct dfsan_label_info {
  dfsan_label l1;
  dfsan_label l2;
  const char *desc;
  void *userdata;
};

dfsan_label dfsan_union(dfsan_label left, dfsan_label right);
void dfsan_set_label(dfsan_label label, void *address, size_t size);
void dfsan_add_label(dfsan_label label, void *address, size_t size);
dfsan_label dfsan_get_label(long data);
dfsan_label dfsan_read_label(const void *address, size_t size);
int dfsan_has_label(dfsan_label label, dfsan_label element);

dfsan_label dfsan_create_label(const char *description, void *userdata);
dfsan_label dfsan_has_label_with_desc(dfsan_label label, const char *description);
const struct dfsan_label_info *dfsan_get_label_info(dfsan_label label);
size_t dfsan_get_label_count(void);

/* These act only at run time. They are declared so that programs which call them need no change. */
typedef void (*dfsan_write_callback_t)(int descriptor, const void *buffer, size_t count);
typedef void (*dfsan_conditional_callback_t)(dfsan_label label, dfsan_origin origin);
typedef void (*dfsan_reaches_function_callback_t)(dfsan_label label, dfsan_origin origin, const char *file,
                                                  unsigned line, const char *function);
void dfsan_set_write_callback(dfsan_write_callback_t callback);
void dfsan_set_conditional_callback(dfsan_conditional_callback_t callback);
void dfsan_set_reaches_function_callback(dfsan_reaches_function_callback_t callback);
dfsan_label dfsan_get_labels_in_signal_conditional(void);
dfsan_label dfsan_get_labels_in_signal_reaches_function(void);
dfsan_origin dfsan_get_origin(long data);
dfsan_origin dfsan_get_init_origin(const void *address);
dfsan_origin dfsan_read_origin_of_first_taint(const void *address, size_t size);
int dfsan_get_track_origins(void);
void dfsan_print_origin_trace(const void *address, const char *description);
size_t dfsan_sprint_origin_trace(const void *address, const char *description, char *buffer, size_t size);
void dfsan_dump_labels(int descriptor);
void dfsan_flush(void);

#ifdef __cplusplus
}

template <class T> void dfsan_set_label(dfsan_label label, T &data) {
  dfsan_set_label(label, (void *)&data, sizeof(T));
}
#endif
