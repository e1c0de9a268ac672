package specs

import (
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/ginkgo/v2/extensions/globals"
	"github.com/onsi/ginkgo/v2/formatter"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// ginkgoTurn guards Ginkgo's one global suite.
var ginkgoTurn sync.Mutex

// ignoreFailure stands in for a testing.T: the outcomes, not Ginkgo's summary, make the verdicts.
type ignoreFailure struct{}

func (ignoreFailure) Fail() {}

// hooks tell of a run as it goes.
type hooks struct {
	progress  func(done, total int, title string)
	ran       func(bench.Spec, bench.Outcome)
	report    bool // through Ginkgo's own reporter
	alongside bool // without Ginkgo
}

// execute opens the bench, runs the plan, and fills in the outcomes that are not yet known.
// A spec that was not run has no verdict.
func execute(b *bench.Bench, plan []bench.Spec, outcomes []bench.Outcome, on hooks) {
	play := func(i int) bench.Outcome {
		if s := plan[i]; s.Witness == nil {
			on.progress(i, len(plan), s.Clause+" "+s.Title)
			outcomes[i] = b.Run(s)
			on.ran(s, outcomes[i])
		}
		return outcomes[i]
	}
	on.progress(0, len(plan), "waiting for the platform")
	b.Open()
	if silent, ok := errors.AsType[*target.NoAnswer](b.Err()); ok && b.Offer.WhySilent != nil {
		silent.Cause = b.Offer.WhySilent()
	}
	if !on.alongside {
		asSuite(plan, play, on.report)
		return
	}
	for i := range plan {
		func() {
			defer func() { _ = recover() }() // as under Ginkgo, a spec that panics has no verdict
			play(i)
		}()
	}
}

// asSuite plays the plan as one Ginkgo suite.
func asSuite(plan []bench.Spec, play func(i int) bench.Outcome, report bool) {
	globals.Reset()

	// On a signal Ginkgo walks away from a spec, which ends with the bench's context. This waits for it.
	var busy sync.Mutex
	closed := false

	ginkgo.Describe("ECOA", ginkgo.Ordered, ginkgo.ContinueOnFailure, func() {
		for i, s := range plan {
			ginkgo.It(s.Clause+" "+s.Title, ginkgo.Label(s.Requirements...), func() {
				busy.Lock()
				defer busy.Unlock()
				if closed {
					return
				}
				if outcome := play(i); report {
					tell(outcome)
				}
			})
		}
	})

	suite, reporter := ginkgo.GinkgoConfiguration()
	if !report {
		out := formatter.ColorableStdOut
		formatter.ColorableStdOut = io.Discard
		defer func() { formatter.ColorableStdOut = out }()
		suite.Timeout = 1 << 62 // the allowances bound every wait
	}
	ginkgo.RunSpecs(ignoreFailure{}, "ECOA conformance", suite, reporter)

	busy.Lock()
	defer busy.Unlock()
	closed = true
}

// tell passes an outcome on to Ginkgo's own report.
func tell(o bench.Outcome) {
	switch o.Verdict {
	case results.Fail:
		ginkgo.Fail(fmt.Sprintf("sent: %s\nallowed: %s\ncame: %s", o.Failure.Sent, o.Failure.Allowed, o.Failure.Came))
	case results.Inconclusive:
		ginkgo.Fail("inconclusive: " + o.Reason)
	case results.Skipped:
		ginkgo.Skip(o.Reason)
	default:
	}
}
