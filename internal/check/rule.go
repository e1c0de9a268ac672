// Package check finds the faults in a project's XML, by the schemas and by the loader's rules.
package check

import (
	"maps"
	"slices"
	"strings"
)

// rule describes one kind of diagnostic.
type rule struct {
	name         string
	summary      string // one sentence
	requirements string // IDs of the catalogue, separated by spaces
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
