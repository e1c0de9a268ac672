package scenario

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/oracle"
	"ecoaconf/specs/internal/probing"
)

const (
	// mostParts bounds how often a scenario goes on from the known state after a breach.
	mostParts = 3
	// mostFruitless bounds the breaches of a run that are looked into and fail nothing.
	mostFruitless = 4
	// mostSpoilt is the number of playings in a row that may come to nothing before a feature is given up.
	mostSpoilt = 2
)

// Finding is a confirmed breach.
type Finding struct {
	Requirement string
	Outcome     bench.Outcome
	// Seeds repeat it.
	Seeds []Seed
}

// Campaign plays the scenarios of one run.
type Campaign struct {
	Probes *probing.Probes
	// Open reports whether the run still has a requirement to judge, and Defects gives those that are known not to hold.
	Open    func(requirement string) bool
	Defects func() []string
	Found   func(Finding)

	pace                pace
	muted               []*oracle.Rule
	suspected           []string // filtered out, and seen to be broken
	earlier             map[string][]Seed
	spoilt              map[string]int
	ran, cut, fruitless int
	obstacle            string // the first reason why one could not run
}

// Play plays a seed's scenario, unless it has nothing to judge or cannot run. It gives a requirement that it played for, or "".
func (c *Campaign) Play(seed Seed) (requirement string) {
	t, k := c.Probes, seed.kind()
	if c.spoilt == nil {
		c.spoilt, c.earlier = map[string]int{}, map[string][]Seed{}
	}
	stage, ok := k.stage(t)
	if !ok || k.disruptive && !t.Offer.Disruptive || t.Err() != nil || c.spoilt[k.feature] >= mostSpoilt {
		return ""
	}
	steps := c.generate(seed, stage)
	ids := cited(steps)
	i := slices.IndexFunc(ids, c.Open)
	switch {
	case i < 0:
		return ""
	case t.Unreliable():
		c.cannot("the network is unreliable")
		return ""
	case t.Delay() > t.Offer.Allowances.Quiet/4:
		c.pace = steady
	}
	stage.Defects = c.Defects()
	s := &session{Campaign: c, seed: seed, stage: stage}
	for part := 0; part < mostParts && len(steps) > 0; part++ {
		e, trouble := s.attempt(steps, false)
		if trouble != "" {
			c.spoilt[k.feature]++
			c.cannot(trouble)
			if t.RestartsFreely() { // one protection domain may have died while the platform still answers
				t.RestartFirst()
			}
			return ids[i]
		}
		if steps = e.rest; e.breach != nil {
			s.pursue(e)
		}
	}
	c.ran, c.spoilt[k.feature] = c.ran+1, 0
	c.earlier[k.feature] = append(c.earlier[k.feature][max(0, len(c.earlier[k.feature])-2):], seed)
	return ids[i]
}

func (c *Campaign) generate(seed Seed, stage oracle.Stage) []oracle.Step {
	return slices.DeleteFunc(generate(seed, stage), func(s oracle.Step) bool {
		verb := s.Verb
		if verb == oracle.Hold && s.Flag {
			verb = oracle.Raise
		}
		return stimuli[verb] != "" && c.Probes.Spares(stimuli[verb])
	})
}

func (c *Campaign) cannot(why string) {
	if c.cut++; c.obstacle == "" {
		c.obstacle = why
	}
}

// Notes says how the scenarios went, if any was tried.
func (c *Campaign) Notes() (notes []string) {
	if c.ran > 0 {
		notes = append(notes, fmt.Sprintf("generated scenarios: %d ran", c.ran))
	}
	if c.cut > 0 {
		notes = append(notes, fmt.Sprintf("generated scenarios: %d could not run, the first because %s", c.cut, c.obstacle))
	}
	return notes
}

// session is the playings of one seed.
type session struct {
	*Campaign
	seed  Seed
	stage oracle.Stage
}

