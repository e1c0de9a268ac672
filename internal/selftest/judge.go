package selftest

import (
	"cmp"
	"fmt"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs/catalog"
)

// format is the version of the report's JSON form.
const format = 1

// Outcome is what became of a mutant.
type Outcome string

// The outcomes.
const (
	Caught    Outcome = "caught"    // each requirement that the fault breaks failed, and passed its control
	Survived  Outcome = "survived"  // one of them did not fail
	Unproven  Outcome = "unproven"  // they failed, but one had no passing control, or gave no full account
	Accepted  Outcome = "accepted"  // the legal variant passed something, and the rest was skipped
	Rejected  Outcome = "rejected"  // it failed something, or left it inconclusive
	Unjudged  Outcome = "unjudged"  // every selected requirement was skipped on it
	Drifted   Outcome = "drifted"   // the fault is caught, but its effects on a whole run are not those of its pin
	Judged    Outcome = "judged"    // the rough platform got the verdicts that it states
	Misjudged Outcome = "misjudged" // it did not
	NotRun    Outcome = "not run"
)

// Report is the result of a selftest.
type Report struct {
	Format  int     `json:"format"`
	Suite   string  `json:"suite"`
	Seconds float64 `json:"seconds"`
	// Partial lists what the user left out.
	Partial  []string `json:"partial,omitempty"`
	Faults   []Result `json:"faults"`
	Variants []Result `json:"variants"`
	Rough    []Result `json:"rough"`
	// Pins are those that the faults were held to.
	Pins Pins `json:"-"`
	// Unguarded lists the observable shalls, on a platform or a language binding, that no fault breaks.
	Unguarded []Gap `json:"unguarded"`
	// Unobservable lists the shalls that no spec can decide.
	Unobservable []Gap `json:"unobservable"`
}

// Result is the trial of one mutant.
type Result struct {
	Name     string  `json:"name"`
	Original string  `json:"original"`
	Outcome  Outcome `json:"outcome"`
	// Problems says why the outcome is not caught, accepted or judged.
	Problems []string `json:"problems,omitempty"`
	// Requirements are those that a fault breaks.
	Requirements []Catch `json:"requirements,omitempty"`
	// Passed counts the requirements that a legal variant passed.
	Passed int `json:"passed,omitempty"`
	// Effects is what else a fault or a rough platform did in a whole run.
	Effects Effects `json:"effects,omitempty"`

	account []string // the effects, with their reasons
}

// Catch is the verdict of a requirement on a fault that breaks it.
type Catch struct {
	ID      string          `json:"id"`
	Verdict results.Verdict `json:"verdict,omitempty"`
	Reason  string          `json:"reason,omitempty"`
	// Control names what passed the requirement without the fault, if anything did.
	Control string `json:"control,omitempty"`
}

// Gap is a requirement that no fault proves.
type Gap struct {
	ID     string `json:"id"`
	Text   string `json:"text"`
	Reason string `json:"reason,omitempty"`
}

// findUnguarded finds the selected shalls that have no fault.
func (r *Report) findUnguarded(mutants []faults.Mutant, o Options) {
	r.Unguarded, r.Unobservable = []Gap{}, []Gap{}
	broken := faultNames(mutants)
	for _, q := range catalog.All() {
		switch {
		case q.Level != catalog.Shall || !o.selects(q.ID):
		case q.Unobservable != "":
			r.Unobservable = append(r.Unobservable, Gap{q.ID, q.Text, q.Unobservable})
		case q.Subject != catalog.Project && len(broken[q.ID]) == 0:
			r.Unguarded = append(r.Unguarded, Gap{ID: q.ID, Text: q.Text})
		}
	}
}

// faultNames gives the faults that break each requirement.
func faultNames(mutants []faults.Mutant) map[string][]string {
	names := map[string][]string{}
	for _, m := range mutants {
		for _, id := range m.Breaks {
			names[id] = append(names[id], m.Name)
		}
	}
	return names
}

func (r *Report) judge(controls, trials []*trial) {
	r.Faults, r.Variants, r.Rough = []Result{}, []Result{}, []Result{}
	for _, t := range trials {
		if t.rough != nil {
			r.Rough = append(r.Rough, judgeRough(t, r.Pins))
			continue
		}
		if len(t.Breaks) == 0 {
			r.Variants = append(r.Variants, judgeVariant(t))
			continue
		}
		control := controls[slices.IndexFunc(controls, func(c *trial) bool { return c.Original == t.Original })]
		r.Faults = append(r.Faults, judgeFault(t, control, trials, r.Pins))
	}
	slices.SortStableFunc(r.Faults, func(a, b Result) int { return catalog.Compare(a.Requirements[0].ID, b.Requirements[0].ID) })
}

