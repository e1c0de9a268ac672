package bench

import (
	"context"
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"time"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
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
	// Closing, if set, is called by Close when all the traffic is judged, before it waits for the target.
	Closing func()
	// Spares reports whether the user has left a requirement out, and so wants none of its stimuli sent.
	Spares func(requirement string) bool

	ctx     context.Context
	target  target.Target
	checker *wirecheck.Checker

	recorder recorder
	sampler  sampler
	began    time.Time
	lastSent *Moment

	path       path
	strays     int // messages on which the target acted out of their turn
	fence      fence
	delays     delays
	life       life
	wear       wear
	numbers    uint32 // sequence numbers and unknown EUIDs handed out
	hushed     bool
	stayDown   bool
	heartbeat  time.Time
	unanswered int // fences that went unanswered though their repeats did not
	tripwires  tripwires
	violations map[string]Outcome  // by requirement
	mapped     map[model.EUID]bool // the values of the ID map

	// What the run has learnt of the target.
	aliases       map[uint8]bool // other platforms' IDs that it uses
	pairs         map[kind]bool  // the answers in which it repeats the question's number
	heardAt       map[kind]time.Time
	refuses       map[string]bool // by requirement, whether it answers an unknown EUID, once that has been tried
	tracks        *bool
	serving       *Call // a request that it answers
	silent        map[*model.WireOperation]bool
	passed        map[string]bool        // requirements whose specs have passed
	elicited      map[[2]string]elicited // by stimulus and pattern
	past          past
	idle          idleWatch
	conversations int
	settled       bool // the last spec ran to its end, so the target has nothing left to do

	attempt         *attempt
	lastStimulus    string
	revivals        int
	stops           []Outcome // the deaths that no stimulus explains
	restartsNothing bool
	rival           *target.Rival
	gone            error
	notes           []string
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
		Spares: func(string) bool { return false }, fence: fence{waiting: map[uint32]*asked{}},
		life:  life{courses: map[stream]*course{}, sockets: map[netip.AddrPort]bool{}, valued: map[*model.WireOperation]bool{}, excused: true},
		pairs: map[kind]bool{}, heardAt: map[kind]time.Time{}, refuses: map[string]bool{},
		tripwires: tripwires{set: map[uint32]*tripwire{}}, violations: map[string]Outcome{},
		sampler: sampler{samples: map[*wirecheck.Check]sample{}, latest: map[uint8]counted{}, breaks: map[int][]*Moment{}},
		began:   t.Now(),
		attempt: &attempt{}, passed: map[string]bool{}, elicited: map[[2]string]elicited{},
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
	o := try(func() {
		if !b.greet() || !b.calibrate() {
			b.gone = b.noAnswer()
		}
	})
	if o.death != nil {
		b.revive(o)
	}
	b.life.excused, b.past = false, past{from: b.Now()}
	b.measure(fullBursts, b.Offer.Allowances.Answer*3/4)
}

// Close waits for late answers, takes the suite's platforms DOWN, and closes the target.
func (b *Bench) Close() {
	if b.Platform == nil {
		return
	}
	if b.gone == nil {
		b.attempt = &attempt{}
		try(func() {
			if b.Companion != nil {
				b.renew(b.settled)
				b.Companion.Tidy()
			}
			b.Pause(b.ServiceQuiet())
		})
	}
	for _, peer := range b.Peers {
		if peer.up {
			// A farewell that cannot be sent changes no verdict, unless the cause is a rival.
			if err := peer.transmit(peer.StatusMessage(false), backstage); errors.As(err, &b.rival) {
				b.gone = b.rival
			}
		}
	}
	b.checkHeld()
	if b.Closing != nil {
		b.Closing()
	}
	if err := b.target.Close(); err != nil {
		b.note("closing the target: " + err.Error())
	}
}

// Err says why the run could not be finished, or is nil.
func (b *Bench) Err() error { return b.gone }

// Void gives an outcome to put in place of every verdict on the platform, if none can be trusted.
func (b *Bench) Void() (Outcome, bool) {
	if b.rival == nil {
		return Outcome{}, false
	}
	return Outcome{Verdict: results.Inconclusive, Reason: b.rival.Error()}, true
}

// Notes gives what happened on the way that no verdict shows.
func (b *Bench) Notes() []string { return b.notes }

func (b *Bench) note(text string) {
	if !slices.ContainsFunc(b.notes, func(old string) bool { return withoutNumbers(old) == withoutNumbers(text) }) {
		b.notes = append(b.notes, text)
	}
}
