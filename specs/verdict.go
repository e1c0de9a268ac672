package specs

import (
	"cmp"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
)

// precedence orders verdicts so that a requirement takes the worst of its specs'.
var precedence = []results.Verdict{"", results.Pass, results.Skipped, results.Inconclusive, results.Fail}

func worse(a, b bench.Outcome) bench.Outcome {
	byCause := slices.Index(results.Causes, b.Cause) - slices.Index(results.Causes, a.Cause)
	if cmp.Or(slices.Index(precedence, b.Verdict)-slices.Index(precedence, a.Verdict), byCause) > 0 {
		return b
	}
	return a
}

// conclude is the one place where results are made. Early ones come before the wait for late messages.
func (r *run) conclude(early bool) *Results {
	doc := catalog.Document()
	decided := r.byRequirement()
	for i, requirement := range catalog.All() {
		row := &doc.Requirements[i]
		enter(row, r.judge(requirement, decided[row.ID]))
		switch {
		case row.Remedy != results.NeedsProject:
		case !r.Shard.takes(i):
			row.Skip(results.OtherShard)
		case r.JudgeProject != nil:
			r.JudgeProject(row)
		}
		row.Specs, row.Repeat = r.awaited(*row), r.repeat(row.ID)
	}
	attribute(doc)
	doc.Run = r.account(early)
	doc.Conclude()
	return doc
}

// byRequirement joins the outcomes of each requirement's specs. Those left to another shard or slice are among
// them, so that a malformed message fails its requirement wherever it is seen.
func (r *run) byRequirement() map[string]bench.Outcome {
	decided := map[string]bench.Outcome{}
	// A spec that does not apply, such as one for the other language, speaks only where no other does.
	beside := map[string]bench.Outcome{}
	wanted := map[string]bool{}
	for i, s := range r.specs {
		outcome := r.outcomes[i]
		for _, id := range s.Requirements {
			wanted[id] = wanted[id] || !filteredOut(outcome)
			if !applies(s, r.bench.Offer) {
				beside[id] = outcome
				continue
			}
			// Traffic that came after a passive spec counts as much as traffic that came before.
			if later := r.bench.Hindsight(id); s.Passive && later.Verdict != "" && !filteredOut(outcome) && (outcome.Verdict == results.Pass || outcome.Verdict == results.Skipped) {
				outcome = later
			}
			if decided[id].Verdict == results.Pass && outcome.Verdict == results.Pass {
				decided[id] = decided[id].And(outcome, s.Title)
			}
			decided[id] = worse(decided[id], outcome)
		}
	}
	for id := range wanted {
		outcome := decided[id]
		if outcome.Verdict == "" {
			outcome = beside[id]
		}
		if later := r.bench.Hindsight(id); wanted[id] && (later.Verdict == results.Fail || later.Verdict == results.Inconclusive) {
			outcome = worse(outcome, later)
		}
		decided[id] = outcome
	}
	for id, f := range r.findings {
		decided[id] = worse(decided[id], f.Outcome)
	}
	return decided
}

// judge gives a requirement's verdict from that of its specs, which is none if it has none.
func (r *run) judge(requirement catalog.Requirement, outcome bench.Outcome) bench.Outcome {
	switch {
	case !r.selects(requirement.ID):
		outcome = skipped(results.FilteredOut)
	case requirement.Unobservable != "":
		outcome = skipped(results.Unobservable(requirement.Unobservable))
	case (requirement.Subject != catalog.Platform || r.bench.Platform == nil) && outcome.Verdict == "":
		outcome = skipped(results.Unjudged(results.Subject(requirement.Subject)))
	case outcome.Verdict == "":
		outcome = bench.Outcome{Verdict: results.Inconclusive, Reason: "no spec decides it"}
	}
	if void, isVoid := r.bench.Void(); isVoid && requirement.Subject == catalog.Platform && outcome.Verdict != results.Skipped {
		return void
	}
	return outcome
}

func filteredOut(o bench.Outcome) bool {
	return o.Remedy == results.FilteredOut.Remedy && o.Reason == results.FilteredOut.Reason
}

// enter writes an outcome into its requirement's row.
func enter(row *Requirement, o bench.Outcome) {
	if row.Decide(o.Verdict, o.Reason); o.Verdict == results.Skipped {
		row.Skip(results.Skip{Cause: cmp.Or(o.Cause, results.NotRun), Remedy: o.Remedy, Reason: o.Reason})
	}
	row.BlockedBy = o.BlockedBy
	row.Exchange, row.Journal = o.Exchange, o.Journal
	if o.Verdict == results.Fail {
		row.Failure = o.Failure
	}
}

func skipped(s results.Skip) bench.Outcome {
	return bench.Outcome{Verdict: results.Skipped, Cause: s.Cause, Remedy: s.Remedy, Reason: s.Reason}
}
