package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
)

// What the formats say alike about a merge, a baseline and known failures. The texts are not yet escaped.

// provenance names the runs of a merge that gave a verdict; the evidence is that of the first.
func provenance(r results.Requirement) string {
	if len(r.Also) == 0 {
		return r.From
	}
	return r.From + "; also " + strings.Join(r.Also, ", ")
}

// annotations holds the review's remarks by requirement.
type annotations struct{ known, changed map[string]string }

func annotate(doc *results.Document) annotations {
	a := annotations{results.KnownReasons(doc), map[string]string{}}
	if doc.Review != nil && doc.Review.Baseline != nil {
		b := doc.Review.Baseline
		for kind, changes := range map[string][]results.Change{"regression": b.Regressions, "fix": b.Fixes, "change": b.Others} {
			for _, c := range changes {
				a.changed[c.ID] = kind + ": " + transition(c)
			}
		}
	}
	return a
}

func (a annotations) of(r results.Requirement) []field {
	return filled(field{"From", provenance(r)}, field{"Not run in", strings.Join(r.NotRunIn, ", ")}, field{"Known", a.known[r.ID]}, field{"Baseline", a.changed[r.ID]})
}

func transition(c results.Change) string {
	return fmt.Sprintf("was %s, now %s", cmp.Or(c.Was, "absent"), cmp.Or(c.Now, "absent"))
}

type reviewList struct {
	key, heading string
	look         style
	items        []string
}

// review lists the changes and the entries. Only all shows every ID of a large group of lesser changes.
func review(doc *results.Document, all bool) []reviewList {
	r := doc.Review
	if r == nil {
		return nil
	}
	var lists []reviewList
	if b := r.Baseline; b != nil {
		var lost, others []results.Change
		for _, c := range b.Others {
			if c.Was == results.Pass {
				lost = append(lost, c)
			} else {
				others = append(others, c)
			}
		}
		about := b.File
		if b.Tested != "" {
			about += " (" + b.Tested + ")"
		}
		counts := fmt.Sprintf("regressions: %d; passes no longer judged: %d; fixes: %d; other changes: %d",
			len(b.Regressions), len(lost), len(b.Fixes), len(others))
		lists = append(lists,
			reviewList{"baseline", "Baseline", bold, []string{about, counts}},
			reviewList{"regressions", "Regressions", red, changeGroups(b.Regressions, true)},
			reviewList{"unjudged", "Passes no longer judged", yellow, changeGroups(lost, all)},
			reviewList{"fixes", "Fixes", green, changeGroups(b.Fixes, true)},
			reviewList{"changes", "Other changes", bold, changeGroups(others, all)})
	}
	lists = append(lists,
		reviewList{"stale", "Stale entries: remove them from the known failures", red, entries(r.Stale)},
		reviewList{"known", "Known failures", bold, entries(r.Known)},
		reviewList{"undecided", "Known failures that this run did not decide", bold, entries(r.Undecided)})
	return slices.DeleteFunc(lists, func(l reviewList) bool { return len(l.items) == 0 })
}

func changeGroups(changes []results.Change, all bool) []string {
	var groups []reasonGroup
	failing := map[string]bool{} // no new failure may be hidden
	for _, c := range changes {
		name := transition(c)
		failing[name] = c.Now == results.Fail
		i := slices.IndexFunc(groups, func(g reasonGroup) bool { return g.reason == name })
		if i < 0 {
			i, groups = len(groups), append(groups, reasonGroup{reason: name})
		}
		groups[i].ids = append(groups[i].ids, c.ID)
	}
	items := make([]string, len(groups))
	for i, g := range groups {
		items[i] = g.reason + ": " + g.idList(all || failing[g.reason])
	}
	return items
}

func entries(known []results.KnownFailure) []string {
	items := make([]string, len(known))
	for i, k := range known {
		items[i] = entry(k)
	}
	return items
}

func entry(k results.KnownFailure) string {
	if k.Why == "" {
		return k.ID + ": " + k.Reason
	}
	return fmt.Sprintf("%s: %s (%s: %s)", k.ID, k.Why, k.Place, k.Reason)
}

// knownOutcome explains the exit code where a list of known failures was given.
func knownOutcome(doc *results.Document) string {
	r := doc.Review
	if r == nil || r.KnownFile == "" {
		return ""
	}
	var causes []string
	switch n := results.NewFailures(doc); {
	case n > 0:
		causes = append(causes, plural(n, "failure")+" not listed in "+r.KnownFile)
	case doc.Deciding().Fail > 0:
		causes = append(causes, "every deciding failure is listed in "+r.KnownFile)
	}
	switch n := len(r.Stale); {
	case n == 1:
		causes = append(causes, "1 stale entry in "+r.KnownFile)
	case n > 1:
		causes = append(causes, fmt.Sprintf("%d stale entries in %s", n, r.KnownFile))
	}
	if len(causes) == 0 {
		return ""
	}
	code := results.ReviewedExitCode(doc)
	if code == results.ExitNotDone {
		causes = append(causes, cmp.Or(doc.ProjectProblem(), "but the rest of the run is inconclusive"))
	}
	return fmt.Sprintf("Exit code %d: %s.", code, strings.Join(causes, ", "))
}
