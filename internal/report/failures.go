package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
)

// cause is one thing to mend: the requirements that one spec or one message failed, and those that they block.
type cause struct {
	failed  []results.Requirement
	blocked []string
}

// trace is what failures of one cause have in common: all their evidence, or the message that offends.
type trace struct {
	run     string
	failure results.Failure
	sender  string
	seconds float64
	packet  int
}

func tracesOf(r results.Requirement) []trace {
	var traces []trace
	if r.Failure != nil {
		traces = append(traces, trace{run: r.From, failure: *r.Failure})
	}
	for _, step := range r.Exchange {
		if step.Offends && step.To != "" {
			// In virtual time many messages share an instant.
			message := results.Failure{Came: step.Text + step.Bytes}
			traces = append(traces, trace{r.From, message, step.From, step.Seconds, step.Packet})
		}
	}
	return traces
}

// causes groups the failures. Those that decide the verdict come last, nearest to it.
func causes(doc *results.Document) []cause {
	var found []cause
	byTrace, byID := map[trace]int{}, map[string]int{}
	for _, r := range withVerdict(doc, results.Fail) {
		traces, at := tracesOf(r), len(found)
		for _, t := range traces {
			if i, seen := byTrace[t]; seen {
				at = min(at, i)
			}
		}
		if at == len(found) {
			found = append(found, cause{})
		}
		for _, t := range traces {
			byTrace[t] = at
		}
		found[at].failed, byID[r.ID] = append(found[at].failed, r), at
	}
	undecided, blockers := withVerdict(doc, results.Inconclusive), map[string][]string{}
	for _, r := range undecided {
		blockers[r.ID] = r.BlockedBy
	}
	for _, r := range undecided {
		seen := map[string]bool{}
		for pending := slices.Clone(r.BlockedBy); len(pending) > 0; pending = pending[1:] {
			if i, failed := byID[pending[0]]; failed && !slices.Contains(found[i].blocked, r.ID) {
				found[i].blocked = append(found[i].blocked, r.ID)
			} else if !seen[pending[0]] {
				seen[pending[0]], pending = true, append(pending, blockers[pending[0]]...)
			}
		}
	}
	rank := func(c cause) int {
		if slices.ContainsFunc(c.failed, doc.Decides) {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(found, func(a, b cause) int { return cmp.Compare(rank(a), rank(b)) })
	return found
}

// facts gives each thing that was sent, allowed or seen once. A reason is left out where it only repeats what came.
func (c cause) facts(notes annotations) []field {
	var facts []field
	order, said := map[string]int{}, map[field]bool{}
	for _, r := range c.failed {
		own := slices.Concat(evidence(r), notes.of(r))
		if came := cmp.Or(r.Failure, &results.Failure{}).Came; came == "" || !strings.Contains(r.Reason, firstClause(came)) {
			own = append(filled(field{"Reason", r.Reason}), own...)
		}
		for _, f := range own {
			if len(c.failed) > 1 && (f.name == "Known" || f.name == "Baseline") {
				f.value = r.ID + ": " + f.value
			}
			if !said[f] {
				said[f], order[f.name], facts = true, cmp.Or(order[f.name], len(order)+1), append(facts, f)
			}
		}
	}
	slices.SortStableFunc(facts, func(a, b field) int { return order[a.name] - order[b.name] })
	return facts
}

func firstClause(text string) string {
	if end := strings.IndexAny(text, ",\n"); end > 0 {
		return text[:end]
	}
	return text
}

func (s *screen) failures(doc *results.Document) {
	notes := annotate(doc)
	for _, c := range causes(doc) {
		s.gap()
		for _, r := range c.failed {
			s.title(red, fmt.Sprintf("FAIL %s (%s)", r.ID, level(doc, r)))
			s.hang("  ", r.Text)
		}
		s.fields(c.facts(notes))
		s.fields(filled(field{"Blocks", strings.Join(c.blocked, ", ")}))
		s.repeat(c.failed[max(slices.IndexFunc(c.failed, doc.Decides), 0)])
	}
}

// inconclusive groups those that no failure accounts for.
func (s *screen) inconclusive(doc *results.Document) {
	blocked := map[string]bool{}
	for _, c := range causes(doc) {
		for _, id := range c.blocked {
			blocked[id] = true
		}
	}
	groups := byReason(slices.DeleteFunc(withVerdict(doc, results.Inconclusive), func(r results.Requirement) bool { return blocked[r.ID] }))
	if len(groups) > 0 {
		s.heading(yellow, "Inconclusive")
	}
	for _, g := range groups {
		s.hang(fmt.Sprintf("%5d  ", len(g.ids)), g.reason+"\n"+g.idList(s.Verbose))
	}
}
