/* What a probe keeps in its user context. This file is both C99 and C++98, and the same in every module. */
#if !defined(PROBE_STATE_H)
#define PROBE_STATE_H

#if defined(__cplusplus)
#include "ECOA.hpp"
#define PROBE_ECOA(name) ECOA::name
#else
#include "ECOA.h"
#define PROBE_ECOA(name) ECOA__##name
#endif

typedef PROBE_ECOA(uint32) probe_word;

/* The limits of version 1 of the probe protocol. */
enum {
  PROBE_VERSION = 1,
  PROBE_MAX_VALUES = 128,
  PROBE_MAX_HOOKS = 4,
  PROBE_MAX_HOOK_WORDS = 96,
  PROBE_SLOTS = 4,
  PROBE_FIRST_ENTRIES = 16,
  PROBE_FIRST_VALUES = 16,
  PROBE_MAX_BUFFER = 2048,
  PROBE_WARM_WORDS = 4,
  PROBE_HEAD_WORDS = 14
};

/* A script that waits for an entry point. */
typedef struct {
  probe_word kind, subject, times, count;
  probe_word body[PROBE_MAX_HOOK_WORDS];
} probe_hook;

/* The instructions for the next INITIALIZE or REINITIALIZE, which wait in the warm start context. */
typedef struct {
  probe_word key, count; /* the key tells them from memory that was never zeroed */
  probe_word body[PROBE_MAX_HOOK_WORDS];
} probe_opening;

/* A journal entry that is kept for Replay. */
typedef struct {
  probe_word count;
  probe_word words[PROBE_HEAD_WORDS + PROBE_FIRST_VALUES];
} probe_kept;

typedef struct {
  unsigned char deferred;
  unsigned char slots[PROBE_SLOTS]; /* PROBE_CLOSED, PROBE_OPEN or PROBE_DOUBTFUL */
} probe_operation;

typedef struct {
  probe_word number;     /* of the last entry */
  probe_word serial;     /* of the last script */
  probe_word request_id; /* of the last request received */
  probe_word context;
  probe_word hook_count, kept_count;
  probe_hook hooks[PROBE_MAX_HOOKS];
  probe_kept kept[PROBE_FIRST_ENTRIES];
} probe_state;

#endif
