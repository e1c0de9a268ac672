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

/* Opens the calling thread's channel, and closes it. */
ecoart_channel *ecoart_open(int fd);
void ecoart_close(ecoart_channel *channel);

/* The generated table. */
extern void (*const ecoart_modules[])(ecoart_channel *);
extern const uint32_t ecoart_module_count;
void ecoart_elaborate(void);

#endif
