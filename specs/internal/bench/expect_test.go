package bench

import (
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/specs/target"
)

// stillTarget has a clock and nothing else, which is all that an assertion needs.
type stillTarget struct{ target.Target }

func (stillTarget) Now() time.Time { return time.Time{} }

// asserting gives how an assertion ends after a stimulus, and the evidence that it leaves.
func asserting(assertion func(t *Bench)) (Outcome, []string) {
	b := &Bench{target: stillTarget{}, attempt: &attempt{sent: []string{"a pull"}}}
	return try(func() { assertion(b) }), b.attempt.evidence
}

func beEven() Matcher {
	return Matching(func(t *Bench, n int) { t.Require(n%2 == 0, "an even count", Textf("a count of %d", n)) })
}

func TestAnAssertionEndsInEvidenceOrAWordedFailure(t *testing.T) {
	type header struct{ Version, Domain int }
	for _, c := range []struct {
		name          string
		assertion     func(t *Bench)
		allowed, came string // allowed is empty for a pass
	}{
		{"Gomega's holds", func(t *Bench) { t.Expect(4).To(Equal(4), "a count of %d", 4) }, "", "4"},
		{"Gomega's fails", func(t *Bench) { t.Expect(5).To(Equal(4), "a count of %d", 4) }, "a count of 4", "5"},
		{"a negation holds", func(t *Bench) { t.Expect(5).NotTo(BeZero(), "a number") }, "", "5"},
		{"a negation fails", func(t *Bench) { t.Expect(0).NotTo(BeZero(), "a number") }, "a number", "0"},
		{"a value words itself", func(t *Bench) { t.Expect(time.Second).To(BeZero(), "no delay") }, "no delay", "1s"},
		{"In stands for the value", func(t *Bench) {
			t.Expect(header{2, 0}).In(Text("a status of version 2")).To(Equal(header{1, 0}), "version 1")
		}, "version 1", "a status of version 2"},
		{"ours holds", func(t *Bench) { t.Expect(2).To(beEven()) }, "", "a count of 2"},
		{"ours fails", func(t *Bench) { t.Expect(3).To(beEven()) }, "an even count", "a count of 3"},
	} {
		t.Run(c.name, func(t *testing.T) {
			g := NewWithT(t)
			o, evidence := asserting(c.assertion)
			if c.allowed == "" {
				g.Expect(o).To(BeZero())
				g.Expect(evidence).To(ConsistOf(c.came))
				return
			}
			g.Expect(o.Verdict).To(Equal(results.Fail))
			g.Expect(o.Failure).To(Equal(&results.Failure{Sent: "a pull", Allowed: c.allowed, Came: c.came}))
			g.Expect(o.Reason).To(Equal("expected " + c.allowed + "; got " + c.came))
			g.Expect(evidence).To(BeEmpty())
		})
	}
}

func TestAMisusedMatcherIsInconclusive(t *testing.T) {
	for name, assertion := range map[string]func(t *Bench){
		"Gomega's on the wrong type":       func(t *Bench) { t.Expect("4").To(BeNumerically(">", 3), "more than 3") },
		"the same, negated":                func(t *Bench) { t.Expect("4").NotTo(BeNumerically(">", 3), "at most 3") },
		"Gomega's holds with no words":     func(t *Bench) { t.Expect(4).To(Equal(4)) },
		"Gomega's fails with no words":     func(t *Bench) { t.Expect(5).To(Equal(4)) },
		"Gomega's with a number for words": func(t *Bench) { t.Expect(4).To(Equal(4), 4) },
		"ours on the wrong type":           func(t *Bench) { t.Expect("2").To(beEven()) },
		"ours inside another":              func(t *Bench) { t.Expect(2).To(And(beEven()), "an even count") },
		"ours negated":                     func(t *Bench) { t.Expect(3).NotTo(beEven(), "an odd count") },
		"ours negated after an earlier use": func(t *Bench) {
			even := beEven()
			t.Try(func() { t.Expect(2).To(even) })
			t.Expect(3).NotTo(even, "an odd count")
		},
	} {
		t.Run(name, func(t *testing.T) {
			g := NewWithT(t)
			o, evidence := asserting(assertion)
			g.Expect(o.Verdict).To(Equal(results.Inconclusive))
			g.Expect(o.Reason).To(HavePrefix("the spec is at fault: "))
			g.Expect(evidence).To(BeEmpty())
		})
	}
}
