// Multiplies by 10 and passes the number on. 200 makes it throw.
#include "InCpp.hpp"

#include <stdexcept>

namespace InCpp {

extern "C" Module *InCpp__new_instance(Container *container) { return new Module(container); }

Module::Module(Container *container) : warm_start(), container(container), user() {}

void Module::INITIALIZE__received() {}
void Module::START__received() {}
void Module::STOP__received() {}
void Module::SHUTDOWN__received() {}
void Module::REINITIALIZE__received() {}

void Module::take__received(const ECOA::uint32 n) {
  if (n == 200) throw std::runtime_error("thrown on request");
  container->give__send(n < 100 ? n * 10 : n);
}

}
