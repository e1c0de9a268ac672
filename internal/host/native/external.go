package native

import (
	"encoding/binary"
	"fmt"
	"slices"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// driver is a component instance with code in a process, and a way into it.
type driver struct {
	component *model.Component
	container reference.Container
}

// serveExternals serves the threads that are no module's.
func (p *process) serveExternals(c *channel) {
	defer c.socket.Close()
	for {
		in, err := c.read()
		if err == nil {
			err = p.external(in.bytes, nil)
		}
		if err == nil {
			err = c.write(frame{kind: kindExternal})
		}
		if err != nil {
			p.lost(err)
			return
		}
	}
}

// external posts an event through an external interface (Part 4 12), which names a component
// implementation only. It goes to the caller's instance if that is one, or else to all in the domain.
func (p *process) external(payload []byte, caller *model.Component) error {
	var names [2]string
	for i := range names {
		if len(payload) < 4 || uint64(binary.BigEndian.Uint32(payload)) > uint64(len(payload)-4) {
			return fmt.Errorf("%w: an external call without its names", errProtocol)
		}
		end := 4 + binary.BigEndian.Uint32(payload)
		names[i], payload = string(payload[4:end]), payload[end:]
	}
	implementation, operation := names[0], names[1]
	if caller != nil && caller.Implementation.Name != implementation {
		caller = nil
	}
	p.mu.Lock()
	drivers := slices.Clone(p.drivers)
	p.mu.Unlock()
	for _, d := range drivers {
		if d.component.Implementation.Name == implementation && (caller == nil || caller == d.component) {
			d.container.External(operation, decode(externalInputs(d.component.Implementation, operation), payload)...)
		}
	}
	return nil
}

// externalInputs gives the parameters of an external operation, which are those of its receivers.
func externalInputs(component *model.Implementation, operation string) []model.Field {
	for _, link := range component.Links {
		if !slices.ContainsFunc(link.Sources, func(end *model.LinkEnd) bool { return end.External == operation }) {
			continue
		}
		for _, end := range link.Targets {
			if end.Operation != nil {
				return end.Operation.Inputs
			} else if end.ServiceOperation != nil {
				return end.ServiceOperation.Inputs
			}
		}
	}
	return nil
}
