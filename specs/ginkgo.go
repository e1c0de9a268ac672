package specs

import (
	"fmt"
	"io"
	"sync"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/ginkgo/v2/extensions/globals"
	"github.com/onsi/ginkgo/v2/formatter"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// ginkgoTurn guards Ginkgo's one global suite.
var ginkgoTurn sync.Mutex

// ignoreFailure stands in for a testing.T: the outcomes, not Ginkgo's summary, make the verdicts.
type ignoreFailure struct{}

func (ignoreFailure) Fail() {}

// hooks tell of a run as it goes.
type hooks struct {
	progress func(done, total int, title string)
	ran      func(bench.Spec, bench.Outcome)
	report   bool // through Ginkgo's own reporter
}

// execute runs the plan as one Ginkgo suite, and fills in the outcomes that are not yet known.
// A spec that Ginkgo did not run has no verdict.
func execute(b *bench.Bench, plan []bench.Spec, outcomes []bench.Outcome, on hooks) {
	ginkgoTurn.Lock()
	defer ginkgoTurn.Unlock()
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
				if s.Witness == nil {
					on.progress(i, len(plan), s.Clause+" "+s.Title)
					outcomes[i] = b.Run(s)
					on.ran(s, outcomes[i])
				}
				if on.report {
					tell(outcomes[i])
				}
			})
		}
	})

	suite, reporter := ginkgo.GinkgoConfiguration()
	if !on.report {
		out := formatter.ColorableStdOut
		formatter.ColorableStdOut = io.Discard
		defer func() { formatter.ColorableStdOut = out }()
		suite.Timeout = 1 << 62 // the allowances bound every wait
	}
	on.progress(0, len(plan), "waiting for the platform")
	b.Open()
	ginkgo.RunSpecs(ignoreFailure{}, "ECOA conformance", suite, reporter)

	busy.Lock()
	defer busy.Unlock()
	closed = true
	b.Close()
	on.progress(len(plan), len(plan), "")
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