func verdictOf(row results.Requirement) string {
	return fmt.Sprintf("%s: %s", cmp.Or(row.Verdict, "no verdict"), row.Reason)
}

func judgeFault(t, control *trial, all []*trial, pins Pins) Result {
	result := Result{Name: t.Name, Original: t.Original, Outcome: Caught}
	var survivals, doubts []string
	notRun := cmp.Or(t.notRun, control.notRun)
	for _, id := range t.ids {
		row := t.row(id)
		passer, pending := passedBy(id, control, all)
		notRun = cmp.Or(notRun, pending)
		result.Requirements = append(result.Requirements, Catch{id, row.Verdict, row.Reason, passer})
		switch f := row.Failure; {
		case row.Verdict != results.Fail:
			survivals = append(survivals, fmt.Sprintf("%s gave %s", id, verdictOf(row)))
		case passer == "":
			doubts = append(doubts, fmt.Sprintf("without the fault, %s gave %s", id, verdictOf(control.row(id))))
		case f == nil || f.Sent == "" || f.Allowed == "" || f.Came == "":
			doubts = append(doubts, id+" failed without saying what was sent, what was allowed and what came")
		}
	}
	var drift []string
	if t.whole != nil {
		result.Effects, result.account, drift = t.whole.effects, t.whole.account(), t.drift(pins)
	}
	switch {
	case t.notRun == "" && len(survivals) > 0:
		result.Outcome, result.Problems = Survived, survivals
	case notRun != "":
		result.Outcome, result.Problems = NotRun, []string{notRun}
	case len(doubts) > 0:
		result.Outcome, result.Problems = Unproven, doubts
	case len(drift) > 0:
		result.Outcome, result.Problems = Drifted, drift
	}
	return result
}

// passedBy names the control that passed a requirement. One that does not apply to the original,
// such as a rule for a platform with no UTC, takes as its control a legal variant to which it does.
// If there is none, notRun says why a variant that might have served was not tried.
func passedBy(id string, control *trial, all []*trial) (name, notRun string) {
	switch control.row(id).Verdict {
	case results.Pass:
		return control.Original, ""
	case results.Skipped:
		for _, t := range all {
			if len(t.Breaks) > 0 || t.Original != control.Original {
				continue
			}
			if t.row(id).Verdict == results.Pass {
				return "the legal variant that " + t.Name, ""
			}
			notRun = cmp.Or(notRun, t.notRun)
		}
	default:
	}
	return "", notRun
}

func judgeVariant(t *trial) Result {
	result := Result{Name: t.Name, Original: t.Original, Outcome: Accepted}
	if t.broken != "" {
		result.Problems = []string{t.broken}
	}
	for _, row := range t.rows {
		switch row.Verdict {
		case results.Pass:
			result.Passed++
		case results.Skipped:
		default:
			result.Problems = append(result.Problems, fmt.Sprintf("%s gave %s", row.ID, verdictOf(row)))
		}
	}
	switch {
	case t.notRun != "":
		result.Outcome, result.Problems = NotRun, []string{t.notRun}
	case len(result.Problems) > 0:
		result.Outcome = Rejected
	case result.Passed == 0:
		result.Outcome, result.Problems = Unjudged, []string{"every selected requirement was skipped on it"}
	}
	return result
}

func (r *Report) all() []Result { return slices.Concat(r.Faults, r.Variants, r.Rough) }

// count gives the number of mutants with an outcome.
func (r *Report) count(outcome Outcome) int {
	n := 0
	for _, result := range r.all() {
		if result.Outcome == outcome {
			n++
		}
	}
	return n
}

// wrong reports whether an outcome shows a defect of the suite. A filter may well leave a legal
// variant nothing to be judged on; with none, such a variant tests nothing.
func (r *Report) wrong(outcome Outcome) bool {
	return slices.Contains([]Outcome{Survived, Unproven, Drifted, Rejected, Misjudged}, outcome) || outcome == Unjudged && len(r.Partial) == 0
}

// ExitCode is the overall verdict.
func (r *Report) ExitCode() int {
	switch {
	case len(r.Unguarded) > 0, slices.ContainsFunc(r.all(), func(m Result) bool { return r.wrong(m.Outcome) }):
		return results.ExitFailed
	case r.count(NotRun) > 0, r.count(Caught)+r.count(Accepted)+r.count(Judged) == 0:
		return results.ExitNotDone
	}
	return results.ExitOK
}
