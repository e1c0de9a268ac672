package bench

import (
	"fmt"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
	"ecoaconf/specs/target"
)

// fromTarget tells the target's datagrams, however malformed, from those of third parties.
func (b *Bench) fromTarget(to *Peer, d target.Datagram) bool {
	own := b.isOwn(to, d)
	if own && d.From.IsValid() {
		b.life.sockets[d.From] = true
	}
	return own
}

func (b *Bench) isOwn(to *Peer, d target.Datagram) bool {
	h, rest, _ := udp.DecodeHeader(d.Data) // filled in even when the version is reserved
	headed, known := len(d.Data) >= udp.HeaderSize, b.life.sockets[d.From]
	if headed && h.Platform == b.Platform.Binding.PlatformID {
		return true
	}
	// Two platforms of one machine may send from one port, and their counters may meet by chance. So it
	// takes both signs, or no socket at all, to overrule a sound message that names another in both headers.
	continues := headed && b.life.continues(h)
	m, err := eli.Decode(rest)
	if len(b.life.courses) == 0 || err != nil || continues && (known || !d.From.IsValid()) {
		_, bare := eli.Decode(d.Data)
		return known || continues || b.aliases[h.Platform] || (err == nil || bare == nil) && b.alias(to, h, m)
	}
	if !known && d.From.IsValid() && !continues && h.Platform == m.Platform && h.Platform != to.Binding.PlatformID && b.playing(h.Platform) == nil {
		b.note(fmt.Sprintf("ignored traffic from %v, with the platform ID %d, which the UDP binding does not have", d.From, h.Platform))
		return false
	}
	return b.alias(to, h, m)
}

// alias takes a message under another ID for the target's, unless it is that of a platform which the suite plays.
func (b *Bench) alias(to *Peer, h udp.Header, m eli.Message) bool {
	other := b.playing(h.Platform)
	if other != nil && other != to && m.Platform == b.checker.LogicalID(other.Platform) && !b.aliases[h.Platform] && !b.ours(m.Sequence) {
		b.rival = &target.Rival{Platform: other.Name}
		return false
	}
	b.aliases[h.Platform] = true
	return true
}

// playing finds the peer with a platformId, or nil.
func (b *Bench) playing(id uint8) *Peer {
	for _, peer := range b.Peers {
		if peer.Binding.PlatformID == id {
			return peer
		}
	}
	return nil
}
