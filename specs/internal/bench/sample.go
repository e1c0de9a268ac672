package bench

import (
	"fmt"
	"maps"
	"slices"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/udp"
)

const (
	sampleSize = 3
	// maxBreaks bounds the breaks in the run of a counter that are kept, any of which may prove a violation.
	maxBreaks = 256
)

// sampler keeps steps for the requirements against which all traffic is checked.
type sampler struct {
	samples map[*wirecheck.Check]sample
	first   []*Moment         // of the run, to show the counters
	latest  map[uint8]counted // by channel
	breaks  map[int][]*Moment // by packet: the datagram before it on its channel, and itself
}

type sample struct {
	evidence int
	held     []*Moment
	breach   *Moment
}

type counted struct {
	counter uint16
	arrival
	message *Seen
}

// sample keeps a datagram that has just been checked if it is among a requirement's first evidence,
// or its first violation. m is the message that it ended, or nil.
func (b *Bench) sample(d arrival, m *Seen) {
	s := &b.sampler
	for _, check := range wirecheck.Checks {
		if kept := s.samples[check]; kept.breach == nil && !check.OnCounters() {
			switch f := b.checker.Found(check); {
			case f.Violation != nil:
				s.samples[check] = sample{breach: b.datagram(d, m)}
			case f.Evidence > kept.evidence && len(kept.held) < sampleSize:
				s.samples[check] = sample{evidence: f.Evidence, held: append(kept.held, b.datagram(d, m))}
			}
		}
	}
	if len(d.Data) < udp.HeaderSize {
		return
	}
	h, _, _ := udp.DecodeHeader(d.Data) // filled in even when the version is reserved
	before, known := s.latest[h.Channel]
	s.latest[h.Channel] = counted{h.Counter, d, m}
	switch {
	case !known:
	case h.Counter != before.counter+1 && len(s.breaks) < maxBreaks:
		s.breaks[d.packet] = []*Moment{b.datagram(before.arrival, before.message), b.datagram(d, m)}
	case h.Counter == before.counter+1 && s.first == nil:
		s.first = []*Moment{b.datagram(before.arrival, before.message), b.datagram(d, m)}
	}
}

// datagram makes a moment that shows the UDP binding header too.
func (b *Bench) datagram(d arrival, m *Seen) *Moment {
	return &Moment{
		at: d.At, from: b.Platform.Name, to: d.to.lifeline(), packet: d.packet, place: d.packet, cause: d.after,
		bytes: func() []byte { return d.Data },
		text: later(func() string {
			if len(d.Data) < udp.HeaderSize {
				return fmt.Sprintf("a datagram of %d bytes", len(d.Data))
			}
			h, rest, _ := udp.DecodeHeader(d.Data)
			content := fmt.Sprintf("%d bytes", len(rest))
			if m != nil {
				content = m.decoded()
			}
			if h.Part != udp.Whole {
				content = partNames[h.Part] + " fragment: " + content
			}
			return fmt.Sprintf("%s; channel %d, counter %d", content, h.Channel, h.Counter)
		}),
	}
}

// sampled gives an outcome a few of the datagrams in which a check held.
func (b *Bench) sampled(o Outcome, check *wirecheck.Check) Outcome {
	if check.OnCounters() {
		return b.recount(o, b.sampler.first...)
	}
	return b.recount(o, b.sampler.samples[check].held...)
}

// violated gives a failure the datagram at fault, after the last thing that the target had been sent.
func (b *Bench) violated(o Outcome, check *wirecheck.Check, v *wirecheck.Violation) Outcome {
	var before []*Moment
	found := b.sampler.samples[check].breach
	if pair := b.sampler.breaks[v.Packet]; found == nil && pair != nil {
		before, found = pair[:1], pair[1]
	} else if found == nil {
		// It lies in no one datagram, so a few show it.
		for _, packet := range slices.Sorted(maps.Keys(b.sampler.breaks))[:min(len(b.sampler.breaks), sampleSize)] {
			before = append(before, b.sampler.breaks[packet][1])
		}
		return b.recount(o, before...)
	}
	offender := *found
	if v.Bytes != nil {
		offender.bytes = func() []byte { return v.Bytes }
	}
	o.exhibit = Exhibit{moment: &offender, field: v.Field}
	return b.recount(o, slices.Concat(before, []*Moment{offender.cause, &offender})...)
}
