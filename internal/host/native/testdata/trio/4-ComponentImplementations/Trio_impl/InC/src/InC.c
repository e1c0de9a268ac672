/* Adds 1 and passes the number on. Numbers from 100 to 199 are orders. */
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "InC.h"
#include "Trio_impl_External_Interface.h"

/* From the runtime: no operation of this project is large enough to reach its limit. */
struct ecoart_channel *ecoart_external_lock(void);
void ecoart_put_bytes(struct ecoart_channel *channel, const void *bytes, size_t size);

static int descend(volatile char *above) {
  volatile char frame[4096];
  frame[0] = above ? above[0] : 0;
  return descend(frame) + 1;
}

static void *drive(void *unused) {
  Trio_impl__tell(77);
  return unused;
}

void InC__INITIALIZE__received(InC__context *context) {}
void InC__START__received(InC__context *context) {}
void InC__STOP__received(InC__context *context) {}
void InC__SHUTDOWN__received(InC__context *context) {}
void InC__REINITIALIZE__received(InC__context *context) {}

void InC__take__received(InC__context *context, const ECOA__uint32 n) {
  pthread_t driver;
  switch (n) {
  case 100: Trio_impl__tell(getpid()); break;
  case 101: *(volatile int *)(size_t)n = 1; break;
  case 102: descend(NULL); break;
  case 103: raise(SIGFPE); break;
  case 104: raise(SIGILL); break;
  case 105: exit(3);
  case 106: abort();
  case 107:
    Trio_impl__tell(getpid());
    for (;;) pause();
  case 108:
    pthread_create(&driver, NULL, drive, NULL);
    pthread_join(driver, NULL);
    break;
  case 109: Trio_impl__tell(++context->warm_start.unused); break;
  case 110: InC_container__save_warm_start_context(context); break;
  case 111: ((volatile char *)malloc(8))[n - 103] = 1; break;
  case 112: ecoart_put_bytes(ecoart_external_lock(), "", (256 << 20) + 1); break;
  default: InC_container__give__send(context, n < 100 ? n + 1 : n);
  }
}
