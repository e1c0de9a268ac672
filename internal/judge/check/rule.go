// Package check finds the errors in a project's XML, by the schemas and by the loader's rules.
package check

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/text/origin"
)

// rule describes one kind of diagnostic.
type rule struct {
	name         string
	summary      string // one sentence
	requirements string // IDs of the catalogue, separated by spaces
	at           origin.Place
}

func newRule(name, summary string, requirements ...string) rule {
	return rule{name, summary, strings.Join(requirements, " "), origin.OfDeclaration()}
}

var rules = map[string]rule{}

// declare adds to the table of rules.
func declare(list ...rule) bool {
	for _, r := range list {
		if _, taken := rules[r.name]; taken {
			panic("the rule " + r.name + " is declared twice")
		}
		rules[r.name] = r
	}
	return true
}

func ruleNames() []string { return slices.Sorted(maps.Keys(rules)) }

func (r rule) cited() []string { return strings.Fields(r.requirements) }

// ListRules prints each rule with its requirements.
func ListRules(w io.Writer, asJSON bool) error {
	type row struct {
		Name         string   `json:"name"`
		Summary      string   `json:"summary"`
		Requirements []string `json:"requirements"`
	}
	var rows []row
	var text strings.Builder
	for _, name := range ruleNames() {
		r := rules[name]
		rows = append(rows, row{name, r.summary, append([]string{}, r.cited()...)})
		fmt.Fprintf(&text, "%-28s %s\n", name, strings.TrimSpace(r.summary+" "+strings.Join(r.cited(), " ")))
	}
	if asJSON {
		return writeJSON(w, rows)
	}
	_, err := io.WriteString(w, text.String())
	return err
}
