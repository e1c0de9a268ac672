package results

import (
	"fmt"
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
		for _, fact := range f.Run.identity() {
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

type fact struct{ field, value string }

// identity has the most telling facts first, since the first difference is the one reported.
func (r *Run) identity() []fact {
	var facts []fact
	for _, s := range r.Sources() {
		facts = append(facts, fact{"target", s.kind()})
	}
	facts = append(facts, fact{"vendor", r.Vendor}, fact{"product", r.Product}, fact{"version", r.Version},
		fact{"project", r.Project}, fact{"platform", r.Platform}, fact{"catalogue digest", r.CatalogueDigest})
	for _, s := range r.Sources() {
		field := "project digest"
		if s.Language != "" {
			field += " for " + s.Language // each language has a kit of its own
		}
		facts = append(facts, fact{field, s.ProjectDigest})
	}
	return facts
}
