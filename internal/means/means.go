// Package means says what each requirement is observed through. Importing the suite fills it.
package means

import "slices"

// The means besides the languages of generated sources.
const (
	Wire   = "wire"
	Probes = "probes"
)

var byRequirement = map[string][]string{}

// Add notes a means by which a spec observes a requirement. It is for package initialisation only.
func Add(requirement, through string) {
	if !slices.Contains(byRequirement[requirement], through) {
		byRequirement[requirement] = append(byRequirement[requirement], through)
	}
}

// Of gives a requirement's means, and none if no spec decides it.
func Of(requirement string) []string { return slices.Clone(byRequirement[requirement]) }
