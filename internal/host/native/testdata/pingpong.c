/* Prints the median nanoseconds of a round trip between two processes over a Unix socket. */
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

#include "trio/0-Types/inc/median.h"

static uint32_t trip(void *socket, uint32_t n) {
  const int fd = *(int *)socket;
  return write(fd, &n, sizeof n) == sizeof n && read(fd, &n, sizeof n) == sizeof n ? n : 0;
}

int main(int count, char **arguments) {
  int ends[2];
  if (count != 2 || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) return 1;
  if (fork() == 0) {
    close(ends[0]);
    for (uint32_t n; read(ends[1], &n, sizeof n) == sizeof n;) {
      n++;
      if (write(ends[1], &n, sizeof n) != sizeof n) return 1;
    }
    return 0;
  }
  close(ends[1]);
  printf("%u", median_trip(trip, &ends[0], atoi(arguments[1])));
  return 0;
}
