/* One protection domain: a thread for each channel that the platform sends, and last words on a crash. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "private.h"

enum { STACK_SIZE = 64 << 20, GUARD_SIZE = 1 << 20, SIGNAL_STACK_SIZE = 128 << 10, MAX_CAUSE = 512 };

typedef struct {
  uint32_t module;
  int fds[2]; /* the socket, and the mailbox or -1 */
} life;

static __thread uintptr_t stack_top;

/* The platform reads the first report only: a byte of error type, then the cause up to a zero. */
static void report(uint32_t error_type, const char *cause) {
  char words[1 + MAX_CAUSE + 1] = {(char)error_type};
  const size_t size = cause ? strnlen(cause, MAX_CAUSE) : 0;
  if (size > 0) memcpy(words + 1, cause, size);
  while (write(ECOART_CONTROL_FD, words, size + 2) < 0 && errno == EINTR) {
  }
}

void ecoart_crash(ecoart_channel *channel, uint32_t error_type, const char *cause) {
  (void)channel;
  report(error_type, cause);
  _exit(1);
}

/* The address sanitizer calls this before it prints its report and exits. */
void __asan_on_error(void);
void __asan_on_error(void) { report(ECOART_MEMORY_VIOLATION, "the address sanitizer found an error"); }

static void on_signal(int number, siginfo_t *info, void *context) {
  const uintptr_t address = (uintptr_t)info->si_addr;
  (void)context;
  if (number == SIGFPE) ecoart_crash(NULL, ECOART_NUMERICAL_ERROR, "arithmetic error (SIGFPE)");
  if (number == SIGILL) ecoart_crash(NULL, ECOART_ILLEGAL_INSTRUCTION, "illegal instruction (SIGILL)");
  if (address < stack_top && stack_top - address <= STACK_SIZE + GUARD_SIZE)
    ecoart_crash(NULL, ECOART_STACK_OVERFLOW, "a module used up its 64 MiB stack");
  ecoart_crash(NULL, ECOART_MEMORY_VIOLATION, number == SIGBUS ? "bus error (SIGBUS)" : "invalid memory access (SIGSEGV)");
}

static void catch_signals(void) {
  static const int caught[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  for (size_t i = 0; i < sizeof caught / sizeof *caught; i++) sigaction(caught[i], &action, NULL);
  signal(SIGABRT, SIG_DFL);
  signal(SIGPIPE, SIG_IGN);
}

static void spawn(void *(*run)(void *), void *argument) {
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setstacksize(&attributes, STACK_SIZE);
  pthread_attr_setguardsize(&attributes, GUARD_SIZE);
  if (pthread_create(&thread, &attributes, run, argument) != 0) ecoart_crash(NULL, ECOART_UNAVAILABLE, "cannot start a thread");
  pthread_attr_destroy(&attributes);
}

static void *live(void *argument) {
  const life self = *(life *)argument;
  stack_t previous, signal_stack = {.ss_sp = malloc(SIGNAL_STACK_SIZE), .ss_size = SIGNAL_STACK_SIZE};
  free(argument);
  stack_top = (uintptr_t)__builtin_frame_address(0);
  const int replaced = signal_stack.ss_sp && sigaltstack(&signal_stack, &previous) == 0;
  ecoart_channel *channel = ecoart_open(self.fds[0], self.fds[1]);
  ecoart_modules[self.module](channel);
  ecoart_close(channel);
  if (replaced) sigaltstack(&previous, NULL);
  free(signal_stack.ss_sp);
  return NULL;
}

/* Ends the process when the platform is gone, however that went. */
static void *watch_platform(void *unused) {
  struct pollfd control = {.fd = ECOART_CONTROL_FD, .events = POLLHUP};
  while (poll(&control, 1, -1) < 0) {
  }
  _exit(0);
  return unused;
}

/* Runs before the modules' static constructors, which may crash or hang too. */
__attribute__((constructor(101))) static void prepare(void) {
  if (fcntl(ECOART_CONTROL_FD, F_SETFD, FD_CLOEXEC) < 0 || fcntl(ECOART_EXTERNAL_FD, F_SETFD, FD_CLOEXEC) < 0) {
    fputs("this program is a protection domain, which only ecoaconf serve can start\n", stderr);
    _exit(2);
  }
  setvbuf(stdout, NULL, _IOLBF, 0);
  catch_signals();
  spawn(watch_platform, NULL);
}

/* A new life is a position in the table, with its channel attached. */
static int receive_life(life *next) {
  union {
    struct cmsghdr aligned;
    char bytes[CMSG_SPACE(sizeof next->fds)];
  } rights;
  struct iovec data = {&next->module, sizeof next->module};
  struct msghdr message = {.msg_iov = &data, .msg_iovlen = 1, .msg_control = &rights, .msg_controllen = sizeof rights};
  ssize_t size;
  while ((size = recvmsg(ECOART_CONTROL_FD, &message, MSG_WAITALL)) < 0 && errno == EINTR) {
  }
  if (size != sizeof next->module) return 0;
  const struct cmsghdr *attached = CMSG_FIRSTHDR(&message);
  if (!attached || message.msg_flags & MSG_CTRUNC || next->module >= ecoart_module_count)
    ecoart_crash(NULL, ECOART_UNAVAILABLE, "cannot open a module's channel");
  next->fds[1] = -1;
  memcpy(next->fds, CMSG_DATA(attached), attached->cmsg_len - CMSG_LEN(0));
  fcntl(next->fds[0], F_SETFD, FD_CLOEXEC);
  return 1;
}

int main(void) {
  ecoart_elaborate();
  catch_signals(); /* GNAT's run-time library has put in handlers of its own */
  for (;;) {
    life *next = malloc(sizeof *next);
    if (!next || !receive_life(next)) _exit(0);
    spawn(live, next);
  }
}
