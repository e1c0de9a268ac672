package wirecheck

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Message is an ELI message, decoded as far as it can be.
type Message struct {
	eli.Message
	// Content is set for a management message. Its Type is 0 for any other.
	Content eli.ManagementPayload
	// Operation and Fields are set for a service message with a known EUID.
	Operation *model.WireOperation
	Fields    []model.Field
	// Unprompted is set, in a recording only, for a message that is wrong unless it answers
	// something that the recording lacks.
	Unprompted *Unprompted
	// Malformed says that a service message's payload does not fit its operation.
	Malformed bool

	route *route
	names *Checker
}

// Read decodes a message that travels to the checked platform, or from it.
func (c *Checker) Read(m eli.Message, fromPlatform bool) Message {
	read := Message{Message: m, names: c}
	switch m.Domain {
	case eli.Management:
		read.Content = readManagement(m)
	case eli.Service:
		op := c.operations[model.EUID(m.ID)]
		if op == nil {
			break
		}
		read.route, read.Operation, read.Fields = op, op.WireOperation, op.Operation.Inputs
		if op.Operation.Mechanism == model.RequestResponse && c.provides(op) == fromPlatform {
			read.Fields = op.Operation.Outputs
		}
	}
	return read
}

// readManagement takes what a payload holds even where its form is wrong.
func readManagement(m eli.Message) eli.ManagementPayload {
	word := func(i int) uint32 {
		if len(m.Payload) < 4*i+4 {
			return 0
		}
		return binary.BigEndian.Uint32(m.Payload[4*i:])
	}
	p := eli.ManagementPayload{Type: eli.MessageType(m.ID)}
	switch p.Type {
	case eli.PlatformStatus:
		p.Up, p.EUID = word(0) != 0, model.EUID(word(1))
	case eli.AvailabilityStatus:
		for i := 1; 4*i+8 <= len(m.Payload); i += 2 {
			p.Services = append(p.Services, eli.ServiceState{EUID: model.EUID(word(i)), Available: word(i+1) != 0})
		}
	case eli.DeploymentChangeRequestAck:
		p.Agree = word(0) != 0
	default:
		p.EUID = model.EUID(word(0))
	}
	return p
}

func (c *Checker) provides(op *route) bool { return op.provider == c.platform }

// Name gives an EUID with its key in the ID map, where it has one.
func (c *Checker) Name(id model.EUID) string {
	number := fmt.Sprintf("%#x", uint32(id))
	if op := c.operations[id]; op != nil {
		return number + " " + op.Key
	}
	if service := c.services[id]; service != nil {
		return number + " " + service.Key()
	}
	for key, value := range c.project.IDs {
		if value == id {
			return number + " " + key
		}
	}
	return number
}

// String gives the message on one line, in the project's names.
func (m Message) String() string {
	text := m.body()
	if m.Sequence != 0 {
		text += fmt.Sprintf(", sequence %#x", m.Sequence)
	}
	return text
}

func (m Message) body() string {
	c, p := m.names, m.Content
	switch {
	case m.Operation != nil && len(m.Payload) == 0:
		return c.Name(m.Operation.EUID) + " with no payload"
	case m.Operation != nil:
		return fmt.Sprintf("%s(%s)", c.Name(m.Operation.EUID), eli.FormatPayload(m.Fields, m.Payload))
	case m.Domain == eli.Service:
		return fmt.Sprintf("service message %#x of %d bytes", m.ID, len(m.Payload))
	case m.Domain != eli.Management || p.Type < eli.PlatformStatus || p.Type > eli.DeploymentChangeRequestAck:
		return fmt.Sprintf("message %#x of domain %d, payload %s", m.ID, m.Domain, excerpt(m.Payload))
	case !slices.Equal(p.Append(nil), m.Payload):
		return fmt.Sprintf("%v, payload %s", p.Type, excerpt(m.Payload))
	}
	switch p.Type {
	case eli.PlatformStatus:
		return fmt.Sprintf("%v %s, deployment %s", p.Type, pick(p.Up, "UP", "DOWN"), c.Name(p.EUID))
	case eli.PlatformStatusRequest:
		return p.Type.String()
	case eli.AvailabilityStatus:
		var states []string
		for _, s := range p.Services[:min(len(p.Services), 12)] {
			states = append(states, c.Name(s.EUID)+pick(s.Available, " AVAILABLE", " UNAVAILABLE"))
		}
		return fmt.Sprintf("%v of %d [%s]", p.Type, len(p.Services), strings.Join(states, ", "))
	case eli.DeploymentChangeRequestAck:
		return fmt.Sprintf("%v %s", p.Type, pick(p.Agree, "AGREE", "DISAGREE"))
	default:
		return fmt.Sprintf("%v %s", p.Type, pick(p.EUID == eli.All, "0xffffffff (all)", c.Name(p.EUID)))
	}
}

func pick(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}
