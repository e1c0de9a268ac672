package specs

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/probing"
	"ecoaconf/specs/internal/scenario"
)

// mostWhenSluggish is the number of fixed seeds that a slow platform gets.
const mostWhenSluggish = 4

// generated is what a run knows of its generated scenarios.
type generated struct {
	campaign *scenario.Campaign // nil if the target has no probes
	seeds    []scenario.Seed    // yet to be played
	findings map[string]scenario.Finding
	explored string
}

func (r *run) planScenarios() {
	probed, ok := r.bench.Companion.(*probing.Probes)
	if !ok {
		return
	}
	r.findings = map[string]scenario.Finding{}
	r.campaign = &scenario.Campaign{Probes: probed, Open: r.stillOpen, Defects: r.defects, Found: func(f scenario.Finding) {
		r.findings[f.Requirement] = f
		r.alert(f.Requirement, f.Outcome)
	}}
	seeds := scenario.Fixed()
	if len(r.Scenarios) > 0 {
		seeds = nil
		for _, seed := range r.Scenarios {
			seeds = append(seeds, scenario.Seed(seed))
		}
	}
	for i, seed := range seeds {
		if r.Shard.takes(i) {
			r.seeds = append(r.seeds, seed)
		}
	}
}

// playScenarios plays those that come before the written specs of a phase.
func (r *run) playScenarios(before bench.Phase) {
	if before <= bench.Rough {
		return
	}
	for _, disruptive := range []bool{false, true} {
		r.seeds = slices.DeleteFunc(r.seeds, func(seed scenario.Seed) bool {
			due := seed.Disruptive() == disruptive && (!disruptive || before > bench.Disruptive)
			if due && (!r.bench.Sluggish() || len(r.Scenarios) > 0 || slices.Contains(scenario.Fixed()[:mostWhenSluggish], seed)) {
				r.playScenario(seed)
			}
			return due
		})
	}
}

func (r *run) playScenario(seed scenario.Seed) (played bool) {
	var id string
	o := guarded(func(bench.Spec) bench.Outcome {
		id = r.campaign.Play(seed)
		return bench.Outcome{Verdict: results.Pass}
	}, bench.Spec{})
	if o.Verdict != results.Pass {
		r.notes = append(r.notes, fmt.Sprintf("generated scenario %d did not run to its end", seed))
	}
	if id != "" {
		r.noteBreaches(bench.Spec{Requirements: []string{id}}, o)
	}
	return id != ""
}

// explore plays new seeds until the time is up, or none has anything left to judge.
func (r *run) explore() {
	const mostIdle = 100
	if r.Explore <= 0 {
		return
	}
	r.explored = "nothing was explored, since no generated scenario can run and has a requirement to judge"
	first := scenario.Seed(1e6 + rand.Uint64N(1e9))
	for seed, idle, end := first, 0, time.Now().Add(r.Explore); r.campaign != nil && idle < mostIdle && time.Now().Before(end); seed++ {
		if idle++; r.playScenario(seed) {
			idle, r.explored = 0, fmt.Sprintf("explored the generated scenarios from %d to %d", first, seed)
			r.Progress(len(r.own), len(r.own), fmt.Sprint("generated scenario ", seed))
		}
	}
}

// stillOpen reports whether a scenario may fail a requirement: it is selected, and nothing has gone wrong with it or ruled it out.
func (r *run) stillOpen(id string) bool {
	if _, found := r.findings[id]; found || !r.selects(id) || r.bench.Breached(id) {
		return false
	}
	// Ginkgo filters by leaving specs unplayed.
	filtered := slices.ContainsFunc(r.own, func(i int) bool { return filteredOut(r.outcomes[i]) && r.specs[i].Phase <= bench.Rough })
	played := false
	for i, s := range r.specs {
		if !slices.Contains(s.Requirements, id) || !applies(s, r.bench.Offer) {
			continue
		}
		o := r.outcomes[i]
		if o.Verdict == results.Fail || o.Verdict == results.Inconclusive || o.Remedy == results.NeedsFeature {
			return false
		}
		played = played || !filteredOut(o)
	}
	return played || !filtered
}

// defects gives the requirements that have failed, or whose feature the target lacks.
func (r *run) defects() (ids []string) {
	for i, s := range r.specs {
		for _, id := range s.Requirements {
			if o := r.outcomes[i]; o.Verdict == results.Fail || o.Remedy == results.NeedsFeature || r.bench.Breached(id) {
				ids = append(ids, id)
			}
		}
	}
	for id := range r.findings {
		ids = append(ids, id)
	}
	return ids
}

func (r *run) scenarioNotes() (notes []string) {
	if r.campaign != nil {
		notes = r.campaign.Notes()
	}
	if r.explored != "" {
		notes = append(notes, r.explored)
	}
	return notes
}

// seedFlag gives the flag that repeats a finding.
func seedFlag(f scenario.Finding) string {
	return " --scenario " + strings.ReplaceAll(strings.Trim(fmt.Sprint(f.Seeds), "[]"), " ", ",")
}
