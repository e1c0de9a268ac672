package results

import (
	"cmp"
	"slices"
)

// offer is one file's row for a requirement.
type offer struct {
	Requirement
	file File
}

// choose makes one row of those that the files have for a requirement.
func choose(offers []offer) Requirement {
	offers = joinSpecs(offers)
	languages, gaps := coverage(offers)
	best := slices.MaxFunc(offers, func(a, b offer) int { return cmp.Compare(a.weight(gaps), b.weight(gaps)) }).Requirement
	if best.NotRunIn = nil; languages > 1 {
		best.NotRunIn = gaps
	}
	if best.Verdict == Fail || best.Verdict == Inconclusive {
		var also []string
		for _, o := range offers {
			if o.Verdict == best.Verdict {
				also = union(union(also, o.From), o.Also...)
			}
		}
		if also = slices.DeleteFunc(also, func(name string) bool { return name == best.From }); len(also) > 0 {
			best.Also = also
		}
	}
	return best
}

// coverage counts the languages in which the requirement's subject was judged, and names those in which
// no run got to it. Runs in one language make up for each other; those in another do not.
func coverage(offers []offer) (languages int, gaps []string) {
	run := map[string]bool{}
	for _, o := range offers {
		for _, s := range o.file.Run.Sources() {
			if s.Language == "" || !s.judges(Subject(o.Subject)) {
				continue
			}
			missed := slices.Contains(o.NotRunIn, s.Language) || len(o.NotRunIn) == 0 && o.notRun()
			run[s.Language] = run[s.Language] || !missed
		}
	}
	for language, done := range run {
		if !done {
			gaps = append(gaps, language)
		}
	}
	slices.Sort(gaps)
	return len(run), gaps
}

// weight orders the rows for one requirement. Among the skipped, a run that tried says more than one
// that did not, but for a language that is still to be run.
func (o offer) weight(gaps []string) int {
	switch {
	case o.Verdict != Skipped:
		return slices.Index(verdicts, cmp.Or(o.Verdict, Inconclusive))
	case o.leftToAnotherShard():
		return -8
	case !o.file.Covers(Subject(o.Subject)):
		return -7
	case o.Cause == NotApplicable:
		return -4
	case o.Cause == Inspection:
		return -3
	}
	// A run that selected it knows what else it takes.
	weight := -5
	if o.Remedy == NeedsSelecting || o.Remedy == NeedsPlatform || o.Remedy == NeedsSlice {
		weight--
	}
	if slices.ContainsFunc(o.file.Run.Sources(), func(s Source) bool { return slices.Contains(gaps, s.Language) }) {
		weight += 4
	}
	return weight
}
