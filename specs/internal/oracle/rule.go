package oracle

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/specs/catalog"
)

// Mechanism groups rules, so that a scenario can say which it may try.
type Mechanism uint8

// The mechanisms, as bits.
const (
	Lifecycle Mechanism = 1 << iota
	Events
	Requests
	Data
	Availability
	Triggers
	Delays
	Recovery
)

// Rule is one statement of the text.
type Rule struct {
	// Requirement is the one that a breach fails.
	Requirement string

	mechanism Mechanism
	// kin holds the requirements and clauses on the same behaviour. A known defect in one may show as a breach of this rule.
	kin []string
}

var rules []*Rule

// rule declares a rule by its requirement and then its kin, separated by spaces.
func (m Mechanism) rule(ids string) *Rule {
	kin := strings.Fields(ids)
	rules = append(rules, &Rule{kin[0], m, kin})
	return rules[len(rules)-1]
}

// Cited gives the requirements of the rules of some mechanisms.
func Cited(of Mechanism) (ids []string) {
	for _, r := range rules {
		if r.mechanism&of != 0 {
			ids = append(ids, r.Requirement)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// Touches reports whether a defect in a requirement may upset the rule.
func (r *Rule) Touches(requirement string) bool {
	return slices.ContainsFunc(r.kin, func(selector string) bool { return catalog.Matches(selector, requirement) })
}

func (w *World) defective(r *Rule) bool { return r != nil && slices.ContainsFunc(w.Defects, r.Touches) }

// Breach is an outcome that the text does not allow.
type Breach struct {
	// Rule is nil where only the control service has failed, which decides nothing.
	Rule    *Rule
	Allowed string
	// Came is nil if something that was due did not come.
	Came fmt.Stringer
}

func (r *Rule) broken(s Sight, allowed string, args ...any) *Breach {
	return &Breach{r, s.Who + ": " + fmt.Sprintf(allowed, args...), s.Shown}
}
