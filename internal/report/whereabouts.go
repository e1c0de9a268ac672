package report

import (
	"ecoaconf/internal/text/origin"
	"ecoaconf/internal/text/printable"
)

// Whereabouts says where in the repository a requirement is stated, judged and shown to be able to fail.
type Whereabouts struct {
	Text            origin.Place
	Specs, Faults   []origin.Named // of one on a platform or a language binding
	Rules, Examples []origin.Named // of one on a project
}

// whereabouts never folds a line, so that a terminal or an editor can follow each place.
func (s *screen) whereabouts(at Whereabouts) {
	list := func(name string, items []origin.Named) {
		for _, item := range items {
			s.out.WriteString(label(name) + item.Place.String() + "  " + printable.Line(item.Name) + "\n")
			name = ""
		}
	}
	s.out.WriteString(label("Text") + at.Text.String() + "\n")
	list("Specs", at.Specs)
	list("Faults", at.Faults)
	list("Rules", at.Rules)
	list("Examples", at.Examples)
}
