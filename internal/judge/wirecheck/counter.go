package wirecheck

import (
	"bytes"
	"cmp"
	"fmt"
	"hash/maphash"
	"maps"
	"math/bits"
	"slices"

	"ecoaconf/reference/eli"
)

const (
	// reorderWindow is how far behind a datagram may arrive and still count as only late.
	reorderWindow = 256
	// systematicSteps is the number of wrong steps below which they may all be losses.
	systematicSteps = 6
	// edge is the number of datagrams, at either end of a run, for which one destination may be heard and another not.
	edge = 32
)

// counters follows the channel counters under each reading that the standard leaves open:
// one counter for each channel, or one for each channel and destination.
type counters struct {
	byStream  map[stream]*sequence
	byChannel map[uint8]*sequence
	all       sequence // as if every channel shared one counter, which is a defect
	swapped   sequence // the same, with the bytes the other way round
	seed      maphash.Seed
	// recorded says that the platform may have restarted unseen.
	recorded bool
	// Unreliable says that the network loses, repeats or reorders datagrams. A breach which that would explain is only a doubt.
	Unreliable bool
	// Skipping says that the network has been shown to lose nothing, so that a gap in a counter is a breach.
	Skipping bool
	// Repeats counts the datagrams that were exact copies of recent ones, and so were passed over.
	Repeats int
}

// sighting is the datagram that brought a counter value.
type sighting struct {
	after    string
	datagram []byte
	packet   int
}

// sequence is the run of values of one counter.
type sequence struct {
	started      bool
	first, last  uint16
	rises, jumps int
	holes        map[uint16]bool // skipped values that may yet arrive late
	excused      []uint16        // values skipped before every destination was listened to
	missing      int
	late         int        // values that came after a higher one
	wrong        *Violation // a step that no network could cause
	wrongs       int
	jump         *Violation
	// hashes tells, by counter value, a recent datagram that the network repeated.
	hashes [reorderWindow]uint32
}

func (s *sequence) add(counter uint16, by sighting) {
	step, previous := counter-s.last, s.last
	breach := func() *Violation {
		return &Violation{
			After: by.after, Came: fmt.Sprintf("counter %d after %d", counter, previous),
			Bytes: bytes.Clone(by.datagram), Field: atCounter.in(by.datagram), Packet: by.packet,
		}
	}
	switch {
	case !s.started:
		s.started, s.first, s.last, s.holes, s.excused = true, counter, counter, map[uint16]bool{}, nil
	case step == 1:
		s.last = counter
		s.rises++
	case s.holes[counter]:
		delete(s.holes, counter)
		s.missing--
		s.late++
		s.jumps = max(s.jumps-1, 0)
		s.rises++
	case s.last-s.first < 2*edge && slices.Contains(s.excused, counter):
		s.rises++
	case step != 0 && step < 1<<15:
		if len(s.holes) > 4*reorderWindow {
			clear(s.holes)
		}
		for hole := previous + 1; hole != counter && step < reorderWindow; hole++ {
			s.holes[hole] = true
		}
		s.last = counter
		s.missing += int(step) - 1
		s.jumps++
		if s.jump == nil {
			s.jump = breach()
		}
	case counter != s.first && s.first-counter < 8 && s.last-s.first < 8:
		// It was overtaken by the first one heard.
	default:
		s.last = counter
		s.wrongs++
		if s.wrong == nil {
			s.wrong = breach()
		}
	}
}

// breach gives what is wrong with the sequence beyond what losses explain.
func (s *sequence) breach() *Violation {
	if s.wrong == nil && s.jumps >= systematicSteps && s.jumps > 2*s.rises {
		return s.jump
	}
	return s.wrong
}

// forgetCounters lets every counter start again at any value.
func (c *counters) forgetCounters() {
	for _, s := range c.byStream {
		s.started, s.hashes = false, [reorderWindow]uint32{}
	}
	for _, s := range c.byChannel {
		s.started = false
	}
	c.all.started, c.swapped.started = false, false
}

// addCounter takes a datagram's counter, and reports whether the datagram is an exact repeat.
func (c *counters) addCounter(s stream, counter uint16, fragment []byte, cut bool, by sighting) (repeated bool) {
	hash := (uint32(maphash.Bytes(c.seed, fragment)) ^ uint32(counter)) | 1<<31
	own := sequenceOf(c.byStream, s)
	// A datum that is sent again unchanged may meet its old counter value once the counter has looped.
	if !cut && own.hashes[counter%reorderWindow] == hash && own.last-counter < reorderWindow {
		c.Repeats++
		return true
	}
	// A platform that starts again says so first, and may reset its counters.
	back := own.last - counter
	if own.started && (back != 0 || c.recorded) && back < 1<<15 && !own.holes[counter] && (cut || IsStatus(fragment)) {
		c.forgetCounters()
	}
	own.hashes[counter%reorderWindow] = hash
	firstHeard, channel := !own.started, sequenceOf(c.byChannel, s.channel)
	own.add(counter, by)
	channel.add(counter, by)
	if firstHeard && channel.last-channel.first < edge {
		// The values missed so far may have gone to this destination before anyone listened there.
		channel.missing, channel.jumps = channel.missing-len(channel.holes), 0
		channel.excused = slices.AppendSeq(channel.excused, maps.Keys(channel.holes))
		clear(channel.holes)
	}
	c.all.add(counter, by)
	c.swapped.add(bits.ReverseBytes16(counter), by)
	return false
}

// IsStatus reports whether a fragment is meant as a PLATFORM_STATUS, whatever else is wrong with its header.
func IsStatus(fragment []byte) bool {
	m, _ := eli.Decode(fragment) // filled in whatever its defects
	return m.Domain == eli.Management && (m.ID == uint32(eli.PlatformStatus) || bits.ReverseBytes32(m.ID) == uint32(eli.PlatformStatus))
}

