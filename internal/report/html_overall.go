package report

import (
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
	Covers  string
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

func newHTMLOverall(doc *results.Document) htmlOverall {
	overall := doc.Overall()
	word := conformity(overall)
	o := htmlOverall{Word: strings.ToUpper(word[:1]) + word[1:], Class: looksLike[overall], Covers: covered(doc), Reasons: htmlReasons(doc)}
	absent := maps.Clone(partTitles)
	for _, subject := range doc.Totals() {
		name := subjectNames[results.Subject(subject.Subject)]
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
	return andList(items)
}

func htmlParts(parts []int) string {
	var numbers []string
	for _, part := range parts {
		numbers = append(numbers, strconv.Itoa(part))
	}
	if len(parts) == 1 {
		return "Part " + numbers[0]
	}
	return "Parts " + andList(numbers)
}

func htmlReasons(doc *results.Document) []string {
	reasons := remarks(doc)
	if doc.Review != nil && len(doc.Review.Known) > 0 {
		reasons = append(reasons, fmt.Sprintf("Listed as known: %d. A known failure is still a failure.", len(doc.Review.Known)))
	}
	for _, reason := range partial(doc) {
		reasons = append(reasons, "The run is partial: "+strings.TrimSuffix(reason, ".")+".")
	}
	if len(reasons) == 0 {
		reasons = append(reasons, "Every requirement that was judged passed.")
	}
	return reasons
}
