package specs

import (
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
)

// alerts tells of each failure as soon as it is seen.
type alerts struct {
	bench   *bench.Bench
	repeats *repeats
	untold  []Requirement
	tell    func(Requirement)
}

func newAlerts(b *bench.Bench, r *repeats, o Options) *alerts {
	a := &alerts{bench: b, repeats: r, tell: o.Failed}
	if o.Failed != nil {
		a.untold = slices.DeleteFunc(catalog.Document().Requirements, func(r Requirement) bool { return !o.selects(r.ID) })
	}
	return a
}

// ran takes the end of a spec on the platform, whose messages may have broken other requirements too.
func (a *alerts) ran(s bench.Spec, o bench.Outcome) {
	a.ended(s, o)
	for _, id := range a.repeats.ran(s, o) {
		a.judged(id, a.bench.Hindsight(id))
	}
}

func (a *alerts) ended(s bench.Spec, o bench.Outcome) {
	for _, id := range s.Requirements {
		a.judged(id, o)
	}
}

func (a *alerts) judged(id string, o bench.Outcome) {
	if o.Verdict != results.Fail {
		return
	}
	if i := slices.IndexFunc(a.untold, func(r Requirement) bool { return r.ID == id }); i >= 0 {
		row := a.untold[i]
		a.untold = slices.Delete(a.untold, i, i+1)
		enter(&row, o)
		a.tell(row)
	}
}
