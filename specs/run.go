// Package specs is the conformance suite: Ginkgo specs, a file for each clause, that judge any Target.
package specs

import (
	"context"
	"slices"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/probing"
	_ "ecoaconf/specs/part10" // registers its specs
	_ "ecoaconf/specs/part3"  // registers its specs
	_ "ecoaconf/specs/part4"  // registers its specs
	_ "ecoaconf/specs/part6"  // registers its specs
	_ "ecoaconf/specs/part9"  // registers its specs
	"ecoaconf/specs/target"
)

// Results is the document that a run produces. Its JSON form is described in docs/results.md.
type Results = results.Document

// Requirement is one row of Results.
type Requirement = results.Requirement

// Run judges a target, which it opens and closes. It gives an error only for options or a target
// that make no sense. A target that does not answer, or a context that ends, gives results that say so.
// Runs in one process take turns, unless they are Alongside.
func Run(ctx context.Context, t target.Target, o Options) (*Results, error) {
	return run(ctx, t, o, nil)
}

// T is the part of testing.T that Test uses.
type T interface {
	Fail()
	Errorf(format string, args ...any)
}

// Test is Run for a Go test: Ginkgo reports each spec, and the test fails unless the target conforms.
func Test(t T, platform target.Target, o Options) *Results {
	doc, err := run(context.Background(), platform, o, t)
	if err != nil {
		t.Errorf("%v", err)
		return nil
	}
	if doc.Run.Error != "" {
		t.Errorf("%s", doc.Run.Error)
	}
	for _, r := range doc.Requirements {
		if (r.Verdict == results.Fail || r.Verdict == results.Inconclusive) && (o.Strict || r.Level == string(catalog.Shall)) {
			t.Errorf("%s: %s: %s", r.ID, r.Verdict, r.Reason)
		}
	}
	return doc
}

func run(ctx context.Context, t target.Target, o Options, test T) (*Results, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	b, err := bench.New(ctx, t)
	if err != nil {
		return nil, err
	}
	if b.Platform != nil {
		b.Spares = o.skips
		probing.Attach(b)
	}
	if o.Progress == nil {
		o.Progress = func(int, int, string) {}
	}
	finishCapture, err := record(b, o.Capture)
	if err != nil {
		return nil, err
	}
	started := time.Now()
	plan, others := o.plan()
	plan, first := splitBySlice(plan, b.Offer)
	whole := slices.Concat(plan, others, first)
	repeats := newRepeats(b, whole)
	alerts := newAlerts(b, repeats, o)
	outcomes, notes, err := witnessed(ctx, b.Offer, plan, o.Progress, alerts.ended)
	if err != nil {
		return nil, err
	}
	alongside := o.Alongside && test == nil
	if !alongside {
		ginkgoTurn.Lock()
		defer ginkgoTurn.Unlock()
	}
	execute(b, plan, outcomes, hooks{progress: o.Progress, ran: alerts.ran, report: test != nil, alongside: alongside})

	soFar := func(early bool) *Results {
		all := slices.Concat(outcomes, leftToOthers(others), leftToFirstSlice(first))
		doc := judge(b, whole, all, o)
		if _, void := b.Void(); !void {
			noteSpecs(doc, b.Offer, whole, all)
		}
		doc.Run = account(b, o, started)
		doc.Run.Notes = append(doc.Run.Notes, notes...)
		noteUnjudgedSources(doc.Run, b.Offer, plan)
		o.Shard.mark(doc)
		if early {
			doc.Run.Incomplete = true
			doc.Run.Partial = append(doc.Run.Partial, "the run ended before it had listened for late messages")
		}
		repeats.fill(doc, o.Command)
		doc.Conclude()
		return doc
	}
	if o.Interim != nil {
		o.Interim(soFar(true))
		b.Closing = func() {
			o.Interim(soFar(false))
			finishCapture(&results.Run{}) // the last results tell of an error
		}
	}
	b.Close()
	o.Progress(len(plan), len(plan), "")
	doc := soFar(false)
	finishCapture(doc.Run)
	return doc, nil
}
