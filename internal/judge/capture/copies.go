package capture

import (
	"hash/maphash"
	"time"
)

const (
	// A copy follows its original within copyWindow and remembered packets.
	copyWindow = time.Second
	remembered = 1 << 13
	// maxCompared bounds the work for a packet that is repeated without end.
	maxCompared = 64
)

// place is where on its way a packet was recorded.
type place struct {
	iface      int
	device     uint32 // Linux cooked v2
	vlans      uint32
	direction  uint8 // pcapng flags
	packetType uint8 // Linux cooked: outgoing, multicast, ...
	timeToLive uint8 // differs on the two sides of a router
}

type sighting uint8

const (
	original sighting = iota
	// duplicate is a packet that was already recorded at another place.
	duplicate
	// repeat is a packet that passed the same place again, with an IP
	// identification that a sender would have changed.
	repeat
)

// copies recognises packets that a capture holds more than once. It is a hash
// table chained through a ring, so that old packets leave it at no cost.
type copies struct {
	seed   maphash.Seed
	count  uint64
	newest [2 * remembered]uint64
	ring   [remembered]seenPacket
}

type seenPacket struct {
	identity
	place    place
	time     int64
	previous uint64 // in the same chain; packets count from 1
	passed   bool   // was not a duplicate
}

type identity struct {
	hash uint64
	ipKey
	offset, size uint16
}

func newCopies() *copies { return &copies{seed: maphash.MakeSeed()} }

func (c *copies) identify(ip *ipPacket) identity {
	hash, data := uint64(ip.id)<<16|uint64(ip.offset), ip.data
	if ip.offset == 0 && len(data) >= udpHeader {
		// With offload, the UDP checksum differs between the copies.
		hash, data = hash^uint64(be.Uint32(data))<<32, data[udpHeader:]
	}
	hash = maphash.Comparable(c.seed, hash) ^ maphash.Bytes(c.seed, data)
	return identity{hash: hash, ipKey: ip.ipKey, offset: uint16(ip.offset), size: uint16(ip.size)}
}

// classify remembers a packet and tells what it is. A packet counts as often as
// the place that saw it most, so what was really sent twice is kept twice.
func (c *copies) classify(ip *ipPacket, p *packet) sighting {
	seen := seenPacket{identity: c.identify(ip), place: p.place, time: p.time.UnixNano()}
	chain := &c.newest[seen.hash%uint64(len(c.newest))]
	seen.previous = *chain
	var here, passed int
	for n, left := *chain, maxCompared; n > 0 && c.count-n < remembered && left > 0; left-- {
		earlier := &c.ring[n%remembered]
		if earlier.identity == seen.identity && time.Duration(seen.time-earlier.time).Abs() <= copyWindow {
			if earlier.place == seen.place {
				here++
			}
			if earlier.passed {
				passed++
			}
		}
		n = earlier.previous
	}
	seen.passed = here >= passed
	c.count++
	c.ring[c.count%remembered], *chain = seen, c.count
	switch {
	case !seen.passed:
		return duplicate
	case here > 0 && ip.id != 0:
		return repeat
	}
	return original
}
