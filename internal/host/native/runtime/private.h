/* What the runtime's files share. Generated glue sees only ecoart.h. */
#ifndef ECOART_PRIVATE_H
#define ECOART_PRIVATE_H

#include "ecoart.h"

/* The descriptors that the platform leaves open. */
enum { ECOART_CONTROL_FD = 3, ECOART_EXTERNAL_FD = 4 };

/* Values of ECOA:error_type. */
enum {
  ECOART_UNAVAILABLE = 1,
  ECOART_MEMORY_VIOLATION = 2,
  ECOART_NUMERICAL_ERROR = 3,
  ECOART_ILLEGAL_INSTRUCTION = 4,
  ECOART_STACK_OVERFLOW = 5
};

/* The way past the socket for a small frame whose reader is awake. mailbox.go says how it works. */
enum { ECOART_SLOT_SIZE = 16384 - 64 };
typedef struct {
  struct ecoart_slot *in, *out; /* both null where there is no mailbox */
  int lateness, rest;
} ecoart_mailbox;

/* Takes over the descriptor, which may be -1. */
ecoart_mailbox ecoart_mailbox_map(int fd);
void ecoart_mailbox_unmap(ecoart_mailbox *box);
/* Gives 0 if the frame must go through the socket. */
int ecoart_mailbox_post(ecoart_mailbox *box, const unsigned char *frame, size_t size);
/* Gives the next frame, which lasts until the next post, or null if that will come through the socket. */
const unsigned char *ecoart_mailbox_collect(ecoart_mailbox *box);

/* Opens the calling thread's channel, and closes it. */
ecoart_channel *ecoart_open(int fd, int mailbox_fd);
void ecoart_close(ecoart_channel *channel);

/* The generated table. */
extern void (*const ecoart_modules[])(ecoart_channel *);
extern const uint32_t ecoart_module_count;
void ecoart_elaborate(void);

#endif
