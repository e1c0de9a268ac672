package serve

import (
	"bytes"
	"sync"
	"time"

	"ecoaconf/reference/udp"
)

const (
	pause = time.Millisecond
	// maxBacklog is how many bytes may wait for one peer. Past it, the sender waits too.
	maxBacklog = 32 << 20
)

// pacer sends one peer's datagrams in order, and pauses after each full one, since a default
// receive buffer holds only about three. The sender holds the platform's lock, so it does not
// sit out the pause: what it sends meanwhile joins a backlog.
type pacer struct {
	write func(datagram []byte) error

	mu       sync.Mutex
	progress sync.Cond
	draining bool // a goroutine has the only right to write
	backlog  [][]byte
	size     int
}

func newPacer(write func(datagram []byte) error) *pacer {
	p := &pacer{write: write}
	p.progress.L = &p.mu
	return p
}

// send does not keep the datagram.
func (p *pacer) send(datagram []byte) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	for p.size+len(datagram) > maxBacklog {
		p.progress.Wait()
	}
	if p.draining {
		p.backlog, p.size = append(p.backlog, bytes.Clone(datagram)), p.size+len(datagram)
		return nil
	}
	err := p.write(datagram)
	if err == nil && len(datagram) == udp.MaxDatagram {
		p.draining = true
		go p.drain()
	}
	return err
}

func (p *pacer) drain() {
	time.Sleep(pause)
	for datagram := p.next(); datagram != nil; datagram = p.next() {
		// The sender has moved on, so one that fails is lost as it would be on the way.
		if p.write(datagram) == nil && len(datagram) == udp.MaxDatagram {
			time.Sleep(pause)
		}
	}
}

// next takes the oldest datagram of the backlog, or gives nil and ends the draining.
func (p *pacer) next() []byte {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.progress.Broadcast()
	if len(p.backlog) == 0 {
		p.backlog, p.draining = nil, false
		return nil
	}
	datagram := p.backlog[0]
	p.backlog[0] = nil
	p.backlog, p.size = p.backlog[1:], p.size-len(datagram)
	return datagram
}

// flush returns when all has been written.
func (p *pacer) flush() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for p.draining {
		p.progress.Wait()
	}
}
