// Package explain shows requirements in full, and where in the repository each one is dealt with.
package explain

import (
	"io"
	"slices"

	"ecoaconf/internal/judge/check"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/internal/text/origin"
	"ecoaconf/specs"
	"ecoaconf/specs/catalog"
)

// Write explains the requirements of a document that a selector picks.
func Write(w io.Writer, doc *results.Document, selector string) error {
	doc, err := results.Select(doc, catalog.Matches, selector)
	if err != nil {
		return err
	}
	options := report.OptionsFor(w)
	options.Whereabouts = map[string]report.Whereabouts{}
	allSpecs, mutants := specs.List(), faults.All()
	for _, row := range doc.Requirements {
		// Results of a later release may hold requirements that this one lacks.
		if r, found := catalog.Find(row.ID); found {
			if options.Whereabouts[r.ID], err = whereabouts(r, allSpecs, mutants); err != nil {
				return err
			}
		}
	}
	return report.Explain(w, doc, options)
}

func whereabouts(r catalog.Requirement, allSpecs []specs.Spec, mutants []faults.Mutant) (at report.Whereabouts, err error) {
	at.Text.File, at.Text.Line = r.Source()
	for _, s := range allSpecs {
		if slices.Contains(s.Requirements, r.ID) {
			at.Specs = append(at.Specs, origin.Named{Name: s.Title, Place: origin.Place{File: s.File, Line: s.Line}})
		}
	}
	for _, m := range mutants {
		if slices.Contains(m.Breaks, r.ID) {
			at.Faults = append(at.Faults, origin.Named{Name: m.Name, Place: m.At})
		}
	}
	at.Rules = check.RulesOf(r.ID)
	at.Examples, err = check.ExamplesOf(r.ID)
	return at, err
}
