package kit

import (
	"slices"

	"ecoaconf/probes"
)

// featureSet holds names of features, in order.
type featureSet []string

func (s featureSet) has(name string) bool { return slices.Contains(s, name) }

func (s featureSet) with(more featureSet) featureSet {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(s, more))))
}

func (s featureSet) less(other featureSet) featureSet {
	return slices.DeleteFunc(slices.Clone(s), other.has)
}

func allFeatures() (all featureSet) {
	for _, f := range probes.Features() {
		all = append(all, f.Name)
	}
	return all
}

func (s featureSet) among(other featureSet) featureSet { return s.less(s.less(other)) }

// withParents adds the features that no project has these without.
func (s featureSet) withParents() featureSet {
	for _, f := range probes.Features() {
		if s.has(f.Name) && f.PartOf != "" {
			s = s.with(featureSet{f.PartOf})
		}
	}
	return s
}

// withParts adds the features that no project has without these.
func (s featureSet) withParts() (all featureSet) {
	for _, f := range probes.Features() {
		if f.Among(s) {
			all = append(all, f.Name)
		}
	}
	return all
}
