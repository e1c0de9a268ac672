package target

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"ecoaconf/reference/udp"
)

// Past either limit a datagram is lost, as it would be in a full socket buffer.
const (
	inboxDatagrams = 1 << 14
	inboxBytes     = 64 << 20
)

// inbox holds the datagrams that the suite has not yet taken.
type inbox struct {
	queue chan Datagram
	used  atomic.Bool // the suite has taken a datagram

	mu       sync.Mutex
	bytes    int
	counters map[stream]uint16 // the last one seen
	dropOld  bool
	heard    chan struct{} // closed by the first datagram after a reset
}

// stream is a run of datagrams that one counter numbers (Part 6 Annex A).
type stream struct {
	to                string
	platform, channel uint8
}

func newInbox() *inbox {
	return &inbox{queue: make(chan Datagram, inboxDatagrams), counters: map[stream]uint16{}}
}

func (b *inbox) put(d Datagram) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if old := b.continues(d); old && b.dropOld || b.bytes+len(d.Data) > inboxBytes {
		return
	}
	b.dropOld = false
	select {
	case b.queue <- d:
		b.bytes += len(d.Data)
	default:
	}
	if b.heard != nil {
		close(b.heard)
		b.heard = nil
	}
}

// continues records a datagram's counter, and reports whether it closely follows the one before.
func (b *inbox) continues(d Datagram) bool {
	const window = 64
	h, _, err := udp.DecodeHeader(d.Data)
	if err != nil {
		return false
	}
	s := stream{d.To, h.Platform, h.Channel}
	last, seen := b.counters[s]
	b.counters[s] = h.Counter
	return seen && h.Counter-last-1 < window
}

// reset empties the inbox, and gives a channel that the next datagram closes. A restart command does not
// say when the old platform has gone, so with dropOld, datagrams are dropped while their counters run on.
func (b *inbox) reset(dropOld bool) <-chan struct{} {
	b.mu.Lock()
	defer b.mu.Unlock()
	for len(b.queue) > 0 {
		<-b.queue
	}
	b.bytes, b.dropOld, b.heard = 0, dropOld, make(chan struct{})
	return b.heard
}

func (b *inbox) admitAll() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.dropOld = false
}

func (b *inbox) take(ctx context.Context, deadline time.Time) (Datagram, bool) {
	if ctx.Err() != nil {
		return Datagram{}, false
	}
	var d Datagram
	select {
	case d = <-b.queue:
	case <-ctx.Done():
		return Datagram{}, false
	case <-time.After(time.Until(deadline)):
		if len(b.queue) == 0 {
			return Datagram{}, false
		}
		d = <-b.queue
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.bytes -= len(d.Data)
	b.used.Store(true)
	return d, true
}