func (s *session) spec(requirement string, body func(t *probing.Probes)) bench.Spec {
	spec := s.Probes.Spec(body).In(bench.Rough)
	if s.seed.Disruptive() {
		spec = spec.In(bench.Disruptive)
	}
	spec.Requirements, spec.Title = []string{requirement}, fmt.Sprint("generated scenario ", s.seed)
	return spec
}

// attempt plays steps once. With afresh, the platform is restarted before and after, if it may be. trouble says why nothing was learnt.
func (s *session) attempt(steps []oracle.Step, afresh bool) (e ending, trouble string) {
	if afresh = afresh && s.Probes.RestartsFreely(); afresh {
		s.Probes.RestartFirst()
	}
	o, died := s.Probes.Attempt(s.spec("", func(t *probing.Probes) {
		p := newPlayer(t, s.stage)
		if e = p.play(steps, s.pace); e.breach != nil && e.breach.Rule == nil {
			t.Again("the control service failed: expected " + e.breach.Allowed)
		}
		p.leave(afresh)
		t.Saw("the scenario was played")
	}))
	switch {
	case died:
		return e, "the platform stopped"
	case o.Verdict != results.Pass:
		return e, o.Reason
	}
	return e, ""
}

// explained reports whether a known defect may be behind a breach of one of the rules.
func (s *session) explained(rules ...*oracle.Rule) bool {
	return slices.ContainsFunc(rules, func(r *oracle.Rule) bool { return slices.ContainsFunc(s.stage.Defects, r.Touches) })
}

// pursue shrinks a breach and confirms it, unless its rule is switched off.
func (s *session) pursue(e ending) {
	rule := e.breach.Rule
	switch {
	case s.explained(rule), slices.ContainsFunc(s.suspected, rule.Touches), slices.Contains(s.muted, rule), s.fruitless >= mostFruitless:
		return
	case !s.Open(rule.Requirement):
		s.suspected = append(s.suspected, rule.Requirement)
		return
	}
	least, seeds := e, []Seed{s.seed}
	replay := func(steps []oracle.Step) []oracle.Step {
		again, trouble := s.attempt(steps, true)
		if trouble != "" || again.breach == nil || again.breach.Rule.Requirement != rule.Requirement {
			return nil
		}
		least = again
		return again.played
	}
	steps := replay(e.played)
	if steps == nil { // earlier scenarios may have prepared it
		var all []oracle.Step
		seeds = append(slices.Clone(s.earlier[s.seed.kind().feature]), s.seed)
		for _, seed := range seeds {
			all = append(all, s.generate(seed, s.stage)...)
		}
		steps = replay(all)
	}
	if steps != nil {
		shrink(steps, replay)
	}
	switch {
	case steps != nil && s.explained(least.relied...):
		s.muted = append(s.muted, rule)
	case steps != nil && s.confirm(rule.Requirement, least.played, seeds):
		return
	default:
		s.pace = steady
	}
	s.fruitless++
}

// confirm puts a breach to the test that any failure must stand, since loss or lateness may have caused it.
func (s *session) confirm(requirement string, steps []oracle.Step, seeds []Seed) bool {
	var sent []string
	afresh := s.Probes.RestartsFreely()
	o := s.Probes.Confirm(s.spec(requirement, func(t *probing.Probes) {
		p := newPlayer(t, s.stage)
		e := p.play(steps, calm)
		p.leave(afresh)
		if b := e.breach; b != nil && b.Rule != nil && b.Rule.Requirement == requirement {
			switch sent = e.sent; {
			case b.Came == nil:
				t.Overdue(b.Allowed)
			case t.Lossy():
				t.Lost(b.Allowed)
			default:
				t.Suspect(b.Allowed, b.Came)
			}
		}
		t.Saw("the breach did not recur")
	}))
	if o.Verdict != results.Fail || sent == nil {
		return false
	}
	failure := *o.Failure
	failure.Sent = strings.Join(sent, "\n")
	o.Failure, o.Reason = &failure, fmt.Sprintf("%s (in generated scenario %d)", o.Reason, s.seed)
	s.Found(Finding{requirement, o, seeds})
	s.stage.Defects = s.Defects()
	return true
}
