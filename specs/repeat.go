package specs

import (
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// repeats works out the command that repeats each verdict. A requirement can be broken by a
// message that only another spec draws out, and then the command runs that spec too.
type repeats struct {
	bench      *bench.Bench
	unbroken   []string
	provokedBy map[string]string
}

func newRepeats(b *bench.Bench, specs []bench.Spec) *repeats {
	r := &repeats{bench: b, provokedBy: map[string]string{}}
	for _, s := range specs {
		r.unbroken = append(r.unbroken, s.Requirements...)
	}
	return r
}

// ran notes, and gives, the requirements that a message first broke during a spec.
func (r *repeats) ran(s bench.Spec, o bench.Outcome) (breached []string) {
	r.unbroken = slices.DeleteFunc(r.unbroken, func(id string) bool {
		broken := r.bench.Breached(id)
		if broken && (o.Verdict != results.Skipped || r.bench.Tried()) && !slices.Contains(s.Requirements, id) {
			r.provokedBy[id] = s.Requirements[0]
		}
		if broken {
			breached = append(breached, id)
		}
		return broken
	})
	return breached
}

func (r *repeats) fill(doc *Results, command string) {
	if command == "" {
		return
	}
	for i := range doc.Requirements {
		row := &doc.Requirements[i]
		row.Repeat = command + " --only " + row.ID
		if r.bench.TakesTraffic(row.ID) {
			row.Repeat += ",P3,P4,P6"
		} else if other := r.provokedBy[row.ID]; other != "" {
			row.Repeat += "," + other
		}
	}
}
