package trace

import (
	"net/netip"
	"slices"
	"strconv"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// maxSockets bounds the sending sockets that are remembered.
const maxSockets = 1 << 12

// socket is an address that datagrams come from.
type socket struct {
	// users are the platforms that sent well-formed ELI from it. A simulator plays several from one.
	users []*platform
	// owner is its latest user, or failing that the first platform that it named. It is nil for a third party's.
	owner *platform
	// settled says that it has named one platform twice.
	settled bool
}

// recorded reports whether a capture holds a datagram's source. A run writes none for what it ignored.
func recorded(from netip.AddrPort) bool { return from.Port() != 0 }

// outlet tells sockets apart.
type outlet struct {
	from  netip.AddrPort
	local bool
}

func (s *system) outlet(d *capture.Datagram) outlet { return outlet{d.From, s.local(d)} }

func (s *system) socket(d *capture.Datagram) *socket {
	from := s.outlet(d)
	if s.sockets[from] == nil {
		if len(s.sockets) >= maxSockets {
			clear(s.sockets)
		}
		s.sockets[from] = &socket{}
	}
	return s.sockets[from]
}

// sender gives the platform that sent a datagram, or nil. What comes from a platform's socket is
// that platform's, whatever its headers say.
func (s *system) sender(d *capture.Datagram, to *platform) *platform {
	named := s.bound(d)
	if named != nil && named != to && named.socket == d.From && recorded(d.From) {
		return named
	}
	if at := s.sockets[s.outlet(d)]; at != nil && at.owner != nil && at.owner != to {
		if named != to && slices.Contains(at.users, named) {
			return s.use(named, d)
		}
		if named == to || named == nil && s.known || !at.admits(named, d, to) {
			return at.owner
		}
	}
	if p := s.continued(d, to); p != nil && p != named && !wellFormed(d) {
		return nil // it is a stray
	}
	return s.use(s.claimed(d, named, to), d)
}

// admits reports whether a datagram from the socket is that of a further platform, and not its
// owner's with a wrong ID.
func (at *socket) admits(named *platform, d *capture.Datagram, to *platform) bool {
	if !wellFormed(d) {
		return false
	}
	if own := at.owner.introduction; own != nil && own.Platform == d.Data[udp.HeaderSize+3] {
		return false
	}
	return !at.settled || !at.owner.continuedBy(d, to) && (named == nil || !named.socket.IsValid())
}

// use notes that a datagram's headers name its sender.
func (s *system) use(p *platform, d *capture.Datagram) *platform {
	if p == nil || !recorded(d.From) {
		return p
	}
	switch at := s.socket(d); {
	case slices.Contains(at.users, p):
		at.owner, at.settled, p.socket = p, true, d.From
	case wellFormed(d):
		at.owner, at.users = p, append(at.users, p)
	case at.owner == nil:
		at.owner = p
	}
	return p
}

// bound gives the platform that a UDP binding header names, or nil.
func (s *system) bound(d *capture.Datagram) *platform {
	switch {
	case len(d.Data) < udp.HeaderSize:
		return nil
	case s.known:
		return s.byID[d.Data[0]%platformIDs]
	}
	return s.bySource[source{d.From.Addr(), d.Data[0] % platformIDs, s.local(d)}]
}

// claimed gives the sender that a datagram's headers name, or nil if it is no ELI of this system.
func (s *system) claimed(d *capture.Datagram, named, to *platform) *platform {
	if named == nil && !s.known && certainlyELI(d) && len(s.platforms) < maxPlatforms {
		id := d.Data[0] % platformIDs
		named = s.add(&model.Platform{Name: "platform " + strconv.Itoa(int(id)), Binding: &model.Binding{PlatformID: id, MaxChannels: channelIDs}})
		named.local = s.local(d)
		s.bySource[source{d.From.Addr(), id, named.local}] = named
	}
	offset, resembles := findHeader(d)
	if named != nil && named != to && (resembles && offset > 0 || d.Data[0]>>6 == 0 && named.continuedBy(d, to)) {
		return named
	}
	// The UDP binding header is wrong or missing, but the ELI header may still name a platform.
	if resembles && s.known {
		if id := d.Data[offset+3]; id < platformIDs && s.byID[id] != to {
			return s.byID[id]
		}
	}
	return nil
}

// wellFormed reports whether a datagram begins a message with right headers.
func wellFormed(d *capture.Datagram) bool {
	return certainlyELI(d) && eli.Domain(d.Data[udp.HeaderSize+2]&0xf) <= eli.Service
}
