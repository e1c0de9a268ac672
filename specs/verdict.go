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

// judge turns the specs' outcomes into a verdict for every requirement of the catalogue.
func judge(b *bench.Bench, plan []bench.Spec, outcomes []bench.Outcome, o Options) *Results {
	decided := map[string]bench.Outcome{}
	// A spec that does not apply, such as one for the other language, speaks only where no other does.
	beside := map[string]bench.Outcome{}
	for i, s := range plan {
		outcome := outcomes[i]
		if !applies(s, b.Offer) && outcome.Verdict != "" {
			for _, id := range s.Requirements {
				beside[id] = outcome
			}
			continue
		}
		if outcome.Verdict == "" {
			outcome = bench.Outcome{Verdict: results.Inconclusive, Reason: "the spec did not run to its end"}
		}
		for _, id := range s.Requirements {
			// Traffic that came after a passive spec counts as much as traffic that came before.
			if later := b.Hindsight(id); s.Passive && later.Verdict != "" && (outcome.Verdict == results.Pass || outcome.Verdict == results.Skipped) {
				outcome = later
			}
			if decided[id].Verdict == results.Pass && outcome.Verdict == results.Pass {
				decided[id] = decided[id].And(outcome, s.Title)
			}
			decided[id] = worse(decided[id], outcome)
		}
	}

	doc := catalog.Document()
	for i, r := range catalog.All() {
		outcome, ok := decided[r.ID]
		if !ok {
			outcome = beside[r.ID]
		}
		switch later := b.Hindsight(r.ID); {
		case !o.selects(r.ID):
			outcome = skipped(results.FilteredOut)
		case r.Unobservable != "":
			outcome = skipped(results.Unobservable(r.Unobservable))
		case (r.Subject != catalog.Platform || b.Platform == nil) && outcome.Verdict == "":
			outcome = skipped(results.Unjudged(results.Subject(r.Subject)))
		case outcome.Verdict == "":
			outcome = bench.Outcome{Verdict: results.Inconclusive, Reason: "no spec decides it"}
		case later.Verdict == results.Fail, later.Verdict == results.Inconclusive:
			outcome = worse(outcome, later)
		}
		if void, isVoid := b.Void(); isVoid && r.Subject == catalog.Platform && outcome.Verdict != results.Skipped {
			outcome = void
		}
		enter(&doc.Requirements[i], outcome)
	}
	attribute(doc)
	return doc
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
