package report

import (
	"testing"

	"ecoaconf/internal/results"
)

func TestConformanceShowsMethods(t *testing.T) {
	methods := map[string]Method{
		"P6-6.1-01": {Observed: []string{"wire", "restart"}, Faults: []string{"sends a|b", "is late"}},
		"P6-6.1-02": {Observed: []string{"checker"}, Examples: []string{"case 1"}},
		"P6-6.1-03": {Unobservable: "it is inside"},
		"P6-6.1-04": {Observed: []string{"compiling Ada"}, Faults: []string{"has no types"}},
	}
	doc := &results.Document{Requirements: []results.Requirement{
		row(1, "shall", results.Pass, ""),
		row(2, "shall", results.Pass, ""),
		skippedRow(3, results.Unobservable("it is inside")),
		skippedRow(4, results.Unjudged(results.Binding)),
		row(5, "shall", results.Pass, ""),
	}}
	inOrder(t, rendered(t, doc, "conformance", Options{Methods: methods}), "| 3 of 5 | 1 |",
		`| pass | wire, restart | fault: sends a\|b (and 1 more) |`,
		"| pass | checker | invalid example: case 1 |",
		"| skipped | not observable: it is inside | none |",
		"| left to selftest | compiling Ada | fault: has no types |",
		"| none |")
}
