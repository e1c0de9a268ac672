package trace

import (
	"bufio"
	"fmt"
	"net/netip"
	"strconv"
	"strings"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
)

const (
	// maxStreams bounds the combinations of sender, destination and channel.
	maxStreams = 1 << 14
	// maxSteps bounds the datagrams of one sender that are kept because their counter is out of step.
	maxSteps = 512
)

// judge follows a capture, a datagram at a time.
type judge struct {
	Options
	*system
	listing *bufio.Writer

	begun, now time.Time
	packet     int
	streams    int
	current    sighting
	nowhere    stream // of a datagram that has no UDP binding header

	other, elsewhere, strangers, cut, orphans, gaps, restarts, unprompted, stimuli, mapped, unmapped occurrences
	// elsewhereAt is where the first ELI datagram went that the UDP binding has no place for.
	elsewhereAt netip.AddrPort
	moved       bool // a run used other ports than the UDP binding's
	strangerID  uint8
}

// occurrences counts packets of one kind.
type occurrences struct{ count, first int }

func (o *occurrences) add(packet int) {
	if o.count++; o.count == 1 {
		o.first = packet
	}
}

func newJudge(o Options) (*judge, error) {
	s, err := newSystem(o.Project, o.Platform)
	return &judge{Options: o, system: s}, err
}

func (j *judge) judges(p *platform) bool {
	switch {
	case p.suite || p.datagrams == 0 || j.internal(p):
		return false
	case j.Platform == "":
		return true
	case j.known:
		return p.Name == j.Platform
	}
	id, _ := strconv.Atoi(j.Platform) // newSystem has checked it
	return id == int(p.Binding.PlatformID)
}

func (j *judge) take(d *capture.Datagram) error {
	if j.packet == 0 {
		j.begun = d.Time
	}
	j.now, j.packet = d.Time, d.Packet
	if from, to := j.ends(d); from != nil && !d.Repeat {
		if len(from.strays) > 0 {
			j.placeStrays(from, to, d)
		}
		j.datagram(j.link(from, to), d)
	}
	if j.streams > maxStreams {
		return fmt.Errorf("packet %d: more than %d combinations of sender, destination and channel", d.Packet, maxStreams)
	}
	return nil
}

// remarks is what a run wrote on a packet.
type remarks struct{ sent, ignored, restart bool }

func (j *judge) remarks(comment string) (r remarks) {
	for remark := range strings.SplitSeq(comment, capture.CommentSeparator) {
		r.sent = r.sent || remark == capture.CommentSent
		r.ignored = r.ignored || remark == capture.CommentIgnored
		r.restart = r.restart || remark == capture.CommentRestart
		if name, ok := strings.CutPrefix(remark, capture.CommentPlatform); ok && j.known {
			j.target = j.named(name)
		}
	}
	return r
}

// ends gives a datagram's sender and destination. It counts any other datagram, and gives no sender.
func (j *judge) ends(d *capture.Datagram) (from, to *platform) {
	var r remarks
	if d.Comment != "" {
		r = j.remarks(d.Comment)
	}
	if r.restart {
		j.restarts.add(d.Packet)
		for _, p := range j.platforms {
			if p == j.target || j.target == nil && !p.suite {
				j.releaseStrays(p)
				j.restart(p, prompt)
				p.checker.Restarted()
			}
		}
	}
	if r.sent {
		j.stimuli.add(d.Packet)
		j.learnPorts(d)
	}
	to = j.destination(d)
	switch {
	case to == nil && j.known && certainlyELI(d):
		if j.elsewhere.add(d.Packet); j.elsewhere.count == 1 {
			j.elsewhereAt = d.To
		}
		return nil, nil
	case to == nil:
		j.other.add(d.Packet)
		return nil, nil
	case r.sent:
		return j.player(d, to), to
	case r.ignored:
		// An older run ignored some of what was the platform's, so the remark is not the last word.
		if at := j.sockets[j.outlet(d)]; at != nil && at.owner != nil && !at.owner.suite {
			from = at.owner
		}
	case j.target != nil && to != j.target:
		if j.target.socket != d.From {
			j.use(j.target, d)
		}
		return j.target, to
	default:
		from = j.sender(d, to)
	}
	if from == nil && !d.Repeat && !j.hold(d, to) {
		j.leaveOut(d)
	}
	return from, to
}

// player gives the platform as which the suite sent a datagram, or nil.
func (j *judge) player(d *capture.Datagram, to *platform) *platform {
	p := j.sender(d, to)
	if p == nil || p == j.target || !j.known && !p.suite && p.datagrams > 0 {
		to.spoilt = d.Packet
		return nil
	}
	p.suite = true
	return p
}

// learnPorts follows a run that moved the platforms to free loopback ports, as one with --via eli does.
// The suite's datagrams then come from the address at which the platform that it plays receives.
func (j *judge) learnPorts(d *capture.Datagram) {
	if j.target == nil || d.To == j.target.Binding.Address || !d.To.Addr().IsLoopback() || j.at[d.From] != nil || len(j.at) >= maxPlatforms {
		return
	}
	if peer := j.sender(d, j.target); peer != nil {
		j.at[d.To], j.at[d.From], j.moved = j.target, peer, true
	}
}

