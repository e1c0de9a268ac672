package report

import (
	"io"
	"strings"

	"ecoaconf/internal/results"
)

// Conformance writes CONFORMANCE.md: the catalogue with a run's verdicts. It
// leaves out whatever differs between two runs with the same verdicts, so that
// a stale copy can be found by comparison.
func Conformance(w io.Writer, doc *results.Document) error {
	var p page
	p.block("# Conformance")
	p.block("Every requirement that ecoaconf judges, with its verdict. The texts paraphrase the ECOA Architecture\n" +
		"Specification; a ruling says how an unclear clause is read. `make conformance` generates this file.")
	if doc.Run != nil && doc.Run.Target != "" {
		p.block("Target: " + inline(doc.Run.Target) + ".")
	}
	p.partial(doc)
	var totals [][]string
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			totals = append(totals, totalsRow(partName(part.Part), subject.Subject, part.Counts))
		}
	}
	p.table(append([]string{"Part", "Subject"}, totalsHeader[2:]...), "|---|---|--:|--:|--:|--:|", totals)
	for _, part := range results.ByPart(doc.Requirements) {
		p.block("## " + partName(part.Part))
		for _, clause := range part.Clauses {
			var rows [][]string
			for _, r := range clause.Requirements {
				rows = append(rows, conformanceRow(r))
			}
			p.block("### " + inline(strings.TrimSpace(clause.Clause+" "+clause.Title)))
			p.table([]string{"ID", "Level", "Subject", "Requirement", "Verdict"}, "|---|---|---|---|---|", rows)
		}
	}
	_, err := p.WriteTo(w)
	return err
}

func conformanceRow(r results.Requirement) []string {
	text, verdict := r.Text, string(r.Verdict)
	if r.Ruling != "" {
		text += "\nRuling: " + r.Ruling
	}
	if r.Verdict == results.Skipped && r.Reason != "" {
		verdict += ": " + r.Reason
	}
	return []string{r.ID, r.Level, r.Subject, text, verdict}
}
