package specs

import (
	"context"
	"errors"
	"slices"

	"ecoaconf/specs/internal/probing"
	"ecoaconf/specs/internal/scenario"
	"ecoaconf/specs/target"
)

// FeaturesTogether runs the specs that use probes against a target that has every feature, and gives
// each set of features that one of them asks for. A kit's slices must keep each set together.
func FeaturesTogether(ctx context.Context, t target.Target) ([][]string, error) {
	r, err := begin(ctx, t, Options{})
	if err != nil {
		return nil, err
	}
	probed, ok := r.bench.Companion.(*probing.Probes)
	if !ok {
		return nil, errors.New("the project has no probes")
	}
	sets := scenario.Together()
	r.seeds = nil
	for i, s := range r.specs {
		if s.Probed {
			r.play(i)
			sets = append(sets, probed.TakeNeeded())
		}
	}
	r.finish()
	sets = slices.DeleteFunc(sets, func(set []string) bool { return len(set) == 0 })
	slices.SortFunc(sets, slices.Compare)
	return slices.CompactFunc(sets, slices.Equal), r.bench.Err()
}
