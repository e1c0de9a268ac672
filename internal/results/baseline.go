package results

import "cmp"

// SetBaseline records how the verdicts differ from those of an earlier run, of any target.
func SetBaseline(d *Document, earlier File) {
	b := &Baseline{File: earlier.Name, Tested: earlier.Run.Tested()}
	was, now := earlier.byID(), d.byID()
	bad := func(v Verdict) bool { return v == Fail || v == Inconclusive }
	for _, r := range Sorted(d.Requirements) {
		c := Change{ID: r.ID, Now: r.Verdict}
		if old, ok := was[r.ID]; ok {
			c.Was = old.Verdict
		}
		switch {
		case c.Was == c.Now:
		case c.Was == Pass && bad(c.Now):
			b.Regressions = append(b.Regressions, c)
		case bad(c.Was) && c.Now == Pass:
			b.Fixes = append(b.Fixes, c)
		default:
			b.Others = append(b.Others, c)
		}
	}
	for _, r := range Sorted(earlier.Requirements) {
		if now[r.ID] == nil {
			b.Others = append(b.Others, Change{ID: r.ID, Was: r.Verdict})
		}
	}
	d.Review = cmp.Or(d.Review, &Review{})
	d.Review.Baseline = b
}