func sequenceOf[K comparable](m map[K]*sequence, key K) *sequence {
	s := m[key]
	if s == nil {
		s = &sequence{}
		m[key] = s
	}
	return s
}

// tally sums the sequences of one reading.
type tally struct {
	rises, missing int
	inFlight       int // of the missing, those that may be on their way to another destination
	breach         *Violation
	wrongs         int // the most steps that no network could cause, in any one sequence
}

func (s *sequence) tally(channel uint8) tally {
	t := tally{rises: s.rises, missing: s.missing, wrongs: s.wrongs}
	if b := s.breach(); b != nil {
		t.breach = b.saying(fmt.Sprintf("on channel %d, %s", channel, b.Came))
	}
	return t
}

func (t tally) plus(u tally) tally {
	return tally{t.rises + u.rises, t.missing + u.missing, t.inFlight + u.inFlight, cmp.Or(t.breach, u.breach), max(t.wrongs, u.wrongs)}
}

// saying gives the same breach in other words.
func (v Violation) saying(came string) *Violation {
	v.Came = came
	return &v
}

// best tallies each channel under the reading that suits it better.
func (c *counters) best() tally {
	apart := map[uint8]tally{}
	for s, sequence := range c.byStream {
		apart[s.channel] = apart[s.channel].plus(sequence.tally(s.channel))
	}
	var total tally
	for _, channel := range slices.Sorted(maps.Keys(c.byChannel)) {
		whole := c.byChannel[channel]
		t := whole.tally(channel)
		for hole := range whole.holes {
			if whole.last-hole < edge && apart[channel].missing > t.missing {
				t.inFlight++
			}
		}
		if a := apart[channel]; a.breach == nil && (t.breach != nil || a.missing < t.missing) || c.recorded && a.wrongs < t.wrongs {
			t = a
		}
		total = total.plus(t)
	}
	return total
}

// Lost counts the datagrams that gaps in the platform's counters show to be missing.
func (c *counters) Lost() int {
	if t := c.best(); t.breach == nil && !c.shared(t) && !c.Skipping {
		return t.missing
	}
	return 0
}

// doubtful reports whether any datagram may be missing or late. A live run finds that out by asking the target.
func (c *counters) doubtful() bool { return c.Unreliable || c.recorded && c.Lost() > 0 }

// Disorder sums the gaps, and the datagrams that came out of their turn, under the kinder reading.
// It leaves out counters that are wrong throughout, which show nothing of the network.
func (c *counters) Disorder() int {
	if c.Skipping {
		return 0
	}
	var apart [1 << 8]int
	total, late := 0, 0
	for s, sequence := range c.byStream {
		apart[s.channel] += sequence.jumps + sequence.wrongs
		late += sequence.late
	}
	for channel, whole := range c.byChannel {
		total += min(apart[channel], whole.jumps+whole.wrongs)
	}
	if total > 0 {
		if t := c.best(); c.shared(t) || total > 2*t.rises {
			return 0
		}
	}
	return total + late
}

// shared reports whether the gaps in each channel are exactly the values used by the others.
func (c *counters) shared(t tally) bool {
	return t.missing >= systematicSteps && c.all.wrong == nil && c.all.missing == 0
}

// firstJump gives the first skip on the lowest channel that has one.
func (c *counters) firstJump() Violation {
	for _, channel := range slices.Sorted(maps.Keys(c.byChannel)) {
		if jump := c.byChannel[channel].jump; jump != nil {
			return *jump
		}
	}
	return Violation{}
}

// The checks on all the counters at once (Annex A).
var (
	CounterRises      = checkOf("P6-A.2.2-01")
	CounterPerChannel = checkOf("P6-A.3.1-06")
	CounterByteOrder  = checkOf("P6-A.4-02")
)

// OnCounters reports whether a check is one of those, whose finding takes long to work out.
func (c *Check) OnCounters() bool {
	return c == CounterRises || c == CounterPerChannel || c == CounterByteOrder
}

func (c *counters) counterFinding(check *Check, recording *Recording) Finding {
	t := c.best()
	f := Finding{Evidence: t.rises}
	shared := c.shared(t)
	swapped := t.breach != nil && c.swapped.rises > t.rises && c.swapped.rises >= systematicSteps
	switch {
	case shared && check != CounterByteOrder:
		f.Violation = c.firstJump().saying(fmt.Sprintf("one run of counter values spread over %d channels", len(c.byChannel)))
	case swapped && check == CounterByteOrder:
		f.Violation = t.breach.saying(t.breach.Came + ": it rises by one only when read least significant byte first")
	case t.breach != nil && recording.excuses(t):
		if check == CounterRises {
			f.Doubt = fmt.Sprintf("packet %d: %s, which a restart or traffic that was not recorded would explain", t.breach.Packet, t.breach.Came)
		}
	case t.breach != nil && c.Unreliable:
		f.Doubt = t.breach.Came + networkMayExplain
	case t.breach != nil && check == CounterRises:
		f.Violation = t.breach
	case t.breach != nil:
		f.Doubt = "the counters do not rise by one (" + CounterRises.Requirement + ")"
	case c.Skipping && t.missing > 0 && check == CounterRises:
		jump := c.firstJump()
		f.Violation = jump.saying(fmt.Sprintf("%s, one of %d values that never came across a network that loses none", jump.Came, t.missing))
	case t.missing > t.inFlight && check == CounterRises:
		f.Doubt = fmt.Sprintf("%d counter values never came: datagrams were lost, or the counter skips", t.missing)
	}
	return f
}
