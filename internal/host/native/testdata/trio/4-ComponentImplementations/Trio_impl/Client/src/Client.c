/* Times synchronous requests to the server in its own protection domain (0), or in another (1). */
#include "Client.h"
#include "median.h"

void Client__INITIALIZE__received(Client__context *context) {}
void Client__START__received(Client__context *context) {}
void Client__STOP__received(Client__context *context) {}
void Client__SHUTDOWN__received(Client__context *context) {}
void Client__REINITIALIZE__received(Client__context *context) {}

static uint32_t near(void *context, uint32_t n) {
  ECOA__uint32 next = 0;
  Client_container__askNear__request_sync(context, n, &next);
  return next;
}

static uint32_t far(void *context, uint32_t n) {
  ECOA__uint32 next = 0;
  Client_container__askFar__request_sync(context, n, &next);
  return next;
}

void Client__measure__received(Client__context *context, const ECOA__uint32 server, const ECOA__uint32 times) {
  Client_container__give__send(context, median_trip(server ? far : near, context, times));
}
