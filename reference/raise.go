package reference

import (
	"runtime"
	"strings"
)

func (c *container) Log(level LogLevel, text string) {
	c.lock()
	defer c.unlock()
	if c.retired || level > LogFatal {
		return
	}
	m := c.module
	m.writeLog(level, text)
	supervisor := m == m.component.supervisor
	switch {
	case level == LogError && supervisor:
		m.fault(FaultError, "%.256s", text)
	case level == LogError:
		m.component.notify(ModuleError{Instance: m.declared.Instance.Name})
	case level == LogFatal:
		if supervisor || m.isFaultHandler() {
			c.platform.logOnly = false // a handler can die only once, so this starts no loop
			m.fault(FaultFatalError, "%.256s", text)
		}
		m.fail()
	}
}

// crash treats an entry point that did not return as a fatal error that the container detected.
func (m *module) crash(cause any) {
	m.fault(errorTypeOf(cause), "an entry point did not return: %v", cause)
	m.fail()
}

// errorTypeOf goes by the text, since the runtime exports no types for these errors.
func errorTypeOf(cause any) ErrorType {
	if err, ok := cause.(runtime.Error); ok {
		switch text := err.Error(); {
		case strings.Contains(text, "divide"), strings.Contains(text, "floating point"), strings.Contains(text, "overflow"):
			return FaultNumericalError
		case strings.Contains(text, "nil "), strings.Contains(text, "out of range"), strings.Contains(text, "memory address"):
			return FaultMemoryViolation
		}
	}
	return FaultFatalError
}

// fail is the infrastructure's response to a fatal error (Part 4 Table 5).
func (m *module) fail() {
	p := m.platform
	if m.isFaultHandler() && len(p.handlers) == 1 {
		p.shutDownAll()
		return
	}
	if m != m.component.supervisor {
		m.component.notify(ModuleError{Instance: m.declared.Instance.Name, Fatal: true})
	}
	p.shutDown([]*module{m})
}
