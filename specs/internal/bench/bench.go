package bench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/internal/wirecheck"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
)

const (
	// maxRevivals bounds the restarts of a target that keeps dying.
	maxRevivals = 12
	// attempts bounds the runs of a spec that chance spoils, across a reliable path.
	attempts = 3
)

// Bench is one run against one target. Specs get it as t.
type Bench struct {
	// Project and Platform are what the target runs. Platform is nil when there are only sources to judge.
	Project  *model.Project
	Platform *model.Platform
	// Peers are the platforms that the suite plays, those with the most wires to the target first.
	Peers []*Peer
	// Offer is what the target offers and permits.
	Offer target.Description
	// Companion is nil unless the project has probes.
	Companion Companion

	ctx     context.Context
	target  target.Target
	checker *wirecheck.Checker

	recorder recorder
	sampler  sampler
	began    time.Time
	lastSent *Moment

	path          path
	strays        int // messages on which the target acted out of their turn
	fence         fence
	delays        delays
	numbers       uint32 // sequence numbers and unknown EUIDs handed out
	hushed        bool
	stayDown      bool
	heartbeat     time.Time
	aliases       map[uint8]bool // other platforms' IDs that the target has been seen to use
	unanswered    int            // fences that went unanswered though their repeats did not
	servicePath   *bool          // whether an unknown request is answered, once that has been tried
	tripwires     []*tripwire
	silent        map[*model.WireOperation]bool
	passed        map[string]bool     // requirements whose specs have passed
	elicited      map[[2]string]*Seen // by stimulus and pattern
	idle          idleWatch
	conversations int
	settled       bool                // the last spec ran to its end, so the target has nothing left to do
	mapped        map[model.EUID]bool // the values of the ID map

	attempt      *attempt
	lastStimulus string
	revivals     int
	gone         error
	notes        []string
}

// New prepares a run. It sends nothing.
func New(ctx context.Context, t target.Target) (*Bench, error) {
	offer := t.Describe()
	offer.Allowances = offer.Allowances.WithDefaults()
	if !offer.HasPlatform() {
		return &Bench{Project: offer.Project, Offer: offer}, nil
	}
	platform, err := offer.Project.ForELI(offer.Platform)
	if err != nil {
		return nil, err
	}
	b := &Bench{
		Project: offer.Project, Platform: platform, Offer: offer, ctx: ctx, target: t,
		checker: wirecheck.New(offer.Project, platform, offer.LogicalIDs),
		aliases: map[uint8]bool{}, silent: map[*model.WireOperation]bool{}, mapped: map[model.EUID]bool{},
		sampler: newSampler(), began: t.Now(),
		attempt: &attempt{}, passed: map[string]bool{}, elicited: map[[2]string]*Seen{},
	}
	for _, id := range offer.Project.IDs {
		b.mapped[id] = true
	}
	b.makePeers()
	if len(b.Peers) == 0 {
		return nil, fmt.Errorf("the UDP binding names no platform but %s, so there is none for the suite to play", platform.Name)
	}
	return b, b.checkInvoke()
}

// Open opens the target and waits until it answers. After an error, every spec is inconclusive.
func (b *Bench) Open() {
	if b.Platform == nil {
		return
	}
	if err := b.target.Open(b.ctx); err != nil {
		b.gone = err
		return
	}
	b.try(func() {
		if !b.greet() || !b.calibrate() {
			b.gone = b.noAnswer()
			return
		}
		b.survey(surveyBursts, b.Offer.Allowances.Answer)
	})
}

// Close waits for late answers, takes the suite's platforms DOWN, and closes the target.
func (b *Bench) Close() {
	if b.Platform == nil {
		return
	}
	if b.gone == nil {
		b.attempt = &attempt{}
		b.try(func() {
			if b.Companion != nil {
				b.renew(b.settled)
				b.Companion.Tidy()
			}
			b.Pause(b.ServiceQuiet())
		})
	}
	for _, peer := range b.Peers {
		if peer.up {
			// A farewell that cannot be sent changes no verdict.
			_ = peer.transmit(peer.StatusMessage(false), backstage)
		}
	}
	b.checkHeld()
	if err := b.target.Close(); err != nil {
		b.note("closing the target: " + err.Error())
	}
}

