// Package faults tests the suite itself. A seeded fault is a bug that a real platform could have,
// and must fail its requirements. A legal variant uses a freedom that the standard leaves, and must
// fail none. Both wrap the reference from outside, and know nothing of the specs.
package faults

import (
	"context"
	"slices"
	"strings"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/text/origin"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
)

// Mutant is the reference with one change: a seeded fault, or a legal variant if it breaks nothing.
type Mutant struct {
	Name string
	// Breaks lists the requirements that must fail.
	Breaks []string
	// At is where it is written.
	At origin.Place

	// Within lists the parts or clauses that a legal variant bears on, and is empty for all of them.
	Within []string

	// Language is that of the generated sources that it changes, and is empty if it changes the platform.
	Language string

	// Original names what it changes. Mutants with the same Original are alike once Unchanged.
	Original string
	// Probed says that it is a platform that runs the probes.
	Probed bool

	wrap func() inprocess.Wrapping
	base func() inprocess.Options

	project  func() (*model.Project, error)
	generate func() (generated, error)
	edits    []edit
}

var mutants []Mutant

// All gives every seeded fault and legal variant.
func All() []Mutant { return slices.Clone(mutants) }

// Unchanged gives the original, which is the control of any trial of the mutant.
func (m Mutant) Unchanged() Mutant {
	m.Name, m.Breaks, m.Within, m.wrap, m.edits = "is unchanged", nil, nil, nil, nil
	return m
}

// Run judges the mutant.
func (m Mutant) Run(ctx context.Context, o specs.Options) (*specs.Results, error) {
	if m.Language != "" {
		return m.runOnSources(ctx, o)
	}
	platform, err := m.Platform()
	if err != nil {
		return nil, err
	}
	return specs.Run(ctx, platform, o)
}

// Platform makes a mutant that is not one of sources.
func (m Mutant) Platform() (*inprocess.Target, error) {
	options := m.base()
	options.Name, options.Wrap = "the reference, changed so that it "+m.Name, m.wrap
	return inprocess.New(options)
}

// seed registers mutants of the platform that base describes.
func seed(base func() inprocess.Options, list ...Mutant) bool {
	for _, m := range list {
		mutants = append(mutants, m.of(base))
	}
	return true
}

// of makes it a mutant of the platform that base describes.
func (m Mutant) of(base func() inprocess.Options) Mutant {
	m.base, m.Original = base, "the reference as platform "+base().Platform
	m.Probed = base().Platform == probes.Target
	return m
}

// fault makes a seeded fault that breaks requirements, separated by spaces. wrap is called at each
// start of the platform, so any state that it makes is new.
func fault(breaks, name string, wrap func() inprocess.Wrapping) Mutant {
	return Mutant{Name: name, Breaks: strings.Fields(breaks), At: origin.OfDeclaration(), wrap: wrap}
}

// legal makes a legal variant.
func legal(name string, wrap func() inprocess.Wrapping) Mutant { return fault("", name, wrap) }

// within names the parts or clauses, separated by spaces, that a legal variant bears on.
func (m Mutant) within(selectors string) Mutant {
	m.Within = strings.Fields(selectors)
	return m
}