func continues(p udp.Part) bool { return p == udp.Middle || p == udp.End }

// lacksHeader reports whether a datagram's first bytes give no channel and counter.
func (l *link) lacksHeader(d *capture.Datagram, h udp.Header) bool {
	if len(d.Data) < udp.HeaderSize {
		return true
	}
	if h.Version == 0 && h.Platform == l.from.Binding.PlatformID {
		return false
	}
	return signs(d, 0) == allSigns || l.streams[h.Channel] == nil && signs(d, udp.HeaderSize) < allSigns-1
}

func (j *judge) datagram(l *link, d *capture.Datagram) {
	p := l.from
	h, fragment, bindingErr := udp.DecodeHeader(d.Data)
	header, err := eli.Decode(fragment)
	sound := err == nil && bindingErr == nil && h.Part == udp.Whole && h.Platform == p.Binding.PlatformID
	status := h.Part == udp.Whole && header.Domain == eli.Management && wirecheck.IsStatus(fragment)

	s, follows := &j.nowhere, false
	if *s = (stream{}); l.lacksHeader(d, h) {
		l.headless, h.Part, sound = min(l.headless+1, nearby), udp.Whole, false
	} else {
		s = j.stream(l, h)
		follows = j.follow(l, s, h, status)
	}
	if l.first == 0 {
		l.first, l.begun, l.unbrokenSince, l.fromStart = d.Packet, d.Time, d.Time, status && h.Counter == 0
		l.starting = l.starting || l.fromStart
	}
	l.last, s.last = d.Time, d.Time
	p.datagrams++
	p.checker.Packet(d.Packet)

	var m *wirecheck.Message
	adrift := continues(h.Part) && (s.adrift || !follows) && signs(d, udp.HeaderSize) < allSigns && signs(d, 0) < allSigns
	unread := adrift || len(d.Data) < d.Size
	if unread {
		p.checker.Unread(l.to.Platform, d.Data, len(d.Data) < d.Size)
		j.broken(l)
		if len(d.Data) < d.Size {
			j.cut.add(d.Packet)
		} else if !p.suite {
			j.orphans.add(d.Packet)
		}
	} else {
		m = p.checker.Datagram(l.to.Platform, d.Data)
	}
	s.adrift = unread && (h.Part == udp.Begin || h.Part == udp.Middle)

	j.keep(l, d, m, follows)
	if j.listing != nil && (m != nil || unread) {
		fmt.Fprintf(j.listing, "%7d %11.6f  %s -> %s  %s\n", d.Packet, j.seconds(d.Time), printable.Line(p.Name), printable.Line(l.to.Name), printable.Line(describe(d, m)))
	}
	if !j.known {
		return
	}
	if h.Part == udp.Begin && len(fragment) >= eli.HeaderSize {
		l.to.checker.Received(header) // its answer is explained even if the rest is not recorded
	}
	outOfTurn := continues(h.Part) != s.open || h.Part == udp.End && m == nil
	s.open = h.Part == udp.Begin || h.Part == udp.Middle
	if !unread && (outOfTurn || h.Part == udp.Whole && !sound && m == nil) {
		j.spoil(l, header)
	}
	if m != nil {
		j.current = sighting{d.Packet, d.Time, l, *m}
		j.converse(l, &j.current, sound)
	}
	j.expire(l)
	l.back.confirmSuspects()
}

// keep remembers a datagram that one of the checker's findings may come to rest on.
func (j *judge) keep(l *link, d *capture.Datagram, m *wirecheck.Message, follows bool) {
	p := l.from
	if follows && !p.counted {
		p.counted = true
		p.recording.Fresh = append(p.recording.Fresh, counterRequirements...)
	}
	if len(p.recording.Fresh) == 0 && (follows || len(p.steps) >= maxSteps) {
		return
	}
	step := results.Step{Seconds: j.seconds(d.Time), From: p.Name, To: l.to.Name, Text: describe(d, m), Packet: d.Packet}
	p.steps[d.Packet] = withBytes(step, d.Data, nil)
	for _, id := range p.recording.Fresh {
		if _, ok := p.firstAt[id]; !ok {
			p.firstAt[id] = d.Packet
		}
	}
	p.recording.Fresh = p.recording.Fresh[:0]
}

// counterRequirements are those that the checker decides from all the counters together.
var counterRequirements = []string{"P6-A.2.2-01", "P6-A.3.1-06", "P6-A.4-02"}

func describe(d *capture.Datagram, m *wirecheck.Message) string {
	h, _, _ := udp.DecodeHeader(d.Data)
	switch {
	case m != nil:
		return m.String()
	case len(d.Data) < d.Size:
		return fmt.Sprintf("a datagram of %d bytes, cut to %d by the snap length", d.Size, len(d.Data))
	case len(d.Data) < udp.HeaderSize || h.Part == udp.Whole:
		return fmt.Sprintf("a datagram of %d bytes", d.Size)
	}
	return fmt.Sprintf("the %v fragment of a message, %d bytes, channel %d, counter %d", h.Part, d.Size-udp.HeaderSize, h.Channel, h.Counter)
}

func (j *judge) seconds(t time.Time) float64 { return t.Sub(j.begun).Seconds() }
