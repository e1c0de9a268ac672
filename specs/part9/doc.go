// Package part9 holds the specs of Part 9, the C++ binding. Each compiles a witness against a
// toolset's sources. Names and signatures come from the standard and the project's model alone.
package part9

import (
	"strings"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
	"ecoaconf/specs/target"
)

// spec registers a spec under the clause of the first requirement that it cites.
func spec(ids, title string, body func(t *witness.T)) bool {
	first := strings.Fields(ids)[0]
	return bench.Clause(first[:strings.LastIndexByte(first, '-')], witness.Binding{Language: target.CPP, Units: headers}.Spec(ids, title, body))
}
