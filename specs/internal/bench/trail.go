package bench

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
)

// suite is the lifeline of what the suite does in its own name, and not as a platform.
const suite = "suite"

// A trail keeps its beginning and its end when a spec goes on and on.
const (
	trailHead = 200
	trailTail = 1000
)

// rank says how much a moment has to do with the spec's point.
type rank uint8

const (
	story     rank = iota
	fencing        // shows only that the target is alive
	backstage      // set-up and heartbeats
	nothing        // a gap where there was no story
)

// Moment is a step of an exchange. Most are never shown, so it is put in words only when it is.
type Moment struct {
	rank     rank
	at       time.Time
	from, to string
	text     fmt.Stringer
	bytes    func() []byte  // nil unless it is a wire message
	packet   int            // the one that completes it, or 0
	place    int            // the number of the last packet by then
	entry    *results.Entry // its place in a journal, if it has one
	cause    *Moment        // the spec's last stimulus, for something that the target did
	ours     bool           // the suite sent it
	others   int            // the moments that it stands for, if it marks a gap
}

// Text is words that are already written, and later is words that are written when they are needed.
type (
	Text  string
	later func() string
)

// Textf formats a Text.
func Textf(format string, args ...any) Text { return Text(fmt.Sprintf(format, args...)) }

func (t Text) String() string  { return string(t) }
func (l later) String() string { return l() }

// trail is what happened in one attempt.
type trail struct {
	moments  []*Moment
	stimulus *Moment
	setUp    int // how many calls of SetUp are open
}

func (t *trail) add(m *Moment) *Moment {
	if len(t.moments) == trailHead+2*trailTail {
		old := t.moments[trailHead:][:trailTail]
		gap := &Moment{at: old[0].at, place: old[0].place}
		for _, m := range old {
			if m.rank == story {
				gap.others += m.weight()
			}
		}
		if gap.others == 0 {
			gap.rank = nothing
		}
		t.moments = slices.Replace(t.moments, trailHead, trailHead+trailTail, gap)
	}
	t.moments = append(t.moments, m)
	return m
}

func (m *Moment) weight() int { return max(m.others, 1) }

func (p *Peer) lifeline() string { return p.Name + " (" + suite + ")" }

// SetUp runs what only prepares for a spec's point. It is left out of the exchange, unless the spec ends there.
func (b *Bench) SetUp(f func()) {
	t, from, finished := &b.attempt.trail, b.recorder.packets, false
	t.setUp++
	defer func() {
		t.setUp--
		for _, m := range t.moments {
			if !finished && m.rank == backstage && m.place > from {
				m.rank = story
			}
		}
	}()
	f()
	finished = true
}

// SettingUp reports whether SetUp is running.
func (b *Bench) SettingUp() bool { return b.attempt.trail.setUp > 0 }

// unprompted ranks something that the target did. Once the spec has begun, even what set-up causes may matter.
func (b *Bench) unprompted() rank {
	if b.SettingUp() && !b.Begun() {
		return backstage
	}
	return story
}

// remark adds a step that is no message.
func (b *Bench) remark(text string) *Moment {
	return b.attempt.trail.add(&Moment{rank: b.unprompted(), at: b.Now(), text: Text(text), place: b.recorder.packets})
}

// sent adds a datagram of the suite's. Fragments are steps of their own, since a spec may space them out.
func (b *Bench) sent(from *Peer, s Stimulus, r rank, message, datagram []byte, packet int) *Moment {
	m := &Moment{
		rank: r, at: b.recorder.sentAt, from: from.lifeline(), to: b.Platform.Name, packet: packet, place: packet,
		ours: true,
	}
	whole := len(message) <= udp.MaxFragment
	m.text = later(func() string {
		text := b.checker.Read(s.Message, false).String()
		if s.Note != "" {
			text = s.Note + ": " + text
		}
		if !whole {
			h, _, _ := udp.DecodeHeader(datagram) // filled in even when the version is reserved
			text = fmt.Sprintf("%s fragment, on channel %d; %s", partNames[h.Part], h.Channel, text)
		}
		return text
	})
	m.bytes = func() []byte {
		if whole && s.Reframe == nil && s.Cut == nil {
			return message
		}
		return datagram
	}
	b.lastSent = m
	return b.attempt.trail.add(m)
}

var partNames = map[udp.Part]string{udp.Begin: "first", udp.Middle: "middle", udp.End: "last", udp.Whole: "only"}

// came makes the moment of a message that the target sent.
func (b *Bench) came(m *Seen, d arrival) *Moment {
	return &Moment{
		rank: b.unprompted(), at: d.At, from: b.Platform.Name, to: m.To.lifeline(), text: later(m.decoded), packet: d.packet, place: d.packet,
		cause: d.stimulus,
		bytes: func() []byte {
			if len(d.Data) == udp.HeaderSize+eli.HeaderSize+len(m.Payload) {
				return d.Data[udp.HeaderSize:]
			}
			return m.reassembled()
		},
	}
}

// Instruct sends a message that steers a probe. The exchange shows its meaning, unless that is nil.
func (p *Peer) Instruct(m eli.Message, probe string, meaning fmt.Stringer) {
	p.tell(m, backstage)
	if b := p.bench; meaning != nil {
		step := b.lastSent
		step.from, step.to, step.text, step.bytes = suite, probe, meaning, nil
		if !b.SettingUp() {
			step.rank, b.attempt.trail.stimulus = story, step
		}
	}
}

// Report is what a message of a probe's means.
type Report struct {
	Probe   string
	Meaning fmt.Stringer
	// Number and Time are those of a journal entry, and Number is 0 for anything else.
	Number uint32
	Time   time.Time
	// Aside says that it is no part of the spec's story.
	Aside bool
}

// Reported adds a message of a probe's to the exchange, as what it means.
func (b *Bench) Reported(m *Seen, r Report) *Moment {
	step := *m.moment
	step.from, step.to, step.text, step.bytes = r.Probe, suite, r.Meaning, nil
	if r.Number != 0 {
		step.entry = &results.Entry{Probe: r.Probe, Number: int(r.Number), Time: r.Time.UTC().Format(time.RFC3339Nano)}
	}
	if r.Aside {
		step.rank = backstage
	}
	return b.attempt.trail.add(&step)
}
