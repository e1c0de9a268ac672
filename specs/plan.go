package specs

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"time"

	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
)

// Options selects and orders the specs of a run.
type Options struct {
	// Only and Skip hold requirement IDs, parts ("P6") or clauses ("P6-6.1").
	Only, Skip []string
	// Seed shuffles the specs. With 0 they run in the order of the clauses.
	Seed int64
	// Strict lets requirements of every level decide the exit code.
	Strict bool
	// Shard runs only a share of the specs.
	Shard Shard
	// Scenarios holds the seeds of the generated scenarios to play, in place of the fixed ones.
	Scenarios []uint64
	// Explore goes on with new seeds for so long, in real time.
	Explore time.Duration
	// Command, if set, is a shell command for this run. Each verdict gives it with --only added.
	Command string
	// Capture, if set, gets every datagram of the run, as pcapng.
	Capture io.Writer
	// Interim, if set, gets the results so far before each wait at the end of the run: for late
	// messages, and for the target to close.
	Interim func(*Results)
	// Alongside has no effect: no run waits for another.
	Alongside bool
	// Progress, if set, is called before each spec and once at the end.
	Progress func(done, total int, title string)
	// Failed, if set, is called once for each selected requirement that is seen to fail while the run goes on.
	Failed func(Requirement)

	// Identity says in the results whose platform it is, and CaptureFile where Capture writes to.
	Identity    Identity
	CaptureFile string
	// Notes, if set, gives the caller's notes on the run, whenever results are made.
	Notes func(brokenOff bool) []string
	// JudgeProject, if set, decides each selected requirement on a project's XML.
	JudgeProject func(*Requirement)
	// ProjectErrors counts the errors in that XML, whether or not a selected requirement fails on them.
	ProjectErrors int
}

// Identity names a platform under test.
type Identity struct {
	Vendor, Product, Version string
	Language                 string // of the probes, or of the generated sources
	Kit                      bool   // the project is the probe project
}

// Check reports a filter that matches nothing or leaves nothing, and a shard that does not exist.
func (o Options) Check() error {
	all := catalog.All()
	for _, selector := range slices.Concat(o.Only, o.Skip) {
		if !slices.ContainsFunc(all, func(r catalog.Requirement) bool { return catalog.Matches(selector, r.ID) }) {
			return fmt.Errorf("%q matches no requirement; \"ecoaconf list\" shows them", selector)
		}
	}
	if !slices.ContainsFunc(all, func(r catalog.Requirement) bool { return o.selects(r.ID) }) {
		return errors.New("the filters leave no requirement")
	}
	if o.Explore < 0 {
		return fmt.Errorf("the time to explore cannot be %v", o.Explore)
	}
	return o.Shard.check()
}

func (o Options) selects(id string) bool {
	matches := func(selector string) bool { return catalog.Matches(selector, id) }
	return (len(o.Only) == 0 || slices.ContainsFunc(o.Only, matches)) && !o.skips(id)
}

func (o Options) skips(id string) bool {
	return slices.ContainsFunc(o.Skip, func(selector string) bool { return catalog.Matches(selector, id) })
}

// plan gives the specs to run, in order, and those that are left to other shards.
func (o Options) plan() (specs, others []bench.Spec) {
	specs, others = o.Shard.split(slices.DeleteFunc(bench.Specs(), func(s bench.Spec) bool { return !slices.ContainsFunc(s.Requirements, o.selects) }))
	if o.Seed != 0 {
		rand.New(rand.NewPCG(uint64(o.Seed), 0)).Shuffle(len(specs), func(i, j int) { specs[i], specs[j] = specs[j], specs[i] })
	}
	slices.SortStableFunc(specs, func(a, b bench.Spec) int { return stage(a) - stage(b) })
	return specs, others
}

// stage puts the specs on sources before every phase.
func stage(s bench.Spec) int {
	if s.Witness != nil {
		return -1
	}
	return int(s.Phase)
}
