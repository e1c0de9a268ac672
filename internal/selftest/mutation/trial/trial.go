// Package trial is what the mutation command and its runner say to each other, as JSON.
package trial

import "time"

// Order asks for one run of the suite.
type Order struct {
	Switches int           // how many the build has
	On       []int         // the mutants
	Only     []string      // the requirements; none for a whole run
	Limit    time.Duration // of processor time, for one spec
}

// Fate is what became of a mutant.
type Fate string

// The fates.
const (
	Failed       Fate = "failed"       // a requirement failed
	Died         Fate = "died"         // it panicked, deadlocked or never came to rest
	Inconclusive Fate = "inconclusive" // a requirement was, and none failed
	Survived     Fate = "survived"
	Unreached    Fate = "unreached" // it survived without a run, since it would never differ from the reference
)

// Killed reports whether the suite has done its job on a mutant.
func (f Fate) Killed() bool { return f == Failed || f == Died }

// Verdict is a fate and its cause: a requirement, or the manner of death.
type Verdict struct {
	Fate  Fate
	Cause string `json:",omitempty"`
}

// Outcome answers an Order.
type Outcome struct {
	Verdict
	// Reach is given for a whole run that was survived.
	Reach []Reach
	// Spent is the processor time since the last outcome.
	Spent time.Duration
	// Last says that the runner ends, since the platform has left something behind.
	Last bool
}

// Reach lists the switches that were asked during one spec.
type Reach struct {
	Requirement string // the spec's first; empty for what happens outside the specs
	Switches    []int
}
