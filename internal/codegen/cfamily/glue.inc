/* After the binding's headers, since <stdint.h> makes macros of some of their names. */
#include "ecoart.h"

enum { ECOART_GLUE_OK = 0, ECOART_GLUE_INVALID_HANDLE = 1 };
enum { ECOART_GLUE_NO_RESOURCE = 0, ECOART_GLUE_FATAL_ERROR = 12 };

/* What a handle's hook holds. */
typedef struct {
  uint32_t access, operation;
} ecoart_hook;

static inline ecoart_head ecoart_head_of(uint32_t kind, uint32_t subject, uint32_t a, uint32_t b) {
  ecoart_head head = {0, 0, 0, 0, 0, 0};
  head.kind = kind;
  head.subject = subject;
  head.a = a;
  head.b = b;
  return head;
}

static inline uint32_t ecoart_clamp(uint32_t count, uint32_t most) { return count < most ? count : most; }

static inline void *ecoart_zeroed(ecoart_channel *channel, size_t size) {
  void *memory = __builtin_calloc(1, size);
  if (!memory) ecoart_crash(channel, ECOART_GLUE_NO_RESOURCE, "out of memory");
  return memory;
}

static inline void ecoart_set_hook(unsigned char *bytes, uint32_t access, uint32_t operation) {
  ecoart_hook hook;
  hook.access = access;
  hook.operation = operation;
  __builtin_memset(bytes, 0, ECOA_VERSIONED_DATA_HANDLE_PRIVATE_SIZE);
  __builtin_memcpy(bytes, &hook, sizeof hook);
}

/* Another operation's handle has no access, since its copy is of another type. */
static inline uint32_t ecoart_access(const unsigned char *bytes, uint32_t operation) {
  ecoart_hook hook;
  __builtin_memcpy(&hook, bytes, sizeof hook);
  return hook.operation == operation ? hook.access : 0;
}

/* Bytes of another size were saved by another build, and mean nothing to this one. */
static inline void ecoart_get_warm(ecoart_channel *channel, const ecoart_head *head, void *zeroed, size_t size) {
  if (head->a == size) ecoart_get_bytes(channel, zeroed, size);
}
