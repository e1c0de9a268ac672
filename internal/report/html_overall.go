package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/internal/results"
)

// htmlOverall is the verdict on a whole run, and how far it reaches.
type htmlOverall struct {
	Word    string
	Class   results.Verdict // whose look it has
	Reach   string          // qualifies a "Conformant" that does not cover everything
	Reasons []string
	// Judged and Unjudged have an item for each subject. Only a pass or a fail is a judgement.
	Judged, Unjudged []string
	Totals           []htmlTotal
}

type htmlTotal struct {
	Subject string
	Part    int
	results.Counts
}

var htmlClasses = map[string]results.Verdict{"conformant": results.Pass, "not conformant": results.Fail, "partial": results.Inconclusive}

var htmlSubjects = map[string]string{"platform": "the platform", "project": "the project’s XML", "binding": "the binding"}

func newHTMLOverall(doc *results.Document) htmlOverall {
	word := conformity(doc)
	o := htmlOverall{Word: strings.ToUpper(word[:1]) + word[1:], Class: htmlClasses[word], Reasons: htmlReasons(doc)}
	absent := maps.Clone(partTitles)
	for _, subject := range doc.Totals() {
		name := cmp.Or(htmlSubjects[subject.Subject], subject.Subject)
		var judged, unjudged []int
		for _, part := range subject.Parts {
			delete(absent, part.Part)
			o.Totals = append(o.Totals, htmlTotal{name, part.Part, part.Counts})
			if part.Pass+part.Fail > 0 {
				judged = append(judged, part.Part)
			} else {
				unjudged = append(unjudged, part.Part)
			}
		}
		if len(judged) > 0 {
			o.Judged = append(o.Judged, name+" against "+htmlJudged(subject.Parts))
		}
		if len(unjudged) > 0 {
			o.Unjudged = append(o.Unjudged, name+" against "+htmlParts(unjudged))
		}
	}
	if len(absent) > 0 {
		o.Unjudged = append(o.Unjudged, htmlParts(slices.Sorted(maps.Keys(absent)))+", of which the results hold nothing")
	}
	if o.Class == results.Pass && len(o.Unjudged)+doc.Counts().Skipped > 0 {
		o.Reach = "as far as judged"
	}
	return o
}

// htmlJudged counts each part apart, so that one verdict does not stand for a whole part.
func htmlJudged(parts []results.PartTotal) string {
	var items []string
	for _, part := range parts {
		if n := part.Pass + part.Fail; n > 0 {
			of := strconv.Itoa(part.Total())
			if len(items) == 0 {
				of = plural(part.Total(), "requirement")
			}
			items = append(items, fmt.Sprintf("Part %d (%d of %s)", part.Part, n, of))
		}
	}
	return htmlList(items)
}

func htmlParts(parts []int) string {
	var numbers []string
	for _, part := range parts {
		numbers = append(numbers, strconv.Itoa(part))
	}
	if len(parts) == 1 {
		return "Part " + numbers[0]
	}
	return "Parts " + htmlList(numbers)
}

func htmlList(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

func htmlReasons(doc *results.Document) []string {
	var reasons []string
	all, deciding := doc.Counts(), doc.Deciding()
	if deciding.Fail > 0 {
		reasons = append(reasons, plural(deciding.Fail, "requirement")+" failed.")
	}
	if n := all.Fail - deciding.Fail; n > 0 {
		reasons = append(reasons, plural(n, "failure")+" at level “should” or “provisional” would count only with --strict.")
	}
	if doc.Review != nil && len(doc.Review.Known) > 0 {
		reasons = append(reasons, fmt.Sprintf("Listed as known: %d. A known failure is still a failure.", len(doc.Review.Known)))
	}
	for _, reason := range partial(doc) {
		reasons = append(reasons, "The run is partial: "+strings.TrimSuffix(reason, ".")+".")
	}
	if all.Pass == 0 {
		reasons = append(reasons, "Nothing passed.")
	}
	if len(reasons) == 0 {
		reasons = append(reasons, "Every requirement that was judged passed.")
	}
	if all.Skipped > 0 {
		reasons = append(reasons, "The verdict says nothing about "+plural(all.Skipped, "skipped requirement")+".")
	}
	return reasons
}
