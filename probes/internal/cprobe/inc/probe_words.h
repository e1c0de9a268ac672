/* Journal entries, instructions, and values as words. This file is both C99 and C++98, and the same in
 * every module. It is part of a module's body, which includes it once, after defining probe_self. */

/* A container call reads PROBE_CALL(name)(PROBE_AND arguments), or PROBE_CALL(name)(PROBE_ALONE).
 * PROBE_REF passes an output or a compound input. */
#if defined(__cplusplus)
#define PROBE_AND
#define PROBE_ALONE
#define PROBE_REF(value) (value)
#define PROBE_NULL_HANDLES 0
#else
#define PROBE_AND p->host,
#define PROBE_ALONE p->host
#define PROBE_REF(value) (&(value))
#define PROBE_NULL_HANDLES 1
#endif

#define PROBE_NONE 0xFFFFFFFFu
#define PROBE_UNKNOWN_ASSET 0xFFFFFFF0u

/* The kinds of entry point, then of instruction. */
enum {
  PROBE_LIFECYCLE = 1, PROBE_SCRIPT, PROBE_EVENT, PROBE_REQUEST, PROBE_RESPONSE, PROBE_UPDATED,
  PROBE_LIFECYCLE_NOTIFICATION, PROBE_AVAILABILITY_CHANGED, PROBE_PROVIDER_CHANGED, PROBE_MODULE_ERROR,
  PROBE_FAULT, PROBE_DONE, PROBE_REJECTED,

  PROBE_MARK = 32, PROBE_RESET, PROBE_ON, PROBE_HOLD, PROBE_REPLAY, PROBE_SEND, PROBE_REQUEST_SYNC,
  PROBE_REQUEST_ASYNC, PROBE_RESPOND, PROBE_DEFER, PROBE_GET_READ, PROBE_RELEASE_READ, PROBE_GET_WRITE,
  PROBE_CANCEL_WRITE, PROBE_PUBLISH_WRITE, PROBE_PEEK, PROBE_POKE, PROBE_COMMAND, PROBE_STATE,
  PROBE_SET_AVAILABILITY, PROBE_GET_AVAILABILITY, PROBE_PROPERTY, PROBE_LOG, PROBE_TIME, PROBE_RESOLUTION,
  PROBE_READ_PINFO, PROBE_WRITE_PINFO, PROBE_SEEK_PINFO, PROBE_SET_CONTEXT, PROBE_SET_WARM, PROBE_SAVE_WARM,
  PROBE_CONTEXTS, PROBE_RECOVERY, PROBE_EXTERNAL, PROBE_KEEP
};

enum { PROBE_INITIALIZE, PROBE_START, PROBE_STOP, PROBE_SHUTDOWN, PROBE_REINITIALIZE };

/* The values of ECOA:return_status and ECOA:seek_whence_type that the probe itself needs. */
enum { PROBE_OK = 0, PROBE_INVALID_HANDLE = 1, PROBE_DATA_NOT_INITIALIZED = 2, PROBE_SEEK_CUR = 1 };

/* A slot is doubtful when the call that should have ended its access failed. */
enum { PROBE_CLOSED, PROBE_OPEN, PROBE_DOUBTFUL };

typedef struct {
  probe_word seconds, nanoseconds;
} probe_instant;

typedef struct {
  probe_word kind, subject, status, id;
  probe_instant at, end, stamp;
  probe_word count, checksum;
  probe_word values[PROBE_MAX_VALUES];
} probe_entry;

typedef struct {
  probe_word kind, subject, a, b, count;
  const probe_word *values;
  probe_word taken; /* how many words have been built into values */
} probe_instruction;

#define PROBE_STAMP(e, time) ((e)->stamp.seconds = (time).seconds, (e)->stamp.nanoseconds = (time).nanoseconds)

static inline probe_word probe_min(probe_word a, probe_word b) { return a < b ? a : b; }

static inline void probe_put(probe_entry *e, probe_word word) {
  if (e->count < PROBE_MAX_VALUES) {
    e->values[e->count] = word;
  }
  e->count++;
  e->checksum = 31u * e->checksum + word;
}

static inline probe_word probe_take(probe_instruction *in) {
  probe_word n = in->taken++;
  return n < in->count ? in->values[n] : n % 251u;
}

static inline void probe_put_float(probe_entry *e, PROBE_ECOA(float32) value) {
  probe_word bits;
  memcpy(&bits, &value, sizeof bits);
  probe_put(e, bits);
}

static inline PROBE_ECOA(float32) probe_take_float(probe_instruction *in) {
  probe_word bits = probe_take(in);
  PROBE_ECOA(float32) value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

/* Which half of a double64 comes first in memory. 64-bit integers are optional, so none is used. */
static inline int probe_high_half(void) {
  PROBE_ECOA(double64) one = 1.0;
  probe_word halves[2];
  memcpy(halves, &one, sizeof halves);
  return halves[0] == 0;
}

static inline void probe_put_double(probe_entry *e, PROBE_ECOA(double64) value) {
  probe_word halves[2];
  memcpy(halves, &value, sizeof halves);
  probe_put(e, halves[probe_high_half()]);
  probe_put(e, halves[1 - probe_high_half()]);
}

static inline PROBE_ECOA(double64) probe_take_double(probe_instruction *in) {
  probe_word halves[2];
  PROBE_ECOA(double64) value;
  halves[probe_high_half()] = probe_take(in);
  halves[1 - probe_high_half()] = probe_take(in);
  memcpy(&value, halves, sizeof value);
  return value;
}

#if defined(ECOA_64BIT_SUPPORT)
static inline void probe_put_long(probe_entry *e, PROBE_ECOA(uint64) value) {
  probe_put(e, (probe_word)(value >> 32));
  probe_put(e, (probe_word)value);
}

static inline PROBE_ECOA(uint64) probe_take_long(probe_instruction *in) {
  PROBE_ECOA(uint64) high = probe_take(in);
  return high << 32 | probe_take(in);
}
#endif

/* Notes a handle, and tells whether its data may be read. */
static inline int probe_show(probe_entry *e, const void *data, const PROBE_ECOA(timestamp) *stamp) {
  e->id = data != 0;
  PROBE_STAMP(e, *stamp);
  return data != 0 && (e->status == PROBE_OK || e->status == PROBE_DATA_NOT_INITIALIZED || e->kind == PROBE_UPDATED);
}

/* Gives a handle a timestamp that shows if a get leaves it untouched. */
static inline void probe_spoil(PROBE_ECOA(timestamp) *stamp) {
  stamp->seconds = 1;
  stamp->nanoseconds = 1;
}

/* Fills the buffer for a PINFO call, and gives what to pass. */
static inline PROBE_ECOA(byte) *probe_buffer(probe_self *p, probe_instruction *in) {
  probe_word i;
  for (i = 0; i < in->a; i++) {
    p->user->scratch.buffer[i] = (PROBE_ECOA(byte))probe_take(in);
  }
  return in->b == 0 ? p->user->scratch.buffer : 0;
}

static inline PROBE_ECOA(seek_whence_type) probe_whence(const probe_instruction *in) {
  PROBE_ECOA(seek_whence_type) whence;
  whence = in->b;
  return whence;
}
