/* A thread's side of its mailbox. The layout, the states and the times are those of mailbox.go. */
#define _GNU_SOURCE
#include <sched.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "private.h"

enum { SHUT, WATCHED, FULL };
enum { WATCH_NANOSECONDS = 50000, LATE_NANOSECONDS = 500000, LATE_WEIGHT = 16, REST_TURNS = 2048 };

struct ecoart_slot {
  uint32_t state;
  unsigned char padding[60], frame[ECOART_SLOT_SIZE];
};

static int64_t now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}

static uint32_t state_of(struct ecoart_slot *slot) { return __atomic_load_n(&slot->state, __ATOMIC_SEQ_CST); }

static int end_watch(struct ecoart_slot *slot, uint32_t state) {
  uint32_t watched = WATCHED;
  return __atomic_compare_exchange_n(&slot->state, &watched, state, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
}

ecoart_mailbox ecoart_mailbox_map(int fd) {
  if (fd < 0) return (ecoart_mailbox){0};
  struct ecoart_slot *slots = mmap(NULL, 2 * sizeof *slots, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  if (slots == MAP_FAILED) ecoart_crash(NULL, ECOART_UNAVAILABLE, "cannot map a module's mailbox");
  close(fd);
  return (ecoart_mailbox){.in = &slots[0], .out = &slots[1]};
}

void ecoart_mailbox_unmap(ecoart_mailbox *box) {
  if (box->in) munmap(box->in, 2 * sizeof *box->in);
}

int ecoart_mailbox_post(ecoart_mailbox *box, const unsigned char *frame, size_t size) {
  if (!box->in) return 0;
  __atomic_store_n(&box->in->state, box->rest > 0 ? SHUT : WATCHED, __ATOMIC_SEQ_CST);
  if (box->rest > 0) box->rest--;
  if (size > ECOART_SLOT_SIZE || state_of(box->out) != WATCHED) {
    end_watch(box->out, SHUT);
    return 0;
  }
  memcpy(box->out->frame, frame, size);
  return end_watch(box->out, FULL);
}

static int64_t watch(struct ecoart_slot *slot) {
  for (const int64_t start = now();;) {
    sched_yield();
    const int64_t waited = now() - start;
    if (state_of(slot) != WATCHED || (waited > WATCH_NANOSECONDS && end_watch(slot, SHUT))) return waited;
  }
}

static void note(ecoart_mailbox *box, int64_t waited) {
  if (waited < LATE_NANOSECONDS) {
    if (box->lateness > 0) box->lateness--;
  } else if (box->lateness < 3 * LATE_WEIGHT) {
    box->lateness += LATE_WEIGHT;
  } else {
    box->rest = REST_TURNS;
  }
}

const unsigned char *ecoart_mailbox_collect(ecoart_mailbox *box) {
  if (!box->in) return NULL;
  if (state_of(box->in) == WATCHED) note(box, watch(box->in));
  return state_of(box->in) == FULL ? box->in->frame : NULL;
}
