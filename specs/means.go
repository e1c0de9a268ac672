package specs

import (
	"slices"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/toolchain"
)

// Means gives, by requirement ID, what its specs observe it through: "wire", "probes", or the
// language of generated sources. A requirement that no spec decides has no entry.
func Means() map[string][]string {
	means := map[string][]string{}
	for _, s := range bench.Specs() {
		through := "wire"
		switch {
		case s.Witness != nil:
			through = s.Language
		case s.Probed:
			through = "probes"
		}
		for _, id := range s.Requirements {
			if !slices.Contains(means[id], through) {
				means[id] = append(means[id], through)
			}
		}
	}
	return means
}

// MissingCompiler says why sources in a language cannot be judged on this machine, or is empty.
func MissingCompiler(language string) string { return toolchain.Missing(language) }
