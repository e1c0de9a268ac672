// Package eli encodes and decodes the messages of the ECOA Logical Interface (Part 6 6.1).
// It does no I/O, and trusts no length that it reads.
package eli

import (
	"encoding/binary"
	"fmt"
	"time"
)

// Fixed values of the generic message header (Part 6 Table 2).
const (
	HeaderSize = 24
	Mark       = 0xEC0A
	Version    = 1
)

// The header is big endian:
//
//	    0               1               2               3
//	   +---------------+---------------+-------+-------+---------------+
//	 0 |           ECOA mark           |version|domain |  platform ID  |
//	   +-------------------------------+-------+-------+---------------+
//	 4 |                              ID                               |
//	 8 |                      timestamp, seconds                       |
//	12 |                    timestamp, nanoseconds                     |
//	16 |                         payload size                          |
//	20 |                        sequence number                        |
//	   +---------------------------------------------------------------+
const (
	versionOffset     = 2
	platformOffset    = 3
	idOffset          = 4
	secondsOffset     = 8
	nanosecondsOffset = 12
	sizeOffset        = 16
	sequenceOffset    = 20

	domainMask     = 0x0F
	maxNanoseconds = 999_999_999
)

// Domain says what a message's ID stands for.
type Domain uint8

// The domains. 2 to 15 are reserved.
const (
	Management Domain = iota
	Service
)

// String names the domain.
func (d Domain) String() string {
	switch d {
	case Management:
		return "management"
	case Service:
		return "service"
	default:
		return fmt.Sprintf("reserved domain %d", uint8(d))
	}
}

// Header is the generic message header, less its mark and version.
type Header struct {
	Domain      Domain
	Platform    uint8  // the sender's logical platform ID
	ID          uint32 // a MessageType, or the EUID of a service operation
	Seconds     uint32
	Nanoseconds uint32
	PayloadSize uint32
	Sequence    uint32 // pairs a reply with its request; 0 when unused
}

// Time gives the timestamp.
func (h Header) Time() time.Time { return time.Unix(int64(h.Seconds), int64(h.Nanoseconds)) }

// SetTime sets the timestamp. The field holds the years 1970 to 2106, and wraps outside them.
func (h *Header) SetTime(t time.Time) {
	h.Seconds, h.Nanoseconds = uint32(t.Unix()), uint32(t.Nanosecond())
}

// Message is one whole ELI message.
type Message struct {
	Header
	Payload []byte
}

// Append encodes m after dst, with the size of m.Payload in place of m.PayloadSize.
// It checks nothing, so that a tester can build reserved values.
func (m Message) Append(dst []byte) []byte {
	dst = binary.BigEndian.AppendUint16(dst, Mark)
	dst = append(dst, Version<<4|byte(m.Domain)&domainMask, m.Platform)
	for _, word := range [...]uint32{m.ID, m.Seconds, m.Nanoseconds, uint32(len(m.Payload)), m.Sequence} {
		dst = binary.BigEndian.AppendUint32(dst, word)
	}
	return append(dst, m.Payload...)
}

// Decode reads one message, whose payload shares memory with b. The error is an *Error for
// the first defect. When b holds a whole header, the message is filled in even on error.
func Decode(b []byte) (Message, error) {
	if len(b) < HeaderSize {
		return Message{}, defect(len(b), "header", ErrTruncated, "%d of %d bytes", len(b), HeaderSize)
	}
	m := Message{
		Header: Header{
			Domain:      Domain(b[versionOffset] & domainMask),
			Platform:    b[platformOffset],
			ID:          binary.BigEndian.Uint32(b[idOffset:]),
			Seconds:     binary.BigEndian.Uint32(b[secondsOffset:]),
			Nanoseconds: binary.BigEndian.Uint32(b[nanosecondsOffset:]),
			PayloadSize: binary.BigEndian.Uint32(b[sizeOffset:]),
			Sequence:    binary.BigEndian.Uint32(b[sequenceOffset:]),
		},
		Payload: b[HeaderSize:],
	}
	mark, version := binary.BigEndian.Uint16(b), b[versionOffset]>>4
	switch {
	case mark != Mark:
		return m, defect(0, "mark", ErrMark, "0x%04X", mark)
	case version != Version:
		return m, defect(versionOffset, "version", ErrVersion, "%d", version)
	case m.Domain > Service:
		return m, defect(versionOffset, "domain", ErrReservedDomain, "%d", uint8(m.Domain))
	case m.Domain == Management && !MessageType(m.ID).defined():
		return m, undefinedType(m.ID)
	case m.Nanoseconds > maxNanoseconds:
		return m, defect(nanosecondsOffset, "nanoseconds", ErrReservedNanoseconds, "%d", m.Nanoseconds)
	case uint64(m.PayloadSize) != uint64(len(m.Payload)):
		return m, defect(sizeOffset, "payload size", ErrPayloadSize, "%d declared, %d present", m.PayloadSize, len(m.Payload))
	}
	return m, nil
}
