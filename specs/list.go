package specs

import (
	"path"
	"slices"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// Means is what a spec observes the target through.
type Means string

// The means.
const (
	Wire   Means = "wire"
	Probes Means = "probes"
	CPP    Means = target.CPP
	Ada    Means = target.Ada
)

// Spec says what one spec judges, and where it is written.
type Spec struct {
	Clause       string // with its part: "P6-6.3"
	Title        string
	Requirements []string
	Through      Means
	File         string // from the root of the module, with slashes
	Line         int
}

// List gives every spec, in the order of the clauses.
func List() []Spec {
	var list []Spec
	for _, s := range bench.Specs() {
		through := Wire
		if s.Witness != nil {
			through = Means(s.Language)
		} else if s.Probed {
			through = Probes
		}
		file := path.Join("specs", path.Base(path.Dir(s.File)), path.Base(s.File))
		list = append(list, Spec{s.Clause, s.Title, slices.Clone(s.Requirements), through, file, s.Line})
	}
	return list
}
