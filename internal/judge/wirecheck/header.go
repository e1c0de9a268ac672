package wirecheck

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Received notes a message that the platform was sent, so that its answers can be paired.
func (c *Checker) Received(m eli.Message) {
	if m.Sequence != 0 {
		c.numbers.add(0, m.Sequence)
	}
	if m.Domain == eli.Service && m.Sequence != 0 {
		c.requests.add(m.ID, m.Sequence)
	}
	if m.Domain != eli.Management {
		return
	}
	if m.Sequence != 0 {
		c.asked.add(m.ID, m.Sequence)
	}
	switch p := readManagement(m); p.Type {
	case eli.DeploymentChangeRequest:
		c.requested = []model.EUID{p.EUID}
	case eli.AvailabilityStatusRequest:
		if c.muddled = c.muddled || len(m.Payload) != 4; p.EUID != eli.All {
			c.enquired.add(0, uint32(p.EUID))
		}
	default:
	}
}

// The checks on the generic header (6.1, 6.1.1).
var (
	HeaderFirst    = checkOf("P6-6.1-01")
	BigEndian      = checkOf("P6-6.1-02")
	Mark           = checkOf("P6-6.1.1-01")
	Version        = checkOf("P6-6.1.1-02")
	Domain         = checkOf("P6-6.1.1-03")
	OwnLogicalID   = checkOf("P6-6.1.1-05")
	ManagementID   = checkOf("P6-6.1.1-06")
	Nanoseconds    = checkOf("P6-6.1.1-08")
	PayloadSize    = checkOf("P6-6.1.1-10")
	UnpairedNumber = checkOf("P6-6.1.1-17")
)

// message judges a whole message and decodes it. It gives nil when there is no header to read.
func (c *Checker) message(to *model.Platform, b []byte) *Message {
	if b == nil {
		return nil
	}
	c.subject = b
	if len(b) < eli.HeaderSize {
		c.check(HeaderFirst, false, atHeader, func() string { return c.raw(to, "too few bytes for a header") })
		return nil
	}
	m, _ := eli.Decode(b) // the header is filled in whatever its defects, each of which is judged here
	m.Payload = b[eli.HeaderSize:]

	c.check(Mark, binary.BigEndian.Uint16(b) == eli.Mark, atMark, func() string { return c.raw(to, "a wrong mark") })
	c.check(Version, b[2]>>4 == eli.Version, atVersion, func() string { return c.raw(to, "version %d", b[2]>>4) })
	c.check(Domain, m.Domain <= eli.Service, atDomain, func() string { return c.raw(to, "domain %d", uint8(m.Domain)) })
	c.check(Nanoseconds, m.Nanoseconds < uint32(time.Second), atNanoseconds, func() string { return c.raw(to, "nanoseconds %d", m.Nanoseconds) })
	c.logicalID(to, m.Platform)
	c.payloadSize(to, &m)
	if m.Domain == eli.Management {
		if !defined(m.ID) && defined(bits.ReverseBytes32(m.ID)) {
			c.check(BigEndian, false, atID, func() string { return c.raw(to, "a little-endian message ID") })
			m.ID = bits.ReverseBytes32(m.ID)
		}
		c.check(ManagementID, defined(m.ID), atID, func() string { return c.raw(to, "management ID %d", m.ID) })
	}

	read := c.recording.message()
	*read = c.Read(m, true)
	came := func() string { return fmt.Sprintf("to %s, %v", to.Name, read) }
	switch m.Domain {
	case eli.Management:
		c.management(read, came)
	case eli.Service:
		c.service(to, read, came)
	}
	return read
}

func defined(id uint32) bool {
	return id >= uint32(eli.PlatformStatus) && id <= uint32(eli.DeploymentChangeRequestAck)
}

// raw words a defect of a message that cannot be shown decoded.
func (c *Checker) raw(to *model.Platform, format string, values ...any) string {
	return fmt.Sprintf("to %s, %s: %s", to.Name, fmt.Sprintf(format, values...), excerpt(c.subject))
}

func (c *Checker) payloadSize(to *model.Platform, m *eli.Message) {
	switch size := uint32(len(m.Payload)); {
	case m.PayloadSize == size:
		c.held(PayloadSize)
		if size != 0 {
			c.held(HeaderFirst)
			c.held(BigEndian)
		}
	case bits.ReverseBytes32(m.PayloadSize) == size:
		c.check(BigEndian, false, atSize, func() string { return c.raw(to, "a little-endian payload size") })
	case size != 0 && m.Sequence == size:
		c.check(HeaderFirst, false, atSequence, func() string { return c.raw(to, "the payload size in the place of the sequence number") })
		m.Sequence = m.PayloadSize
	default:
		c.check(PayloadSize, false, atSize, func() string { return c.raw(to, "a payload of %d bytes declared as %d", size, m.PayloadSize) })
	}
}

func (c *Checker) logicalID(to *model.Platform, id uint8) {
	if c.ownID == nil {
		declared, ok := c.logicalIDs[c.platform.Name]
		if !ok {
			declared = id
		}
		c.ownID = &declared
	}
	for _, other := range c.project.Platforms {
		// A recording shows the others' IDs, so its reader compares them.
		if c.recording == nil && other != c.platform && other.Binding != nil && c.LogicalID(other) == id {
			c.check(OwnLogicalID, false, atLogicalID, func() string {
				return c.raw(to, "%s's logical platform ID (if the system numbers them otherwise, set logicalIds), %d", other.Name, id)
			})
			return
		}
	}
	c.check(OwnLogicalID, id == *c.ownID, atLogicalID, func() string {
		return c.raw(to, "in place of %d, logical platform ID %d", *c.ownID, id)
	})
}

// unpaired judges a sequence number that must be 0 unless it repeats that of the given management request.
func (c *Checker) unpaired(m *Message, answers eli.MessageType, came func() string) {
	if m.Sequence == 0 || !c.asked.has(uint32(answers), m.Sequence) {
		c.checkAnswer(m, UnpairedNumber, m.Sequence == 0, atSequence, came)
	}
}
