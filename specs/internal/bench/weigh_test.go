package bench

import (
	"slices"
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

// pathWith gives a fully measured path on which so many of 125 bursts met a mishap.
func pathWith(upset int) path {
	return path{times: make([]time.Duration, fullBursts-upset), upset: upset, unreliable: upset > 0}
}

func disturbed(o Outcome) Outcome {
	o.disturbed = true
	return o
}

func diedOf(stimulus string, provoked bool) Outcome {
	o := failure(stimulus, "the platform keeps working", "it stopped answering")
	o.Verdict, o.death = results.Inconclusive, &death{fall: &fall{suspects: []string{stimulus}}, provoked: provoked}
	return o
}

// The expected rulings are those that docs/method.md states.
func TestWeighing(t *testing.T) {
	type past = []Outcome
	var (
		held, wrong, other = Outcome{Verdict: results.Pass}, failure("X", "Y", "Z"), failure("X", "W", "Z")
		late, missing      = wrong, wrong
		gap                = Outcome{Verdict: results.Inconclusive, repeat: true}
		lost               = Outcome{Verdict: results.Inconclusive, repeat: true, lossy: true}
		blocked            = Blocked("P3-7.2-01", "no event came")
		ofX, ofY, inSetUp  = diedOf("X", true), diedOf("Y", true), diedOf("X", false)

		reliable = known{path: pathWith(0)}
		worn     = known{path: pathWith(0), Spec: Spec{Probed: true}, worn: true, restartsFreely: true}
		// One burst of 125 is 0.2 % of fences, 30 are 6.6 %, and 60 are 15 %.
		poor, worse, bad = known{path: pathWith(1)}, known{path: pathWith(30)}, known{path: pathWith(60)}

		pass, fail, unsure = results.Pass, results.Fail, results.Inconclusive
	)
	late.repeat, missing.repeat, missing.absent = true, true, true
	unrestartable, fresh, obstructed := worn, worn, worn
	unrestartable.restartsFreely, fresh.worn, obstructed.lasting = false, false, []string{"P3-7.2-01"}
	times := func(n int, o Outcome) past { return slices.Repeat(past{o}, n) }

	for _, c := range []struct {
		name    string
		rule    weighing
		known   known
		past    past
		verdict results.Verdict
		again   *retry
		stops   int
	}{
		{"a pass stands", weighChance, reliable, past{held}, pass, nil, 0},
		{"a wrong answer fails at once", weighChance, reliable, past{wrong}, fail, nil, 0},
		{"a gap in a journal is tried again", weighChance, reliable, past{gap, gap}, "", &retry{}, 0},
		{"three gaps are inconclusive", weighChance, reliable, times(3, gap), unsure, nil, 0},
		{"a gap does not spoil a later pass", weighChance, reliable, past{gap, held}, pass, nil, 0},
		{"an absence is tried again", weighChance, reliable, past{missing}, "", &retry{}, 0},
		{"an absence that recurs fails", weighChance, reliable, past{missing, gap, missing}, fail, nil, 0},
		{"an absence that does not recur is inconclusive", weighChance, reliable, past{missing, held}, unsure, nil, 0},
		{"twice late is not enough", weighChance, reliable, times(2, late), "", &retry{}, 0},
		{"three times late fails", weighChance, reliable, times(3, late), fail, nil, 0},
		{"late in two of three is inconclusive", weighChance, reliable, past{late, gap, late}, unsure, nil, 0},
		{"late and then in time passes", weighChance, reliable, past{late, held}, pass, nil, 0},
		{"a second small loss has the path measured", weighChance, reliable, times(2, lost), "", &retry{measure: true}, 0},
		{"a stop is tried again with fences", weighChance, reliable, past{ofX}, "", &retry{careful: true}, 0},
		{"two stops after one stimulus fail", weighChance, reliable, past{ofX, ofX}, fail, nil, 0},
		{"two stops in the set-up do not fail", weighChance, reliable, past{inSetUp, inSetUp}, unsure, nil, 0},
		{"a stop that does not recur is held against the platform", weighChance, reliable, past{ofX, held}, pass, nil, 1},
		{"stops after different stimuli fail no spec", weighChance, reliable, past{ofX, ofY, ofX}, unsure, nil, 2},
		{"a platform that does not come back is inconclusive", weighChance, known{gone: true}, past{ofX}, unsure, nil, 0},

		{"a failure after other specs calls for a restart", weighWear, worn, past{wrong}, "", &retry{restart: true, confirming: true}, 0},
		{"it stands if it recurs", weighWear, worn, past{wrong, wrong}, fail, nil, 0},
		{"it is inconclusive if the spec then holds", weighWear, worn, past{wrong, held}, unsure, nil, 0},
		{"a failure on a fresh platform stands", weighWear, fresh, past{wrong}, fail, nil, 0},
		{"with no restart the first verdict stands", weighWear, unrestartable, past{wrong}, fail, nil, 0},
		{"a failed precondition calls for a restart", weighWear, worn, past{blocked}, "", &retry{restart: true}, 0},
		{"the second verdict then stands", weighWear, worn, past{blocked, held}, pass, nil, 0},
		{"each precondition gets one restart", weighWear, obstructed, past{blocked}, unsure, nil, 0},

		{"an undisturbed failure stands", weighMishap, reliable, past{wrong}, fail, nil, 0},
		{"a spec that saw a mishap runs again", weighMishap, reliable, past{disturbed(held)}, "", &retry{}, 0},
		{"an undisturbed failure outweighs a disturbed pass", weighMishap, reliable, past{disturbed(held), wrong}, fail, nil, 0},
		{"a disturbed failure that does not recur is inconclusive", weighMishap, reliable, past{disturbed(wrong), held}, unsure, nil, 0},
		{"a failure is tried again with no whole measurement", weighMishap, known{}, past{wrong}, "", &retry{}, 0},

		// A pass has a chance of 0.004 to be false, and a failure of 0.016: both fall under 0.00001 at the third.
		{"two passes leave too great a chance", weighAgreement, poor, times(2, held), "", &retry{}, 0},
		{"three passes stand", weighAgreement, poor, times(3, held), pass, nil, 0},
		{"two failures leave too great a chance", weighAgreement, poor, times(2, wrong), "", &retry{pause: true}, 0},
		{"three failures stand", weighAgreement, poor, times(3, wrong), fail, nil, 0},
		{"a disturbed pass does not count", weighAgreement, poor, past{held, disturbed(held), held}, "", &retry{}, 0},
		{"a disturbed failure does not differ", weighAgreement, poor, past{held, disturbed(wrong), held, held}, pass, nil, 0},
		{"a pass and a failure differ", weighAgreement, poor, past{held, held, wrong}, unsure, nil, 0},
		{"two ways of failing differ", weighAgreement, poor, past{wrong, other}, unsure, nil, 0},
		{"a worse path takes more", weighAgreement, worse, times(11, wrong), "", &retry{pause: true}, 0},
		{"twelve are enough", weighAgreement, worse, times(12, wrong), fail, nil, 0},
		{"disturbed attempts alone are inconclusive", weighAgreement, poor, times(12, disturbed(held)), unsure, nil, 0},
		{"nothing fails past a tenth", weighAgreement, bad, past{wrong}, unsure, nil, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			g, r := NewWithT(t), c.rule(c.past, c.known)
			g.Expect(r.again).To(Equal(c.again))
			g.Expect(r.unexplained).To(HaveLen(c.stops))
			if c.again == nil {
				g.Expect(r.Verdict).To(Equal(c.verdict))
			}
			g.Expect(c.rule(c.past, c.known)).To(Equal(r), "the weighing has changed what it was given")
		})
	}
}

func TestOnlyStopsUnderValidInputAreCounted(t *testing.T) {
	valid, abused := diedOf("X", false), diedOf("Y", false)
	abused.death.abused = true
	g, b := NewWithT(t), &Bench{stops: []Outcome{abused, valid}}
	g.Expect(b.stopped().Verdict).To(Equal(results.Inconclusive))
	b.unexplained(valid)
	g.Expect(b.stopped().Verdict).To(Equal(results.Fail))
	g.Expect(b.stopped().Failure.Came).To(ContainSubstring("unasked 2 times"))
}
