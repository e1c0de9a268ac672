/* A stand-in for the native runtime. On a thread of its own it gives the module Echo the frames in its
 * arguments ("kind,subject,a,payload in hex"), prints each call, and answers it with the last payload. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ecoart.h"

void adainit(void);
void ecoart_serve_Echo(ecoart_channel *);

static char **frames, payload[4096], put[4096];
static const char *unread;
static void *copies[8];

int ecoart_next(ecoart_channel *c, ecoart_head *head) {
  if (!*++frames) return 0;
  *head = (ecoart_head){0};
  payload[0] = 0;
  sscanf(*frames, "%u,%u,%u,%4095s", &head->kind, &head->subject, &head->a, payload);
  unread = payload;
  return 1;
}

void ecoart_call(ecoart_channel *c, ecoart_head *head) {
  printf("%u,%u,%u,%s\n", head->kind, head->subject, head->a, put);
  put[0] = 0;
  unread = payload;
  *head = (ecoart_head){.a = 7};
}

void ecoart_put8(ecoart_channel *c, uint8_t value) { sprintf(put + strlen(put), "%02x", value); }

uint8_t ecoart_get8(ecoart_channel *c) {
  unsigned value = 0;
  if (sscanf(unread, "%2x", &value) == 1) unread += 2;
  return (uint8_t)value;
}

void ecoart_put_bytes(ecoart_channel *c, const void *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) ecoart_put8(c, ((const uint8_t *)bytes)[i]);
}

void ecoart_get_bytes(ecoart_channel *c, void *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) ((uint8_t *)bytes)[i] = ecoart_get8(c);
}

void ecoart_watch_warm(ecoart_channel *c, const void *context, size_t size) { (void)c, (void)context, (void)size; }

/* Reals keep the order of their bytes, since the module only passes them on. */
void ecoart_put_float(ecoart_channel *c, float value) { ecoart_put_bytes(c, &value, 4); }
void ecoart_put_double(ecoart_channel *c, double value) { ecoart_put_bytes(c, &value, 8); }
float ecoart_get_float(ecoart_channel *c) { float value; ecoart_get_bytes(c, &value, 4); return value; }
double ecoart_get_double(ecoart_channel *c) { double value; ecoart_get_bytes(c, &value, 8); return value; }

void *ecoart_copy_new(ecoart_channel *c, uint32_t access, size_t size) { return copies[access] = calloc(1, size); }
void *ecoart_copy_find(ecoart_channel *c, uint32_t access) { return copies[access]; }
void ecoart_copy_free(ecoart_channel *c, uint32_t access) { free(copies[access]); copies[access] = NULL; }
ecoart_channel *ecoart_external_lock(void) { return NULL; }
void ecoart_external_unlock(void) {}

void ecoart_crash(ecoart_channel *c, uint32_t error_type, const char *cause) {
  printf("crash %u\n", error_type);
  exit(0);
}

static void *live(void *unused) {
  ecoart_serve_Echo(NULL);
  return unused;
}

int main(int argc, char **argv) {
  pthread_t thread;
  frames = argv;
  adainit();
  return pthread_create(&thread, NULL, live, NULL) || pthread_join(thread, NULL);
}
