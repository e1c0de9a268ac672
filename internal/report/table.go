package report

import (
	"fmt"
	"io"
	"slices"

	"ecoaconf/internal/results"
)

func table(w io.Writer, doc *results.Document, options Options) error {
	s := newScreen(options)
	s.heading(bold, "ECOA conformance")
	s.fields(tested(doc))
	s.partial(doc)
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			s.totals(subject.Subject, part)
		}
	}
	if s.Verbose {
		s.everyRow(doc)
	}
	notes := annotate(doc)
	for _, r := range withVerdict(doc, results.Fail) {
		s.heading(red, fmt.Sprintf("FAIL %s (%s)", r.ID, level(doc, r)))
		s.hang("  ", r.Text)
		s.fields(slices.Concat(filled(field{"Reason", r.Reason}), notes.of(r), evidence(r)))
		s.repeat(r)
	}
	s.undecided(doc)
	s.happenings(doc.Run)
	s.review(doc)
	word, detail := closing(doc)
	s.gap()
	s.hang(s.paint([...]style{green, red, yellow}[doc.ExitCode()], word)+"  ", detail)
	return s.flush(w)
}

// repeat does not wrap the command, so that it can be copied.
func (s *screen) repeat(r results.Requirement) {
	if r.Repeat != "" {
		s.out.WriteString(label("Repeat") + Plain(r.Repeat) + "\n")
	}
}

func (s *screen) review(doc *results.Document) {
	for _, list := range review(doc, s.Verbose) {
		s.heading(list.look, list.heading)
		for _, item := range list.items {
			s.hang("  - ", item)
		}
	}
}

func (s *screen) partial(doc *results.Document) {
	if reasons := partial(doc); len(reasons) > 0 {
		s.heading(yellow, "PARTIAL run")
		for _, reason := range reasons {
			s.hang("  - ", reason)
		}
	}
}

func (s *screen) totals(subject string, part results.PartTotal) {
	var rows [][]cell
	add := func(look style, texts []string) {
		row := make([]cell, len(texts))
		for i, look := range []style{look, look, green, red, yellow, look} {
			row[i] = cell{texts[i], look}
		}
		rows = append(rows, row)
	}
	for _, clause := range part.Clauses {
		add("", totalsRow(clause.Clause, clause.Title, clause.Counts))
	}
	add(bold, totalsRow("Total", plural(part.Total(), "requirement"), part.Counts))
	s.heading(bold, totalsHeading(subject, part.Part))
	s.grid(totalsHeader, 1, rows)
}

func (s *screen) everyRow(doc *results.Document) {
	var rows [][]cell
	for _, r := range results.Sorted(doc.Requirements) {
		text := r.Text
		if r.Reason != "" {
			text += "\n> " + r.Reason
		}
		rows = append(rows, []cell{{text: r.ID}, {text: r.Level}, {string(r.Verdict), verdictStyles[r.Verdict]}, {text: text}})
	}
	s.heading(bold, "Every requirement")
	s.grid([]string{"ID", "Level", "Verdict", "Requirement > reason"}, 3, rows)
}

func (s *screen) undecided(doc *results.Document) {
	if groups := byReason(doc, results.Inconclusive); len(groups) > 0 {
		s.heading(yellow, "Inconclusive")
		for _, g := range groups {
			s.hang(fmt.Sprintf("%5d  ", len(g.ids)), g.reason+"\n"+g.idList(s.Verbose))
		}
	}
	if groups := skips(doc, s.Verbose); len(groups) > 0 {
		s.heading(bold, "Skipped")
		for _, g := range groups {
			s.hang(fmt.Sprintf("%5d  ", len(g.ids)), g.reason)
		}
	}
}

func (s *screen) happenings(run *results.Run) {
	if run == nil {
		return
	}
	if len(run.Notes) > 0 {
		s.heading(bold, "Notes")
		for _, note := range run.Notes {
			s.hang("  - ", note)
		}
	}
	if run.Error != "" {
		s.heading(red, "The run did not finish")
		s.hang("  ", run.Error)
	}
}
