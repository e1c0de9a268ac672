package main

import (
	"context"
	"slices"
	"testing"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/selftest/mutation/trial"
)

func TestTheSpecWithLeastThatIsRarerComesFirst(t *testing.T) {
	r := newReach(5, []trial.Reach{
		{Switches: []int{3}},
		{Requirement: "broad", Switches: []int{0, 1, 2}},
		{Requirement: "narrow", Switches: []int{0}},
	})
	g := NewWithT(t)
	g.Expect(r.likely).To(Equal([][]string{{"narrow", "broad"}, {"broad"}, {"broad"}, nil, nil}))
	g.Expect(r.reached).To(Equal([]bool{true, true, true, true, false}))
}

func TestEachMutantMeetsItsOwnFate(t *testing.T) {
	const (
		unreached = iota
		failsSoon
		failsLate
		harmless
		hiding
		hidden // fails late, unless hiding is on
		recordedButFails
		count
	)
	s := search{jobs: 1, recorded: func(k key) bool { return k.Change == "recorded" }}
	for id := range count {
		s.mutants = append(s.mutants, mutant{key: key{Function: string(rune('a' + id))}})
		if id >= harmless {
			s.mutants[id].Change = "recorded"
		}
	}
	all := []int{unreached, failsSoon, failsLate, harmless, hiding, hidden, recordedButFails}
	s.reach = newReach(count, []trial.Reach{{Requirement: "near", Switches: all[1:]}})
	runs := map[int]int{}
	s.run = func(_ context.Context, on []int, only []string) (trial.Outcome, error) {
		runs[on[0]]++
		reached := slices.DeleteFunc(slices.Clone(on), func(id int) bool { return id == hidden && slices.Contains(on, hiding) })
		for _, id := range reached {
			if id == failsSoon || only == nil && (id == failsLate || id == hidden || id == recordedButFails) {
				return trial.Outcome{Verdict: trial.Verdict{Fate: trial.Failed, Cause: "near"}}, nil
			}
		}
		return trial.Outcome{Verdict: trial.Verdict{Fate: trial.Survived}, Reach: []trial.Reach{{Switches: reached}}}, nil
	}
	got := make([]trial.Fate, count)
	s.decided = func(id int, v trial.Verdict) { got[id] += v.Fate }

	g := NewWithT(t)
	want := []trial.Fate{trial.Unreached, trial.Failed, trial.Failed, trial.Survived, trial.Survived, trial.Failed, trial.Failed}
	g.Expect(s.decide(t.Context(), all)).To(Succeed())
	g.Expect(got).To(Equal(want))
	g.Expect([]int{runs[unreached], runs[failsSoon], runs[failsLate]}).To(Equal([]int{0, 1, 2}))

	clear(got)
	g.Expect(s.decide(t.Context(), []int{hiding, hidden})).To(Succeed())
	g.Expect(got[hiding : hidden+1]).To(Equal(want[hiding : hidden+1]))
}
