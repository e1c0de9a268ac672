package results

import (
	"fmt"
	"slices"
)

// claim is what a file says about a field.
type claim struct{ file, value string }

// claims holds the first word on each field, which every later file must repeat.
type claims map[string]claim

func (c claims) agree(file, field, value string) error {
	first, made := c[field]
	if !made {
		c[field] = claim{file, value}
	} else if first.value != value {
		return fmt.Errorf("%s and %s cannot be merged: the %s is %.80q in one and %.80q in the other",
			first.file, file, field, first.value, value)
	}
	return nil
}

// oneTarget refuses files that differ in what they tested. A field that a file leaves out, as those
// of older releases do, goes with any value.
func oneTarget(files []File) error {
	said := claims{}
	for _, f := range files {
		if f.Run == nil {
			continue
		}
		for _, fact := range f.Run.identity(f.project(files)) {
			if fact.value == "" && fact.field != "project" {
				continue
			}
			if err := said.agree(f.Name, fact.field, fact.value); err != nil {
				return err
			}
		}
	}
	return nil
}

const theKit = "the kit"

// ofKit also knows the results of releases that did not say so: only probes have features.
func (r *Run) ofKit() bool { return r != nil && (r.Kit || len(r.Features) > 0) }

// project names a file's project. A user's goes by its folder, but the kit is the kit in any folder.
func (f File) project(all []File) string {
	if slices.ContainsFunc(all, func(kit File) bool {
		return kit.Run.ofKit() && (kit.Document == f.Document || kit.Run.Project == f.Run.Project || slices.ContainsFunc(kit.Run.Sources(), func(s Source) bool {
			return s.ProjectDigest != "" && s.ProjectDigest == f.Run.ProjectDigest
		}))
	}) {
		return theKit
	}
	return f.Run.Project
}

type fact struct{ field, value string }

// identity has the most telling facts first, since the first difference is the one reported.
func (r *Run) identity(project string) []fact {
	var facts []fact
	for _, s := range r.Sources() {
		facts = append(facts, fact{"target", s.kind()})
	}
	facts = append(facts, fact{"vendor", r.Vendor}, fact{"product", r.Product}, fact{"version", r.Version},
		fact{"project", project}, fact{"platform", r.Platform}, fact{"catalogue digest", r.CatalogueDigest})
	for _, s := range r.Sources() {
		field := "project digest"
		if s.Language != "" {
			field += " for " + s.Language // each language has a kit of its own
		}
		if s.Slice != nil {
			continue // and so has each slice, anew whenever it is written without a feature
		}
		facts = append(facts, fact{field, s.ProjectDigest})
	}
	return facts
}