// Err says why the run could not be finished, or is nil.
func (b *Bench) Err() error { return b.gone }

// Notes gives what happened on the way that no verdict shows.
func (b *Bench) Notes() []string { return b.notes }

func (b *Bench) note(text string) {
	if !slices.Contains(b.notes, text) {
		b.notes = append(b.notes, text)
	}
}

// Run runs one spec from a known state, again where a lost datagram or a restart calls for it.
func (b *Bench) Run(s Spec) Outcome {
	if b.Platform == nil {
		return Outcome{Verdict: results.Skipped, Reason: results.Unjudged("platform")}
	}
	if s.Phase == Disruptive && !b.Offer.Disruptive {
		return Outcome{Verdict: results.Skipped, Reason: "it may stop the platform; allow it with --disruptive"}
	}
	if s.Probed && b.Companion == nil {
		return Outcome{Verdict: results.Skipped, Reason: "it takes probes, which the project does not have"}
	}
	var o Outcome
	if !b.Unreliable() {
		if o = b.decide(s); b.review(o) && o.disturbed && !o.died && !s.Passive {
			o = b.secondOpinion(s, o)
		}
	}
	if b.Unreliable() {
		o = b.confirm(s)
	}
	for _, id := range s.Requirements {
		b.passed[id] = b.passed[id] || o.Verdict == results.Pass
	}
	return o
}

// decide runs a spec until chance has no say in its outcome, as far as a reliable path goes.
func (b *Bench) decide(s Spec) Outcome {
	var o, previous, absence Outcome
	failures := 0
	for range attempts {
		if b.gone != nil {
			return Outcome{Verdict: results.Inconclusive, Reason: "not run: " + firstLine(b.gone.Error())}
		}
		previous, o = o, b.account(b.once(s))
		if o.died {
			b.revive(o.Reason)
		}
		if o.Verdict == results.Fail {
			failures++
		}
		switch {
		case o.died && previous.died && o.provoked && previous.provoked:
			// Twice after the same rough input is no coincidence.
			o.Verdict = results.Fail
			last := &o.Exchange[len(o.Exchange)-1]
			last.Text, last.Offends = last.Text+", and did so again after a restart", true
			return o
		case !o.died && b.Unreliable():
			return o
		case o.Verdict == results.Pass && absence.absent:
			return absence.unsure("it held on a later attempt, but at first: " + absence.Reason)
		case o.died && (previous.died || b.gone != nil), !o.died && !o.repeat, o.absent && absence.absent, failures == attempts:
			return o
		case o.absent:
			absence = o
		}
	}
	return o.unsure(o.Reason)
}

// once makes one attempt, and notes whether a mishap was seen that could have swayed it.
func (b *Bench) once(s Spec) Outcome {
	before := b.mishaps()
	o := b.play(s)
	if o.Verdict == results.Pass && b.Begun() {
		before = b.attempt.mishaps // the set-up has been seen to work
	}
	o.tried = b.attempt.tried
	if b.Unreliable() && o.Verdict == results.Fail && !o.died {
		b.try(b.Fence) // a gap in the counters shows only once another datagram has come
	}
	o.disturbed = b.mishaps() != before
	return o
}

