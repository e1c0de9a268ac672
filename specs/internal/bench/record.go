package bench

import (
	"fmt"
	"maps"
	"net/netip"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
)

// maxHeld bounds the datagrams that are taken from the target ahead of their turn.
const maxHeld = 1024

// recorder numbers the datagrams of a run, and writes them if there is a capture.
type recorder struct {
	writer   *capture.Writer
	err      error
	packets  int
	comments []string // for the next packet
	held     []arrival
	sentAt   time.Time
}

// arrival is a datagram that reached the suite.
type arrival struct {
	target.Datagram
	to     *Peer // nil if it is not the target's
	packet int
	// after is the last thing that the target had been sent, and stimulus the last that was part of a spec's story.
	after, stimulus *Moment
}

// Record has the run write its traffic. Call it before Open, and flush the writer after Close.
func (b *Bench) Record(w *capture.Writer) {
	b.recorder.writer = w
	if b.Platform == nil {
		return
	}
	b.comment(capture.CommentPlatform + b.Platform.Name)
	for _, name := range slices.Sorted(maps.Keys(b.Offer.LogicalIDs)) {
		b.comment(fmt.Sprintf("%s%s=%d", capture.CommentLogicalID, name, b.Offer.LogicalIDs[name]))
	}
}

// RecordErr gives the first error in writing the capture, which ends there.
func (b *Bench) RecordErr() error { return b.recorder.err }

func (b *Bench) comment(text string) { b.recorder.comments = append(b.recorder.comments, text) }

// record gives a datagram its packet number.
func (b *Bench) record(at time.Time, from netip.AddrPort, to *model.Platform, datagram []byte) int {
	r := &b.recorder
	r.packets++
	if r.writer != nil && r.err == nil {
		_, r.err = r.writer.Write(at, from, to.Binding.Address, datagram, strings.Join(r.comments, capture.CommentSeparator))
	}
	r.comments = r.comments[:0]
	return r.packets
}

// source stands for a platform's own address, which a multicast binding does not give.
// It is then one that is set aside for documentation (RFC 5737).
func source(p *model.Platform) netip.AddrPort {
	address := p.Binding.Address
	if !address.Addr().IsMulticast() {
		return address
	}
	return netip.AddrPortFrom(netip.AddrFrom4([4]byte{192, 0, 2, 100 + p.Binding.PlatformID}), address.Port())
}

// send sends a datagram, and gives its packet number.
func (b *Bench) send(from *Peer, datagram []byte) (int, error) {
	b.hold()
	b.recorder.sentAt = b.Now()
	if err := b.target.Send(datagram); err != nil {
		return 0, err
	}
	b.recorder.comments = slices.Insert(b.recorder.comments, 0, capture.CommentSent)
	return b.record(b.recorder.sentAt, source(from.Platform), b.Platform, datagram), nil
}

// hold records what has come already, so that it is numbered ahead of what the suite does next.
func (b *Bench) hold() {
	r, past := &b.recorder, b.Now().Add(-time.Nanosecond)
	for len(r.held) < maxHeld {
		d, ok := b.target.Receive(b.ctx, past)
		if !ok {
			return
		}
		r.held = append(r.held, b.arrive(d))
	}
}

// receive gives the next datagram, or reports false at the deadline.
func (b *Bench) receive(deadline time.Time) (arrival, bool) {
	if r := &b.recorder; len(r.held) > 0 {
		first := r.held[0]
		r.held[0], r.held = arrival{}, r.held[1:]
		return first, true
	}
	d, ok := b.target.Receive(b.ctx, deadline)
	if !ok {
		return arrival{}, false
	}
	return b.arrive(d), true
}

func (b *Bench) arrive(d target.Datagram) arrival {
	a, to := arrival{Datagram: d, after: b.lastSent, stimulus: b.attempt.trail.stimulus}, b.Peer(d.To)
	switch {
	case to == nil:
	case b.fromTarget(to, d):
		a.to, a.packet = to, b.record(d.At, source(b.Platform), to.Platform, d.Data)
	default:
		b.comment(capture.CommentIgnored)
		b.record(d.At, netip.AddrPortFrom(netip.IPv4Unspecified(), 0), to.Platform, d.Data)
	}
	return a
}

// checkHeld judges the form of what no spec will see, so that all that the capture holds has been judged.
func (b *Bench) checkHeld() {
	for _, a := range b.recorder.held {
		b.check(a)
	}
	b.recorder.held = nil
}
