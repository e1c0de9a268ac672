/* A frame is seven big-endian words (the payload's length, then the head) and the payload. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "private.h"

enum { HEAD_SIZE = 28, MAX_PAYLOAD = 256 << 20, RETURNED = 0 };

typedef struct {
  unsigned char *bytes;
  size_t size, capacity;
} buffer;

typedef struct copy {
  struct copy *next;
  uint32_t access;
  void *data;
} copy;

struct ecoart_channel {
  int fd, in_entry;
  ecoart_mailbox mailbox;
  buffer in, out;
  size_t taken; /* of in */
  copy *copies;
  const void *warm;
  buffer warm_sent;
};

static __thread ecoart_channel *own;
static ecoart_channel external = {.fd = ECOART_EXTERNAL_FD};
static pthread_mutex_t external_mutex = PTHREAD_MUTEX_INITIALIZER;

static void *need(void *memory) {
  if (!memory) ecoart_crash(NULL, ECOART_UNAVAILABLE, "out of memory");
  return memory;
}

static void reserve(buffer *b, size_t size) {
  if (size <= b->capacity) return;
  b->capacity = 2 * size + 4096;
  b->bytes = need(realloc(b->bytes, b->capacity));
}

static void store(unsigned char *to, uint64_t value, size_t size) {
  for (; size > 0; value >>= 8) to[--size] = (unsigned char)value;
}

static uint64_t load(const unsigned char *from, size_t size) {
  uint64_t value = 0;
  while (size-- > 0) value = value << 8 | *from++;
  return value;
}

/* Makes room for size more bytes of payload. */
static unsigned char *extend(ecoart_channel *channel, size_t size) {
  buffer *out = &channel->out;
  if (size > MAX_PAYLOAD - out->size) ecoart_crash(channel, ECOART_UNAVAILABLE, "a container call holds more than 256 MiB");
  reserve(out, HEAD_SIZE + out->size + size);
  out->size += size;
  return out->bytes + HEAD_SIZE + out->size - size;
}

static int send_frame(ecoart_channel *channel, const ecoart_head *head) {
  buffer *out = &channel->out;
  const uint32_t words[] = {(uint32_t)out->size, head->kind, head->subject, head->a, head->b, head->seconds, head->nanoseconds};
  const size_t size = HEAD_SIZE + out->size;
  reserve(out, size);
  out->size = 0;
  for (size_t i = 0; i < HEAD_SIZE / 4; i++) store(out->bytes + 4 * i, words[i], 4);
  if (ecoart_mailbox_post(&channel->mailbox, out->bytes, size)) return 1;
  for (size_t sent = 0; sent < size;) {
    ssize_t n = write(channel->fd, out->bytes + sent, size - sent);
    if (n < 0 && errno != EINTR) return 0;
    if (n > 0) sent += (size_t)n;
  }
  return 1;
}

/* The two sides take turns, so a read never brings a part of the next frame. */
static int read_frame(int fd, buffer *in) {
  in->size = 0;
  for (size_t size = HEAD_SIZE; in->size < size;) {
    reserve(in, size);
    ssize_t n = read(fd, in->bytes + in->size, in->capacity - in->size);
    if (n == 0 || (n < 0 && errno != EINTR)) return 0;
    if (n > 0) in->size += (size_t)n;
    if (in->size >= HEAD_SIZE) size = HEAD_SIZE + (size_t)load(in->bytes, 4);
  }
  return 1;
}

static int receive_frame(ecoart_channel *channel, ecoart_head *head) {
  buffer *in = &channel->in;
  const unsigned char *posted = ecoart_mailbox_collect(&channel->mailbox);
  if (posted) {
    in->size = HEAD_SIZE + (size_t)load(posted, 4);
    reserve(in, in->size);
    memcpy(in->bytes, posted, in->size);
  } else if (!read_frame(channel->fd, in)) {
    return 0;
  }
  channel->taken = 4;
  head->kind = ecoart_get32(channel);
  head->subject = ecoart_get32(channel);
  head->a = ecoart_get32(channel);
  head->b = ecoart_get32(channel);
  head->seconds = ecoart_get32(channel);
  head->nanoseconds = ecoart_get32(channel);
  return 1;
}

void ecoart_watch_warm(ecoart_channel *channel, const void *context, size_t size) {
  if (size == 0) return;
  reserve(&channel->warm_sent, size);
  memcpy(channel->warm_sent.bytes, context, size);
  channel->warm = context;
  channel->warm_sent.size = size;
}

/* The frame holds the warm start context if that has changed. */
static int send_return(ecoart_channel *channel) {
  static const ecoart_head returned = {.kind = RETURNED};
  buffer *sent = &channel->warm_sent;
  channel->out.size = 0;
  if (channel->warm && memcmp(sent->bytes, channel->warm, sent->size) != 0) {
    memcpy(sent->bytes, channel->warm, sent->size);
    ecoart_put_bytes(channel, sent->bytes, sent->size);
  }
  return send_frame(channel, &returned);
}

