package results

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Slice says which part of the probe project a kit holds.
type Slice struct {
	// Number counts from 1. It and Of are 0 in a kit of chosen features.
	Number int `json:"number,omitempty"`
	Of     int `json:"of,omitempty"`
	// Elsewhere names the features that are left to other kits. The platform does not lack them.
	Elsewhere []string `json:"elsewhere,omitempty"`
}

// Check reports a number that no slice has.
func (s *Slice) Check() error {
	const most = 1000
	if s != nil && (s.Number != 0 || s.Of != 0) && (s.Number < 1 || s.Number > s.Of || s.Of > most) {
		return fmt.Errorf("there is no slice %d of %d", s.Number, s.Of)
	}
	return nil
}

// String is "slice 2 of 9". It is empty for the whole kit.
func (s *Slice) String() string {
	switch {
	case s == nil:
		return ""
	case s.Of == 0:
		return "a kit of chosen features"
	}
	return fmt.Sprintf("slice %d of %d", s.Number, s.Of)
}

// key tells the kits of one language apart.
func (s *Slice) key() string {
	if s == nil {
		return ""
	}
	return s.String() + strings.Join(s.Elsewhere, " ")
}

// SlicesHeld gives, for each run that was made in slices, those that the document holds.
func (r *Run) SlicesHeld() (runs []Source, held []*Shards) {
	for _, s := range r.Sources() {
		if s.Slice == nil || s.Slice.Of == 0 {
			continue
		}
		slice := *s.Slice
		s.Slice = nil
		i := 0
		for i < len(runs) && (runs[i].series() != s.series() || held[i].Of != slice.Of) {
			i++
		}
		if i == len(runs) {
			runs, held = append(runs, s), append(held, &Shards{Of: slice.Of})
		}
		if !slices.Contains(held[i].Have, slice.Number) {
			held[i].Have = append(held[i].Have, slice.Number)
		}
	}
	return runs, held
}

// slicesLacking names the slices that are missing, run by run, or else the features that no kit held.
func (r *Run) slicesLacking() []string {
	var missing []string
	runs, held := r.SlicesHeld()
	for i, s := range runs {
		switch {
		case held[i].whole():
		case len(runs) == 1:
			missing = append(missing, held[i].lack("slice"))
		default:
			missing = append(missing, s.Name()+": "+held[i].lack("slice"))
		}
	}
	if len(missing) > 0 {
		return missing
	}
	return r.featuresUntried()
}

func (r *Run) featuresUntried() []string {
	var order []Source
	untried := map[series][]string{}
	for _, s := range r.Sources() {
		if s.Recorded {
			continue
		}
		var elsewhere []string
		if s.Slice != nil {
			elsewhere = slices.Clone(s.Slice.Elsewhere)
		}
		s.Slice = nil
		if before, seen := untried[s.series()]; seen {
			elsewhere = slices.DeleteFunc(elsewhere, func(f string) bool { return !slices.Contains(before, f) })
		} else {
			order = append(order, s)
		}
		untried[s.series()] = elsewhere
	}
	var gaps []string
	for _, s := range order {
		const listed = 5
		switch features := untried[s.series()]; {
		case len(features) > listed:
			gaps = append(gaps, fmt.Sprintf("no kit in %s held %d of the features", s.Language, len(features)))
		case len(features) > 0:
			gaps = append(gaps, fmt.Sprintf("no kit in %s held %s", s.Language, strings.Join(features, ", ")))
		}
	}
	return gaps
}

func (r *Run) allSlices() bool {
	_, held := r.SlicesHeld()
	return !slices.ContainsFunc(held, func(s *Shards) bool { return !s.whole() })
}

func (r Requirement) leftToAnotherSlice() bool { return r.Verdict == Skipped && r.Remedy == NeedsSlice }

// SpecVerdict is how one of a requirement's specs ended in one slice.
type SpecVerdict struct {
	Title   string  `json:"title"`
	Verdict Verdict `json:"verdict"`
	Cause   Cause   `json:"cause,omitempty"`
	Remedy  Remedy  `json:"remedy,omitempty"`
	Reason  string  `json:"reason,omitempty"`
}

// Waits reports whether another slice may decide the spec. One on sources then has no example in this one.
func (s SpecVerdict) Waits() bool {
	return s.Verdict == Skipped && (s.Remedy == NeedsSlice || s.Remedy == NeedsKit)
}

// progress orders what the slices made of one spec.
func (s SpecVerdict) progress() int {
	switch {
	case s.Verdict == Pass:
		return len(Causes) + 1
	case s.Verdict != Skipped || s.Waits():
		return 0
	}
	return len(Causes) - slices.Index(Causes, cmp.Or(s.Cause, NotRun))
}

// joinSpecs makes one offer of those that list the same specs, in the same language. The requirement
// passes only if each spec has passed in some slice.
func joinSpecs(offers []offer) []offer {
	var joined []offer
	for _, o := range offers {
		i := slices.IndexFunc(joined, o.complements)
		if i < 0 {
			joined = append(joined, o)
			continue
		}
		specs := slices.Clone(joined[i].Specs)
		for _, s := range o.Specs {
			// A spec on sources lists the examples that it needs only once it has some.
			if n := slices.IndexFunc(specs, s.titledAlike); n < 0 {
				specs = append(specs, s)
			} else if s.progress() > specs[n].progress() {
				specs[n] = s
			}
		}
		if len(joined[i].Exchange) == 0 && len(joined[i].Journal) == 0 {
			joined[i] = o
		}
		joined[i].follow(specs)
	}
	return joined
}

func (o offer) complements(other offer) bool {
	language := o.file.Run.soleLanguage()
	return o.Verdict == Skipped && other.Verdict == Skipped && len(o.Specs) > 0 && language != "" && language == other.file.Run.soleLanguage() &&
		slices.ContainsFunc(other.Specs, o.Specs[0].titledAlike)
}

func (s SpecVerdict) titledAlike(other SpecVerdict) bool { return s.Title == other.Title }

func (r *Run) soleLanguage() string {
	var languages []string
	for _, s := range r.Sources() {
		languages = append(languages, s.Language)
	}
	return sole(languages)
}

// follow gives the requirement the verdict of the spec that has got least far.
func (r *Requirement) follow(specs []SpecVerdict) {
	least := slices.MinFunc(specs, func(a, b SpecVerdict) int { return a.progress() - b.progress() })
	if r.Specs = specs; !slices.ContainsFunc(specs, func(s SpecVerdict) bool { return s.progress() == 0 }) {
		r.Specs = nil
	}
	if least.Verdict != Pass {
		r.Skip(Skip{cmp.Or(least.Cause, NotRun), least.Remedy, least.Reason})
		return
	}
	var reasons []string
	for _, s := range specs {
		reasons = union(reasons, s.Reason)
	}
	r.Decide(Pass, strings.Join(reasons, "; "))
	r.Repeat = "" // no one slice decides it
}
