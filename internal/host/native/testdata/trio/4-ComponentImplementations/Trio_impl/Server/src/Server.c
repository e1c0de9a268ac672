/* Answers with the next number. */
#include "Server.h"

void Server__INITIALIZE__received(Server__context *context) {}
void Server__START__received(Server__context *context) {}
void Server__STOP__received(Server__context *context) {}
void Server__SHUTDOWN__received(Server__context *context) {}
void Server__REINITIALIZE__received(Server__context *context) {}

void Server__ask__request_received(Server__context *context, const ECOA__uint32 ID, const ECOA__uint32 n) {
  Server_container__ask__response_send(context, ID, n + 1);
}
