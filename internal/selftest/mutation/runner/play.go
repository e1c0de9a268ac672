//go:build unix

package main

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/mutation/switches"
	"ecoaconf/internal/selftest/mutation/trial"
	"ecoaconf/specs"
)

// play makes one run, up to its first failure. It does not return if the platform dies.
func play(options inprocess.Options, order trial.Order) (o trial.Outcome) {
	switches.Set(order.Switches, order.On)
	platform, err := inprocess.New(options)
	check(err)

	// The first verdict stands, though the platform may yet die as it is closed.
	var first atomic.Pointer[trial.Verdict]
	decide := func(v trial.Verdict) { first.CompareAndSwap(nil, &v) }
	target := &watched{Target: platform, died: func(manner string) {
		decide(trial.Verdict{Fate: trial.Died, Cause: manner})
		answer(trial.Outcome{Verdict: *first.Load(), Last: true})
	}}
	suite := specs.Options{Only: order.Only, Strict: true, Failed: func(r specs.Requirement) {
		decide(trial.Verdict{Fate: trial.Failed, Cause: r.ID})
		check(target.Close())
		runtime.Goexit()
	}}
	running := ""
	suite.Progress = func(_, _ int, title string) {
		target.specs.Add(1)
		o.Reach = append(o.Reach, trial.Reach{Requirement: running, Switches: switches.TakeReached()})
		running = firstRequirements()[title]
	}
	over := make(chan struct{})
	go func() {
		defer close(over)
		doc, err := specs.Run(context.Background(), target, suite)
		check(err)
		decide(verdictOf(doc))
	}()
	target.watch(over, order.Limit)
	if o.Verdict = *first.Load(); o.Fate != trial.Survived || len(order.Only) > 0 {
		o.Reach = nil
	}
	return o
}

// firstRequirements goes by the titles under which a run announces its specs.
var firstRequirements = sync.OnceValue(func() map[string]string {
	requirements := map[string]string{}
	for _, s := range specs.List() {
		requirements[s.Clause+" "+s.Title] = s.Requirements[0]
	}
	return requirements
})

func verdictOf(doc *specs.Results) trial.Verdict {
	for _, bad := range []results.Verdict{results.Fail, results.Inconclusive} {
		for _, r := range doc.Requirements {
			switch {
			case r.Verdict != bad:
			case bad == results.Fail:
				return trial.Verdict{Fate: trial.Failed, Cause: r.ID}
			default:
				return trial.Verdict{Fate: trial.Inconclusive, Cause: r.ID}
			}
		}
	}
	if doc.Run.Error != "" {
		return trial.Verdict{Fate: trial.Inconclusive, Cause: "the run broke off"}
	}
	return trial.Verdict{Fate: trial.Survived}
}
