/* The one way in which the benchmark times a round trip, of modules and of the bare socket alike. */
#include <stdint.h>
#include <stdlib.h>
#include <time.h>

static int ascending(const void *a, const void *b) { return (*(const uint32_t *)a > *(const uint32_t *)b) - (*(const uint32_t *)a < *(const uint32_t *)b); }

/* Gives the median time of a trip in nanoseconds. Each trip must bring back the next number. */
static uint32_t median_trip(uint32_t (*trip)(void *, uint32_t), void *way, uint32_t times) {
  uint32_t *took = calloc(times, sizeof *took);
  for (uint32_t n = 0; n < times; n++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    if (trip(way, n) != n + 1) abort();
    clock_gettime(CLOCK_MONOTONIC, &end);
    took[n] = (end.tv_sec - start.tv_sec) * 1000000000 + end.tv_nsec - start.tv_nsec;
  }
  qsort(took, times, sizeof *took, ascending);
  const uint32_t median = took[times / 2];
  free(took);
  return median;
}
