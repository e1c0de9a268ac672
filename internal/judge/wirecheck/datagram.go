package wirecheck

import (
	"bytes"
	"encoding/binary"
	"fmt"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// maxPartials bounds the unfinished messages that are kept.
const maxPartials = 32

// stream is one channel's traffic to one destination.
type stream struct {
	to      string
	channel uint8
}

// partial is a message of which some fragments have come.
type partial struct {
	bytes     []byte
	total     int // as its ELI header declares
	fragments int
	counter   uint16
	gap       bool
	// overtaken says that a later message came, so that a counter which fits again does so by chance.
	overtaken bool
}

// The checks on each datagram (Annex A).
var (
	MaxChannels  = checkOf("P6-A.1-02")
	UDPHeader    = checkOf("P6-A.3-01")
	UDPVersion   = checkOf("P6-A.3.1-01")
	PlatformID   = checkOf("P6-A.3.1-04")
	DatagramSize = checkOf("P6-A.3.2-01")
	FirstByte    = checkOf("P6-A.4-01")
)

// Datagram judges one datagram that the platform sent to another. It gives the message that the
// datagram ends, or nil.
func (c *Checker) Datagram(to *model.Platform, data []byte) *Message {
	came := func() string { return fmt.Sprintf("to %s, the datagram %s", to.Name, excerpt(data)) }
	c.subject = data
	if len(data) < udp.HeaderSize || isMessage(data) {
		c.check(UDPHeader, false, atUDPHeader, came)
		return c.message(to, data)
	}
	h, fragment := c.udpHeader(data, came)
	if !c.channels[h.Channel] {
		c.channels[h.Channel] = true
		c.channelsUsed++
	}
	c.check(MaxChannels, c.channelsUsed <= c.platform.Binding.MaxChannels, atChannel, func() string {
		return fmt.Sprintf("%d different channels, where maxChannels is %d", c.channelsUsed, c.platform.Binding.MaxChannels)
	})
	c.check(DatagramSize, len(fragment) <= udp.MaxFragment, atExcess, came)
	if repeated := c.count(to, h, fragment, false); repeated {
		return nil
	}
	return c.message(to, c.reassemble(stream{to.Name, h.Channel}, h, fragment, came))
}

// count follows the channel's counter, and reports whether the datagram is an exact repeat.
// Of one that was cut, too little is known to tell a repeat from a restart.
func (c *Checker) count(to *model.Platform, h udp.Header, fragment []byte, cut bool) (repeated bool) {
	return c.addCounter(stream{to.Name, h.Channel}, h.Counter, fragment, cut, sighting{c.stimulus, c.subject, c.packet})
}

func (c *Checker) udpHeader(data []byte, came func() string) (udp.Header, []byte) {
	h, _, _ := udp.DecodeHeader(data) // filled in even when the version is reserved
	fragment := data[udp.HeaderSize:]
	id := c.platform.Binding.PlatformID
	if isMessage(fragment) {
		right := byte(udp.Whole)<<4 | id
		mirrored := data[0] != right && (data[0] == id<<4|byte(udp.Whole)<<2 || data[0] == byte(udp.Whole)<<6|id)
		if mirrored || data[0] == right {
			c.check(FirstByte, !mirrored, atFirstByte, came)
		}
		if mirrored {
			h.Version, h.Part, h.Platform = 0, udp.Whole, id
		}
		c.held(UDPHeader)
	} else if h.Part == udp.Whole {
		for gap := 1; gap <= 8 && gap < len(fragment); gap++ {
			if isMessage(fragment[gap:]) {
				c.check(UDPHeader, false, place{"bytes before the ELI header", udp.HeaderSize, gap}, came)
				fragment = fragment[gap:]
				break
			}
		}
	}
	c.check(UDPVersion, h.Version == 0, atUDPVersion, func() string { return fmt.Sprintf("UDP binding version %d: %s", h.Version, came()) })
	c.check(PlatformID, h.Platform == id, atPlatformID, func() string {
		return fmt.Sprintf("platform ID %d, where the UDP binding file has %d: %s", h.Platform, id, came())
	})
	return h, fragment
}

// The checks on fragments (Annex A).
var (
	OneMessage        = checkOf("P6-A.2-01")
	Splitting         = checkOf("P6-A.2.1-01")
	PartBits          = checkOf("P6-A.3.1-03")
	SmallWhole        = checkOf("P6-A.3.3.1-01")
	InTwoFragments    = checkOf("P6-A.3.3.2-01")
	HeaderOnce        = checkOf("P6-A.3.3.2-02")
	MiddleFragments   = checkOf("P6-A.3.3.3-01")
	FragmentsTogether = checkOf("P6-A.3.3.3-02")
)

// reassemble goes by content as well as by the part bits, so that it can tell when they lie.
func (c *Checker) reassemble(s stream, h udp.Header, fragment []byte, came func() string) []byte {
	partBits := func(truth udp.Part) {
		c.check(PartBits, h.Part == truth, atPart, func() string {
			return fmt.Sprintf("part %d where %d belongs: %s", h.Part, truth, came())
		})
	}
	open := c.partials[s]
	follows := open != nil && !open.overtaken && h.Counter == open.counter+1
	total, headed := declaredSize(fragment)
	continues := h.Part == udp.Middle || h.Part == udp.End

	switch {
	case open != nil && (continues || follows && !headed):
		return c.extend(s, open, h, fragment, partBits, came)
	case headed && total > len(fragment) && (h.Part == udp.Begin || len(fragment) == udp.MaxFragment):
		partBits(udp.Begin)
		if follows {
			c.check(FragmentsTogether, false, atChannel, came)
		}
		if len(c.partials) >= maxPartials {
			clear(c.partials)
		}
		c.partials[s] = &partial{bytes: bytes.Clone(fragment), total: total, fragments: 1, counter: h.Counter}
		return nil
	case h.Part == udp.Whole || isMessage(fragment):
		partBits(udp.Whole)
		if follows {
			open.counter = h.Counter // nothing forbids a whole message between two fragments
		} else if open != nil {
			open.overtaken, open.gap = true, true
		}
		c.held(SmallWhole)
		second := headed && total < len(fragment) && isMessage(fragment[total:])
		if !c.check(OneMessage, !second, place{"second message", udp.HeaderSize + total, len(fragment) - total}, came) {
			return fragment[:total]
		}
		if len(fragment) > udp.MaxFragment {
			c.check(Splitting, false, atExcess, came)
		}
		return fragment
	}
	// An orphan: its first fragment was lost, or went on another channel.
	for other, p := range c.partials {
		if other.to == s.to && h.Part == udp.End && len(p.bytes)+len(fragment) == p.total {
			// Two messages of one size fit as well, if one has lost its end and the other its beginning.
			c.checkInTurn(FragmentsTogether, false, true, atChannel, func() string {
				return fmt.Sprintf("the end, on channel %d, of a message begun on channel %d", s.channel, other.channel)
			})
			if delete(c.partials, other); c.doubtful() {
				return nil
			}
			return append(p.bytes, fragment...)
		}
	}
	return nil
}

func (c *Checker) extend(s stream, p *partial, h udp.Header, fragment []byte, partBits func(udp.Part), came func() string) []byte {
	repeated := len(p.bytes) >= eli.HeaderSize && bytes.HasPrefix(fragment, p.bytes[:eli.HeaderSize])
	if !c.check(HeaderOnce, !repeated, place{"repeated ELI header", udp.HeaderSize, eli.HeaderSize}, came) {
		fragment = fragment[eli.HeaderSize:]
	}
	// After a gap a fragment may be missing, so the message's size proves nothing.
	p.gap = p.gap || h.Counter-p.counter > 1
	p.bytes, p.counter = append(p.bytes, fragment...), h.Counter
	p.fragments++
	complete := len(p.bytes) == p.total
	if !complete && h.Part != udp.End && len(p.bytes) <= udp.MaxMessage {
		partBits(udp.Middle)
		return nil
	}
	delete(c.partials, s)
	if !complete && (p.gap || len(p.bytes) > udp.MaxMessage) {
		return nil
	}
	summary := func() string {
		return fmt.Sprintf("to %s, %d fragments of %d bytes in all, for a message that declares %d", s.to, p.fragments, len(p.bytes), p.total)
	}
	if p.total <= udp.MaxFragment {
		c.check(SmallWhole, false, atPart, summary)
		return p.bytes
	}
	if !complete && c.findings[PayloadSize.index].Violation != nil {
		return p.bytes // its declared sizes are wrong in whole messages too, so they say nothing of the fragments
	}
	if !c.check(Splitting, complete, atPart, summary) {
		return nil
	}
	partBits(udp.End)
	c.held(FragmentsTogether)
	if p.total <= 2*udp.MaxFragment {
		c.check(InTwoFragments, p.fragments == 2, atPart, summary)
	} else {
		c.check(MiddleFragments, p.fragments >= 3, atPart, summary)
	}
	return p.bytes
}

// declaredSize gives the size that an ELI header declares for its message, if b starts with one.
func declaredSize(b []byte) (int, bool) {
	if len(b) < eli.HeaderSize || binary.BigEndian.Uint16(b) != eli.Mark {
		return 0, false
	}
	return eli.HeaderSize + int(min(binary.BigEndian.Uint32(b[16:]), 1<<30)), true
}

// isMessage reports whether b is exactly one ELI message, by its mark and size.
func isMessage(b []byte) bool {
	total, headed := declaredSize(b)
	return headed && total == len(b)
}