int ecoart_next(ecoart_channel *channel, ecoart_head *head) {
  channel->in_entry = (!channel->in_entry || send_return(channel)) && receive_frame(channel, head);
  return channel->in_entry;
}

void ecoart_call(ecoart_channel *channel, ecoart_head *head) {
  if (channel != &external && (channel != own || !channel->in_entry))
    ecoart_crash(channel, ECOART_UNAVAILABLE, "a container operation was called outside the module's entry points");
  /* A save replaces the platform's live context too, so the next change is measured from it. */
  if (head->kind == ECOART_SAVE_WARM) ecoart_watch_warm(channel, channel->warm, channel->warm_sent.size);
  if (!send_frame(channel, head) || !receive_frame(channel, head))
    ecoart_crash(channel, ECOART_UNAVAILABLE, "a module lost its channel to the platform");
}

void ecoart_put8(ecoart_channel *channel, uint8_t value) { store(extend(channel, 1), value, 1); }
void ecoart_put16(ecoart_channel *channel, uint16_t value) { store(extend(channel, 2), value, 2); }
void ecoart_put32(ecoart_channel *channel, uint32_t value) { store(extend(channel, 4), value, 4); }
void ecoart_put64(ecoart_channel *channel, uint64_t value) { store(extend(channel, 8), value, 8); }

void ecoart_put_float(ecoart_channel *channel, float value) {
  uint32_t bits;
  memcpy(&bits, &value, sizeof bits);
  ecoart_put32(channel, bits);
}

void ecoart_put_double(ecoart_channel *channel, double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  ecoart_put64(channel, bits);
}

void ecoart_put_bytes(ecoart_channel *channel, const void *bytes, size_t size) {
  if (size > 0) memcpy(extend(channel, size), bytes, size);
}

void ecoart_get_bytes(ecoart_channel *channel, void *bytes, size_t size) {
  const size_t left = channel->in.size - channel->taken, present = size < left ? size : left;
  if (present > 0) memcpy(bytes, channel->in.bytes + channel->taken, present);
  if (size > present) memset((unsigned char *)bytes + present, 0, size - present);
  channel->taken += present;
}

static uint64_t get(ecoart_channel *channel, size_t size) {
  unsigned char bytes[8];
  ecoart_get_bytes(channel, bytes, size);
  return load(bytes, size);
}

uint8_t ecoart_get8(ecoart_channel *channel) { return (uint8_t)get(channel, 1); }
uint16_t ecoart_get16(ecoart_channel *channel) { return (uint16_t)get(channel, 2); }
uint32_t ecoart_get32(ecoart_channel *channel) { return (uint32_t)get(channel, 4); }
uint64_t ecoart_get64(ecoart_channel *channel) { return get(channel, 8); }

float ecoart_get_float(ecoart_channel *channel) {
  const uint32_t bits = ecoart_get32(channel);
  float value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

double ecoart_get_double(ecoart_channel *channel) {
  const uint64_t bits = ecoart_get64(channel);
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static copy **place_of(ecoart_channel *channel, uint32_t access) {
  copy **place = &channel->copies;
  while (*place && (*place)->access != access) place = &(*place)->next;
  return place;
}

void *ecoart_copy_new(ecoart_channel *channel, uint32_t access, size_t size) {
  ecoart_copy_free(channel, access);
  copy *made = need(malloc(sizeof *made));
  *made = (copy){channel->copies, access, need(calloc(1, size ? size : 1))};
  channel->copies = made;
  return made->data;
}

void *ecoart_copy_find(ecoart_channel *channel, uint32_t access) {
  const copy *found = *place_of(channel, access);
  return found ? found->data : NULL;
}

void ecoart_copy_free(ecoart_channel *channel, uint32_t access) {
  copy **place = place_of(channel, access), *found = *place;
  if (!found) return;
  *place = found->next;
  free(found->data);
  free(found);
}

/* An entry point uses its own channel, which tells the platform the component instance. */
ecoart_channel *ecoart_external_lock(void) {
  if (own && own->in_entry) return own;
  pthread_mutex_lock(&external_mutex);
  return &external;
}

void ecoart_external_unlock(void) {
  if (!(own && own->in_entry)) pthread_mutex_unlock(&external_mutex);
}

ecoart_channel *ecoart_open(int fd, int mailbox_fd) {
  own = need(calloc(1, sizeof *own));
  own->fd = fd;
  own->mailbox = ecoart_mailbox_map(mailbox_fd);
  return own;
}

void ecoart_close(ecoart_channel *channel) {
  own = NULL;
  while (channel->copies) ecoart_copy_free(channel, channel->copies->access);
  close(channel->fd);
  ecoart_mailbox_unmap(&channel->mailbox);
  free(channel->in.bytes);
  free(channel->out.bytes);
  free(channel->warm_sent.bytes);
  free(channel);
}
