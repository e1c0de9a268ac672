package udp

import (
	"errors"
	"fmt"
	"hash/maphash"
	"sync"

	"ecoaconf/reference/model"
)

// What an Endpoint reports, besides the errors of DecodeHeader and of reassembly.
var (
	ErrUnknownPlatform = errors.New("platform is not in the UDP binding")
	ErrLost            = errors.New("datagrams lost, or the sender restarted")
	ErrDuplicate       = errors.New("duplicate datagram")
)

// Endpoint is one platform's side of the UDP binding, without a socket.
type Endpoint struct {
	id     uint8
	write  func(to *model.Platform, datagram []byte) error
	routes map[string]route

	names       [platformCount]string // by platform ID
	seed        maphash.Seed
	previous    [platformCount][channelCount]receipt
	reassembler *reassembler
}

type route struct {
	to      *model.Platform
	channel *channel
}

type channel struct {
	id       uint8
	mu       sync.Mutex // held for a whole message, to keep its fragments together
	counter  uint16
	datagram []byte
}

// receipt is what is kept of a sender's last datagram.
type receipt struct {
	seen    bool
	counter uint16
	hash    uint64
}

// NewEndpoint makes the endpoint of the named platform. It sends through write, which may be
// called for several destinations at once, and must neither keep the datagram nor call Send.
func NewEndpoint(
	project *model.Project, platform string, write func(to *model.Platform, datagram []byte) error,
) (*Endpoint, error) {
	self := project.Platform(platform)
	if self == nil || self.Binding == nil {
		return nil, fmt.Errorf("%q: %w", platform, ErrUnknownPlatform)
	}
	e := &Endpoint{
		id:          self.Binding.PlatformID,
		write:       write,
		routes:      map[string]route{},
		seed:        maphash.MakeSeed(),
		reassembler: newReassembler(MaxMessage),
	}
	var destinations []*model.Platform
	for _, p := range project.Platforms {
		if p.Binding != nil && p != self {
			destinations = append(destinations, p)
		}
	}
	// The platform itself comes last, so that it takes no channel from a peer.
	destinations = append(destinations, self)

	// A channel for each destination lets every receiver see consecutive counters.
	channels := make([]channel, channelsFor(self.Binding, len(destinations)))
	for i, p := range destinations {
		id := p.Binding.PlatformID
		if id >= platformCount {
			return nil, fmt.Errorf("platform %q has ID %d, and the UDP binding allows 0 to 15", p.Name, id)
		}
		if other := e.names[id]; other != "" {
			return nil, fmt.Errorf("platforms %q and %q share ID %d in the UDP binding", other, p.Name, id)
		}
		n := i % len(channels)
		channels[n].id = uint8(n)
		e.names[id], e.routes[p.Name] = p.Name, route{p, &channels[n]}
	}
	return e, nil
}

func channelsFor(b *model.Binding, destinations int) int {
	if b.MaxChannels <= 0 {
		return min(channelCount, destinations)
	}
	return min(b.MaxChannels, destinations)
}

// Send writes one ELI message to the named platform, in as many datagrams as it takes.
// Any goroutine may call it.
func (e *Endpoint) Send(platform string, message []byte) error {
	r, ok := e.routes[platform]
	if !ok {
		return fmt.Errorf("%q: %w", platform, ErrUnknownPlatform)
	}
	c := r.channel
	c.mu.Lock()
	defer c.mu.Unlock()
	for part, fragment := range Fragments(message) {
		h := Header{Part: part, Platform: e.id, Channel: c.id, Counter: c.counter}
		c.datagram = append(h.Append(c.datagram[:0]), fragment...)
		if err := e.write(r.to, c.datagram); err != nil {
			return fmt.Errorf("send to platform %s: %w", platform, err)
		}
		c.counter++
	}
	return nil
}

// Accept takes one datagram, and gives its sender's name and the ELI message that it completes,
// or nil. The message may share memory with the datagram. One goroutine at a time may call it.
//
// A message that is not nil is sound even when it comes with an error: the error then tells of
// earlier datagrams. A peer that restarts its counters causes one ErrLost.
//
// Datagrams are taken to arrive in order (Part 6 A.2.1). A message is given only if its fragments
// come one after another on their channel, with consecutive counters. A copy that follows its
// original at once is dropped; a later one cannot be told from a restart, and counts as new.
func (e *Endpoint) Accept(datagram []byte) (from string, message []byte, err error) {
	h, fragment, err := DecodeHeader(datagram)
	if err != nil {
		return "", nil, err
	}
	if from = e.names[h.Platform]; from == "" {
		return "", nil, fmt.Errorf("platform ID %d: %w", h.Platform, ErrUnknownPlatform)
	}
	this := receipt{true, h.Counter, maphash.Bytes(e.seed, datagram)}
	last := e.previous[h.Platform][h.Channel]
	e.previous[h.Platform][h.Channel] = this
	if this == last {
		return from, nil, fmt.Errorf("%v: %w: counter %d", h.sender(), ErrDuplicate, h.Counter)
	}
	var lost error
	if last.seen && h.Counter != last.counter+1 {
		lost = fmt.Errorf("%v: %w: counter %d after %d", h.sender(), ErrLost, h.Counter, last.counter)
	}
	message, err = e.reassembler.Add(h, fragment)
	return from, message, both(lost, err)
}
