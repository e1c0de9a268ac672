package report

import (
	"cmp"
	"fmt"
	"strings"

	"ecoaconf/internal/results"
)

// What the formats say alike about the overall verdict. The texts are not yet escaped.

// looksLike lends each overall verdict the colour of a requirement's. Only one is green.
var looksLike = map[results.Overall]results.Verdict{
	results.NotConformant: results.Fail, results.Partial: results.Inconclusive,
	results.AwaitingInspection: results.Inconclusive, results.Conformant: results.Pass,
}

var subjectNames = map[results.Subject]string{
	results.Platform: "the platform", results.Project: "the project's XML", results.Binding: "the binding",
}

// conformity is the verdict in a certificate's words. A known failure is a failure.
func conformity(o results.Overall) string { return strings.ReplaceAll(string(o), "-", " ") }

func verdictSentence(doc *results.Document) string {
	return "Verdict: " + conformity(doc.Overall()) + "."
}

// covered names the subjects that the verdict is over.
func covered(doc *results.Document) string {
	var names []string
	for _, total := range doc.Totals() {
		if subject := results.Subject(total.Subject); doc.Covers(subject) {
			names = append(names, subjectNames[subject])
		}
	}
	return cmp.Or(andList(names), "nothing")
}

// reach gives the sentences that follow the verdict: what known failures make of the exit code, and what it covers.
func reach(doc *results.Document) []string {
	covers := "It covers " + covered(doc) + "."
	if excuse := knownOutcome(doc); excuse != "" {
		return []string{excuse, covers}
	}
	return []string{covers}
}

func closing(doc *results.Document) string {
	return verdictSentence(doc) + " " + strings.Join(reach(doc), " ")
}

// remarks counts, in sentences, what failed and what awaits inspection.
func remarks(doc *results.Document) []string {
	var said []string
	deciding := doc.Deciding().Fail
	if deciding > 0 {
		said = append(said, plural(deciding, "requirement")+" failed.")
	}
	if n := doc.Counts().Fail - deciding; n > 0 {
		said = append(said, plural(n, "failure")+" would count only with --strict.")
	}
	if n := doc.ToInspect(); n > 0 {
		said = append(said, fmt.Sprintf("Only an inspection can decide %s.", plural(n, "requirement")))
	}
	return said
}

// subjectCounts counts the subjects apart, so that valid XML earns a platform nothing.
func subjectCounts(doc *results.Document) string {
	var counts []string
	for _, total := range doc.Totals() {
		counts = append(counts, total.Subject+": "+counted(total.Counts))
	}
	return strings.Join(counts, "; ")
}

// partial keeps each reason to its first line: the run's error comes in full elsewhere.
func partial(doc *results.Document) []string {
	reasons := doc.PartialReasons()
	for i, reason := range reasons {
		reasons[i], _, _ = strings.Cut(reason, "\n")
	}
	return reasons
}

func andList(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}
