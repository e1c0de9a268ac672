package specs

import (
	"context"
	"errors"
	"slices"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/probing"
	"ecoaconf/specs/target"
)

// FeaturesTogether runs the specs that use probes against a target that has every feature, and gives
// each set of features that one of them asks for. A kit's slices must keep each set together.
func FeaturesTogether(ctx context.Context, t target.Target) ([][]string, error) {
	b, err := bench.New(ctx, t)
	if err != nil {
		return nil, err
	}
	probing.Attach(b)
	probed, ok := b.Companion.(*probing.Probes)
	if !ok {
		return nil, errors.New("the project has no probes")
	}
	plan, _ := Options{}.plan()
	plan = slices.DeleteFunc(plan, func(s bench.Spec) bool { return !s.Probed })
	var sets [][]string
	execute(b, plan, make([]bench.Outcome, len(plan)), hooks{
		alongside: true,
		progress:  func(int, int, string) {},
		ran:       func(bench.Spec, bench.Outcome) { sets = append(sets, probed.TakeNeeded()) },
	})
	b.Close()
	sets = slices.DeleteFunc(sets, func(set []string) bool { return len(set) == 0 })
	slices.SortFunc(sets, slices.Compare)
	return slices.CompactFunc(sets, slices.Equal), b.Err()
}
