// Package native builds modules written in C, C++ and Ada, and runs them on the reference platform
// in a child process for each protection domain. It only marshals: every rule is the platform's.
package native

import (
	"errors"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// Host runs a program's modules for one platform.
type Host struct {
	program    *Program
	deadline   time.Duration
	output     io.Writer
	lastAccess atomic.Uint32

	mu        sync.Mutex
	processes map[*reference.Domain]*process
	closed    bool
}

// NewHost starts no process until a module is initialized. An entry point may spend deadline in its
// own code, or any time if that is 0. What modules print goes to output, from several goroutines.
func NewHost(program *Program, deadline time.Duration, output io.Writer) *Host {
	return &Host{program: program, deadline: deadline, output: output, processes: map[*reference.Domain]*process{}}
}

// Install puts the program's modules in a reference.Config's, in place of any Go code for them.
func (h *Host) Install(modules map[string]reference.Factory) {
	for position, unit := range h.program.Units {
		other := modules[unit.Module.Name]
		if other == nil {
			other = reference.StandIn
		}
		modules[unit.Module.Name] = func(m *model.Module) reference.Module {
			if m.Component.Implementation.Name != unit.Component.Name {
				return other(m)
			}
			return &life{host: h, module: m, position: uint32(position), accesses: map[uint32]reference.DataHandle{}}
		}
	}
}

// Close returns when all processes have ended. Call it after Platform.Stop.
func (h *Host) Close() {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.closed = true
	for _, p := range h.processes {
		p.kill()
	}
	for _, p := range h.processes {
		<-p.exited
	}
}

func (h *Host) processOf(domain *reference.Domain) (*process, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.closed || ended(domain) {
		return nil, errors.New("the protection domain has been shut down")
	}
	if p := h.processes[domain]; p != nil {
		return p, nil
	}
	// A new process may need the devices and ports that an old one holds.
	for old, p := range h.processes {
		if ended(old) {
			<-p.exited
			delete(h.processes, old)
		}
	}
	p, err := startProcess(h.program.Path, domain, h.output)
	if err == nil {
		h.processes[domain] = p
	}
	return p, err
}

func ended(domain *reference.Domain) bool {
	select {
	case <-domain.Ended():
		return true
	default:
		return false
	}
}
