package faults

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/host/inprocess"
)

// Rough is a platform with many faults at once, as real ones have. Its Breaks must fail, nothing
// else may that none of its parts fails alone, and few requirements may be inconclusive.
type Rough struct {
	Mutant
	// Parts are its seeded faults and legal variants. Traffic passes them in this order.
	Parts            []Mutant
	MostInconclusive int
}

// recipe declares a rough platform. It names its parts, since they may be registered after it.
type recipe struct {
	name             string
	base             func() inprocess.Options
	parts            []string
	hidden, added    []string
	mostInconclusive int
}

var recipes []recipe

// seedRough registers rough forms of the platform that base describes.
func seedRough(base func() inprocess.Options, list ...recipe) bool {
	for _, r := range list {
		r.base = base
		recipes = append(recipes, r)
	}
	return true
}

// rough makes a platform of the mutants with these names. All that they break must fail on it, and
// nothing may be inconclusive.
func rough(name string, parts ...string) recipe { return recipe{name: name, parts: parts} }

// hiding names requirements, separated by spaces, that need not fail, since one part hides another.
func (r recipe) hiding(ids string) recipe {
	r.hidden = strings.Fields(ids)
	return r
}

// breaking names further requirements, separated by spaces, that the parts break only together.
func (r recipe) breaking(ids string) recipe {
	r.added = strings.Fields(ids)
	return r
}

// leaving allows up to so many inconclusive requirements.
func (r recipe) leaving(inconclusive int) recipe {
	r.mostInconclusive = inconclusive
	return r
}

// RoughPlatforms gives every rough platform.
func RoughPlatforms() ([]Rough, error) {
	var all []Rough
	for _, r := range recipes {
		platform, err := r.make()
		if err != nil {
			return nil, fmt.Errorf("the rough platform that %s: %w", r.name, err)
		}
		all = append(all, platform)
	}
	return all, nil
}

func (r recipe) make() (Rough, error) {
	platform := Rough{Mutant: Mutant{Name: r.name}.of(r.base), MostInconclusive: r.mostInconclusive}
	var wrappers []wrapper
	breaks := slices.Clone(r.added)
	for _, name := range r.parts {
		part, found := partNamed(name, platform.Original)
		if !found {
			return Rough{}, fmt.Errorf("no fault or variant of a platform is named %q", name)
		}
		platform.Parts, breaks = append(platform.Parts, part), append(breaks, part.Breaks...)
		if part.wrap != nil {
			wrappers = append(wrappers, part.wrap)
		}
	}
	slices.Sort(breaks)
	platform.Breaks = slices.DeleteFunc(slices.Compact(breaks), func(id string) bool { return slices.Contains(r.hidden, id) })
	platform.wrap = both(wrappers...)
	return platform, nil
}

// partNamed prefers a mutant of this original to one of another platform.
func partNamed(name, original string) (part Mutant, found bool) {
	for _, m := range mutants {
		if m.Name == name && m.Language == "" && (!found || m.Original == original) {
			part, found = m, true
		}
	}
	return part, found
}
