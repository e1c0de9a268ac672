package report

import (
	"fmt"
	"io"
	"strings"

	"ecoaconf/internal/results"
)

// List writes the requirements as a table for each part.
func List(w io.Writer, doc *results.Document, options Options) error {
	s := newScreen(options)
	for _, part := range results.ByPart(doc.Requirements) {
		var rows [][]cell
		for _, clause := range part.Clauses {
			for _, r := range clause.Requirements {
				rows = append(rows, []cell{{text: r.ID}, {text: r.Level}, {text: r.Subject}, {text: r.Text}})
			}
		}
		s.heading(bold, partName(part.Part))
		s.grid([]string{"ID", "Level", "Subject", "Requirement"}, 3, rows)
	}
	s.heading("", plural(len(doc.Requirements), "requirement"))
	return s.flush(w)
}

// Explain writes all that the document holds about each requirement.
func Explain(w io.Writer, doc *results.Document, options Options) error {
	s := newScreen(options)
	if doc.Run != nil {
		// The document holds only the rows that were asked for, so its verdict is the one on record.
		s.heading(bold, "ECOA conformance: "+conformity(doc.Run.Verdict))
		s.fields(append(tested(doc), filled(field{"Left out", strings.Join(doc.Run.Partial, "\n")}, field{"Error", doc.Run.Error})...))
	}
	for _, r := range results.Sorted(doc.Requirements) {
		s.heading(bold, r.ID)
		s.hang("  ", r.Text)
		s.fields(filled(
			field{"Clause", strings.TrimSpace(fmt.Sprintf("Part %d, %s %s", r.Part, r.Clause, r.Title))},
			field{"Level", r.Level}, field{"Subject", r.Subject}, field{"Ruling", r.Ruling},
			field{"Verdict", string(r.Verdict)}, field{"Cause", string(r.Cause)}, field{"Reason", r.Reason}))
		s.fields(annotations{}.of(r))
		s.fields(evidence(r))
		s.repeat(r)
		s.exchange(r, doc.Run)
		s.journal(r.Journal)
		if at, known := options.Whereabouts[r.ID]; known {
			s.whereabouts(at)
		}
	}
	return s.flush(w)
}
