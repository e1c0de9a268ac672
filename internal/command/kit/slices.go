package kit

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/probes"
	"ecoaconf/specs"
)

// together asks the specs which features each of them needs at once, by running them on the reference.
func together(ctx context.Context) ([][]string, error) {
	reference, err := inprocess.New(builtin.API())
	if err != nil {
		return nil, err
	}
	return specs.FeaturesTogether(ctx, reference)
}

// slicer deals features out to slices.
type slicer struct {
	limit   int
	modules map[string]int // on Target, by feature
	// risk is 0 for a plain feature, and higher the more often toolsets fail on it.
	risk map[string]int
}

func newSlicer(o Options) slicer {
	s := slicer{o.MaxModules, map[string]int{}, map[string]int{}}
	for _, f := range probes.Features() {
		s.modules[f.Name] = f.Modules
		switch {
		case unportable(f.Name, o.Language) != "":
			s.risk[f.Name] = 2
		case f.Optional:
			s.risk[f.Name] = 1
		}
	}
	return s
}

func (s slicer) size(set featureSet) (modules int) {
	for _, name := range set {
		modules += s.modules[name]
	}
	return modules
}

func (s slicer) riskOf(set featureSet) (risk int) {
	for _, name := range set {
		risk = max(risk, s.risk[name])
	}
	return risk
}

// plan gives the features of each slice. It plans as if nothing were dropped, so that dropping a
// feature changes only the slices that held it, and what was built from the others still counts.
func (s slicer) plan(chosen, dropped featureSet, needs [][]string) ([]featureSet, error) {
	groups, err := s.groups(chosen, dropped, needs)
	if err != nil {
		return nil, err
	}
	planned := s.first(chosen)
	closed := len(planned)
	for _, group := range groups {
		best, cost := len(planned), s.size(group)+1
		for i, slice := range planned {
			added := group.less(slice)
			fits := i >= closed && s.riskOf(slice) == s.riskOf(group) && s.size(slice)+s.size(added) <= s.limit
			if len(added) == 0 && s.riskOf(slice) <= s.riskOf(group) {
				best = -1
				break
			} else if fits && s.size(added) < cost {
				best, cost = i, s.size(added)
			}
		}
		if best == len(planned) {
			planned = append(planned, nil)
		}
		if best >= 0 {
			planned[best] = planned[best].with(group)
		}
	}
	smallest := slices.MinFunc(chosen.less(dropped), func(a, b string) int {
		return s.size(featureSet{a}.withParents()) - s.size(featureSet{b}.withParents())
	})
	for i, slice := range planned {
		if planned[i] = slice.less(dropped); len(planned[i]) == 0 {
			planned[i] = featureSet{smallest}.withParents() // so that the later slices keep their numbers
		}
	}
	return planned, nil
}

// first gives the smallest useful slice, if it is chosen: what the specs of Part 6 need, and the plainest mechanism of Part 3.
func (s slicer) first(chosen featureSet) []featureSet {
	var first featureSet
	for _, name := range []string{probes.Application, "events"} {
		if chosen.has(name) && s.size(first)+s.modules[name] <= s.limit {
			first = first.with(featureSet{name})
		}
	}
	if first == nil {
		return nil
	}
	return []featureSet{first}
}

// groups gives what must share a slice: the plain first, and of those the largest.
func (s slicer) groups(chosen, dropped featureSet, needs [][]string) ([]featureSet, error) {
	var groups []featureSet
	for _, name := range chosen {
		groups = append(groups, featureSet{name}.withParents())
	}
	for _, need := range needs {
		// A spec may do without a feature that is not chosen, but still needs the others together.
		if group := featureSet(need).withParents().among(chosen); len(group) > 1 {
			groups = append(groups, group)
		}
	}
	var largest featureSet
	for i, group := range groups {
		if s.size(group) > s.limit {
			groups[i] = group.less(dropped)
		}
		if s.size(groups[i]) > s.size(largest) {
			largest = groups[i]
		}
	}
	if s.size(largest) > s.limit {
		return nil, s.tooSmall(largest)
	}
	groups = slices.DeleteFunc(groups, func(g featureSet) bool { return len(g) == 0 })
	slices.SortStableFunc(groups, func(a, b featureSet) int { return cmp.Or(s.riskOf(a)-s.riskOf(b), s.size(b)-s.size(a)) })
	return groups, nil
}

func (s slicer) tooSmall(group featureSet) error {
	what, which := "the feature "+group[0]+" needs", "it"
	if len(group) > 1 {
		what, which = "the features "+strings.Join(group, ", ")+", which one spec uses together, need", "one of them"
	}
	return fmt.Errorf("--max-modules %d is too few: %s %d; allow that many, or leave %s out with --without", s.limit, what, s.size(group), which)
}
