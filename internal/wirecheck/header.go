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
		c.asked.add(question{m.Domain, m.ID, m.Sequence})
		c.asked.add(question{sequence: m.Sequence})
	}
	switch p := c.Read(m, false).Content; p.Type {
	case eli.DeploymentChangeRequest:
		c.requested = []model.EUID{p.EUID}
	case eli.AvailabilityStatusRequest:
		if p.EUID != eli.All {
			c.asked.add(aboutService(p.EUID))
		}
	default:
	}
}

// message judges a whole message and decodes it. It gives nil when there is no header to read.
func (c *Checker) message(to *model.Platform, b []byte) *Message {
	if b == nil {
		return nil
	}
	raw := func(defect string, values ...uint32) func() string {
		return func() string {
			for _, v := range values {
				defect += fmt.Sprintf(" %d", v)
			}
			return fmt.Sprintf("to %s, %s: %s", to.Name, defect, excerpt(b))
		}
	}
	if len(b) < eli.HeaderSize {
		c.check("P6-6.1-01", false, raw("too few bytes for a header"))
		return nil
	}
	m, _ := eli.Decode(b) // the header is filled in whatever its defects, each of which is judged here
	m.Payload = b[eli.HeaderSize:]
	size := uint32(len(m.Payload))

	c.check("P6-6.1.1-01", binary.BigEndian.Uint16(b) == eli.Mark, raw("a wrong mark"))
	c.check("P6-6.1.1-02", b[2]>>4 == eli.Version, raw("version", uint32(b[2]>>4)))
	c.check("P6-6.1.1-03", m.Domain <= eli.Service, raw("domain", uint32(m.Domain)))
	c.check("P6-6.1.1-08", m.Nanoseconds < uint32(time.Second), raw("nanoseconds", m.Nanoseconds))
	c.logicalID(m.Platform, raw)

	switch {
	case m.PayloadSize == size:
		c.check("P6-6.1.1-10", true, nil)
		if size != 0 {
			c.check("P6-6.1-01", true, nil)
			c.check("P6-6.1-02", true, nil)
		}
	case bits.ReverseBytes32(m.PayloadSize) == size:
		c.check("P6-6.1-02", false, raw("a little-endian payload size"))
	case size != 0 && m.Sequence == size:
		c.check("P6-6.1-01", false, raw("the payload size in the place of the sequence number"))
		m.Sequence = m.PayloadSize
	default:
		c.check("P6-6.1.1-10", false, raw(fmt.Sprintf("a payload of %d bytes declared as", size), m.PayloadSize))
	}
	if m.Domain == eli.Management {
		if !defined(m.ID) && defined(bits.ReverseBytes32(m.ID)) {
			c.check("P6-6.1-02", false, raw("a little-endian message ID"))
			m.ID = bits.ReverseBytes32(m.ID)
		}
		c.check("P6-6.1.1-06", defined(m.ID), raw("management ID", m.ID))
	}

	read := c.Read(m, true)
	came := func() string { return fmt.Sprintf("to %s, %v", to.Name, read) }
	switch m.Domain {
	case eli.Management:
		c.management(read, came)
	case eli.Service:
		c.service(to, read, came)
	}
	return &read
}

func defined(id uint32) bool {
	return id >= uint32(eli.PlatformStatus) && id <= uint32(eli.DeploymentChangeRequestAck)
}

func (c *Checker) logicalID(id uint8, raw func(string, ...uint32) func() string) {
	const requirement = "P6-6.1.1-05"
	if c.ownID == nil {
		declared, ok := c.logicalIDs[c.platform.Name]
		if !ok {
			declared = id
		}
		c.ownID = &declared
	}
	for _, other := range c.project.Platforms {
		if other != c.platform && other.Binding != nil && c.LogicalID(other) == id {
			c.check(requirement, false, raw(other.Name+"'s logical platform ID (if the system numbers them otherwise, set logicalIds),", uint32(id)))
			return
		}
	}
	c.check(requirement, id == *c.ownID, func() string {
		return raw(fmt.Sprintf("in place of %d, logical platform ID", *c.ownID), uint32(id))()
	})
}

// unpaired judges a sequence number that must be 0 unless it repeats that of the given management request.
func (c *Checker) unpaired(m Message, answers eli.MessageType, came func() string) {
	paired := answers != 0 && c.asked.has(question{eli.Management, uint32(answers), m.Sequence})
	if !paired {
		c.check("P6-6.1.1-17", m.Sequence == 0, came)
	}
}