func (b *Bench) play(s Spec) Outcome {
	b.attempt = &attempt{spec: s, lost: b.losses()}
	settled := b.settled
	b.settled = false
	o := b.try(func() {
		b.SetUp(func() { b.renew(settled) })
		if b.Companion != nil {
			b.SetUp(func() { b.Companion.Prepare(s) })
			b.attempt = &attempt{spec: s, lost: b.attempt.lost}
		}
		b.attempt.tried = false
		s.Body(b)
		if !s.Passive || len(b.attempt.sent) > 0 {
			b.Fence()
		}
		b.springTripwires()
		b.settled = true
	})
	if o.Verdict == results.Skipped && len(b.attempt.sent) == 0 {
		b.settled = true
	}
	if o.Verdict != "" {
		return o
	}
	if why := b.attempt.unobservable; why != "" {
		return Outcome{Verdict: results.Skipped, Reason: why}
	}
	if len(b.attempt.evidence) == 0 {
		return Outcome{Verdict: results.Inconclusive, Reason: "the spec saw no evidence"}
	}
	return Outcome{Verdict: results.Pass, Reason: strings.Join(b.attempt.evidence[:min(len(b.attempt.evidence), 3)], "; ")}
}

// renew brings every peer UP, in case the last spec or the target's own timeout took one DOWN.
// After a spec that ended on a fence with every peer UP, there is nothing to do.
func (b *Bench) renew(settled bool) {
	changed := false
	for _, peer := range b.Peers {
		changed = changed || !peer.up
		peer.up, peer.Mute = true, false
	}
	if settled && !changed {
		return
	}
	for _, peer := range b.Peers {
		peer.Aside(peer.StatusMessage(true))
	}
	if changed {
		b.Pause(b.Quiet())
	}
	b.Fence()
	b.attempt.seen = nil
}

// revive restarts a target that has stopped answering, where that is allowed.
func (b *Bench) revive(cause string) {
	if b.gone != nil {
		return
	}
	if !b.Offer.CanRestart || b.revivals == maxRevivals {
		b.gone = errors.New(cause)
		return
	}
	b.revivals++
	b.note(cause + "; it was restarted")
	back := false
	b.try(func() {
		b.Restart()
		back = b.greet()
	})
	if !back && b.gone == nil {
		b.gone = errors.New(cause + ", and did not come back after a restart")
	}
}

// greet announces the suite's platforms until the target shows that it is UP.
func (b *Bench) greet() bool {
	allowed := b.Offer.Allowances
	start := b.Now()
	patience := 2 * allowed.Answer
	if b.Offer.CanRestart {
		patience = allowed.Start
	}
	for gap := 50 * time.Millisecond; b.Now().Before(start.Add(patience)); gap = min(2*gap, time.Second) {
		mark := b.Mark()
		for _, peer := range b.Peers {
			peer.up, peer.Mute = true, false
			peer.Aside(peer.StatusMessage(true))
		}
		b.Peers[0].Aside(Management(eli.PlatformStatusRequest, 0))
		if b.awaitFrom(mark, gap, Anything.Except(Status(false))) != nil {
			return true
		}
		if b.First(mark, Status(false)) != nil {
			patience = max(patience, allowed.Start)
		}
	}
	return false
}

func (b *Bench) noAnswer() error {
	heard := "Nothing came from it."
	if seen := b.attempt.seen; len(seen) > 0 {
		heard = fmt.Sprintf("It sent %d messages, none of them an answer; the last was %v.", len(seen), seen[len(seen)-1])
	}
	return fmt.Errorf(`no answer from platform %s at %s
%s The suite can hear itself, so the likely causes are:
  - the platform is not running, or has not finished loading
  - it listens on another interface (name it with --interface), address or port than the UDP binding gives
  - it was built with another UDP binding, or sends its multicast with loopback off or out of another interface
  - a firewall or a switch drops UDP multicast between the two machines`, b.Platform.Name, b.Offer.Where, heard)
}

func firstLine(s string) string {
	line, _, _ := strings.Cut(s, "\n")
	return line
}

// losses counts the datagrams known to be lost, in either direction.
func (b *Bench) losses() int { return b.checker.Lost() + b.unanswered }

// Lossy reports whether an absence may be the network's doing. Across an unreliable path, repeats settle that.
func (b *Bench) Lossy() bool {
	return !b.Unreliable() && (b.losses() > b.attempt.lost || b.losses() >= lossyNetwork)
}
