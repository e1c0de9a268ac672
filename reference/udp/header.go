// Package udp carries ELI messages over UDP (Part 6 Annex A): the UDP binding header,
// fragments, channel counters and sockets.
package udp

import (
	"encoding/binary"
	"errors"
	"fmt"
	"iter"
)

// Sizes in bytes (Part 6 A.2.1). A datagram holds a header and one fragment.
const (
	HeaderSize  = 4
	MaxFragment = 65503
	MaxDatagram = HeaderSize + MaxFragment
)

// The header is big endian (Part 6 A.4):
//
//	 0               1               2               3
//	+---+---+-------+---------------+---------------+---------------+
//	|ver|prt|platfrm|  channel ID   |        channel counter        |
//	+---+---+-------+---------------+---------------+---------------+
const (
	versionShift = 6
	partShift    = 4
	partMask     = 0x03
	platformMask = 0x0F

	platformCount = 16
	channelCount  = 256
)

// Defects of a UDP binding header.
var (
	ErrTruncated       = errors.New("shorter than the UDP binding header")
	ErrReservedVersion = errors.New("reserved UDP binding version")
)

// Part says which piece of an ELI message a datagram holds.
type Part uint8

// The message parts (Part 6 Table 9). Whole is the standard's "begin and end".
const (
	Begin Part = iota
	Middle
	End
	Whole
)

// String gives the standard's name.
func (p Part) String() string {
	if p > Whole {
		return fmt.Sprintf("part %d", uint8(p))
	}
	return [...]string{"begin", "middle", "end", "begin and end"}[p]
}

// Header is the UDP binding header.
type Header struct {
	Version  uint8 // 0; 1 to 3 are reserved
	Part     Part
	Platform uint8 // 0 to 15
	Channel  uint8
	Counter  uint16
}

// Append encodes h after dst. It cuts each field to its width and checks nothing,
// so that a tester can build reserved values.
func (h Header) Append(dst []byte) []byte {
	dst = append(dst, h.Version<<versionShift|byte(h.Part)&partMask<<partShift|h.Platform&platformMask, h.Channel)
	return binary.BigEndian.AppendUint16(dst, h.Counter)
}

// DecodeHeader splits a datagram into its header and its fragment, which shares memory with it.
// Both are given even with ErrReservedVersion.
func DecodeHeader(datagram []byte) (Header, []byte, error) {
	if len(datagram) < HeaderSize {
		return Header{}, nil, fmt.Errorf("%w: %d of %d bytes", ErrTruncated, len(datagram), HeaderSize)
	}
	h := Header{
		Version:  datagram[0] >> versionShift,
		Part:     Part(datagram[0] >> partShift & partMask),
		Platform: datagram[0] & platformMask,
		Channel:  datagram[1],
		Counter:  binary.BigEndian.Uint16(datagram[2:]),
	}
	if h.Version != 0 {
		return h, datagram[HeaderSize:], fmt.Errorf("%w: %d", ErrReservedVersion, h.Version)
	}
	return h, datagram[HeaderSize:], nil
}

// sender is what a counter and a partial message belong to (Part 6 A.2.3).
type sender struct{ platform, channel uint8 }

func (h Header) sender() sender { return sender{h.Platform & platformMask, h.Channel} }

func (s sender) String() string {
	return fmt.Sprintf("platform ID %d, channel %d", s.platform, s.channel)
}

// Fragments cuts a message into pieces that share its memory. All but the last are MaxFragment long.
func Fragments(message []byte) iter.Seq2[Part, []byte] {
	return func(yield func(Part, []byte) bool) {
		rest, part, last := message, Begin, Whole
		for len(rest) > MaxFragment {
			if !yield(part, rest[:MaxFragment]) {
				return
			}
			rest, part, last = rest[MaxFragment:], Middle, End
		}
		yield(last, rest)
	}
}
