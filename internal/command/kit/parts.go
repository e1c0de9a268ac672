package kit

import (
	"context"
	"fmt"
	"slices"

	"ecoaconf/internal/results"
)

// portable gives the features that --portable does not rule out.
func (o Options) portable() featureSet {
	return allFeatures().less(slices.DeleteFunc(allFeatures(), func(name string) bool { return !o.Portable || unportable(name, o.Language) == "" }).withParts())
}

// chosen gives the features of the kit, but for --without.
func (o Options) chosen() featureSet {
	if len(o.Only) == 0 {
		return o.portable()
	}
	return o.portable().among(featureSet(o.Only).withParents())
}

func (o Options) parts(ctx context.Context, without featureSet) ([]Part, error) {
	part := func(features featureSet, slice results.Slice) Part {
		slice.Elsewhere = allFeatures().less(features).less(without)
		return Part{Features: features, slice: &slice}
	}
	if o.MaxModules == 0 {
		whole := part(o.chosen().less(without), results.Slice{})
		if len(whole.slice.Elsewhere) == 0 {
			whole.slice = nil
		}
		return []Part{whole}, nil
	}
	needs, err := together(ctx)
	if err != nil {
		return nil, err
	}
	planned, err := newSlicer(o).plan(o.chosen(), without, needs)
	parts := make([]Part, len(planned))
	for i, features := range planned {
		parts[i] = part(features, results.Slice{Number: i + 1, Of: len(planned)})
		parts[i].Folder = fmt.Sprintf("slice-%02d", i+1)
	}
	return parts, err
}
