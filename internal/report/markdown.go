package report

import (
	"fmt"
	"io"

	"ecoaconf/internal/results"
)

func markdown(w io.Writer, doc *results.Document, options Options) error {
	var p page
	p.block("# ECOA conformance")
	word, detail := overall(doc)
	p.block("**" + word + "** " + inline(detail))
	p.partial(doc)
	var facts []string
	for _, f := range tested(doc) {
		facts = append(facts, f.name+": "+inline(f.value))
	}
	if len(facts) > 0 {
		p.block("## What was tested")
		p.list(facts)
	}
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			p.totals(subject.Subject, part)
		}
	}
	p.failures(doc)
	p.undecided(doc, options.Verbose)
	p.happenings(doc.Run)
	if options.Verbose {
		var rows [][]string
		for _, r := range results.Sorted(doc.Requirements) {
			rows = append(rows, []string{r.ID, r.Level, string(r.Verdict), r.Text, r.Reason})
		}
		p.block("## Every requirement")
		p.table([]string{"ID", "Level", "Verdict", "Requirement", "Reason"}, "|---|---|---|---|---|", rows)
	}
	_, err := p.WriteTo(w)
	return err
}

func (p *page) bullets(heading string, items []string) {
	if len(items) == 0 {
		return
	}
	escaped := make([]string, len(items))
	for i, item := range items {
		escaped[i] = inline(item)
	}
	p.block(heading)
	p.list(escaped)
}

func (p *page) partial(doc *results.Document) { p.bullets("**PARTIAL run**", partial(doc)) }

func (p *page) totals(subject string, part results.PartTotal) {
	var rows [][]string
	for _, clause := range part.Clauses {
		rows = append(rows, totalsRow(clause.Clause, clause.Title, clause.Counts))
	}
	p.block("## " + totalsHeading(subject, part.Part))
	p.table(totalsHeader, "|---|---|--:|--:|--:|--:|",
		append(rows, totalsRow("Total", plural(part.Total(), "requirement"), part.Counts)))
}

func (p *page) failures(doc *results.Document) {
	for i, r := range withVerdict(doc, results.Fail) {
		if i == 0 {
			p.block("## Failures")
		}
		p.block(fmt.Sprintf("### %s (%s)", inline(r.ID), inline(level(doc, r))))
		p.block(inline(r.Text))
		if r.Reason != "" {
			p.block("Reason: " + inline(r.Reason))
		}
		for _, f := range evidence(r) {
			p.block(f.name + ":")
			p.code(f.value)
		}
	}
}

func (p *page) undecided(doc *results.Document, all bool) {
	var inconclusive, skipped []string
	for _, g := range byReason(doc, results.Inconclusive) {
		inconclusive = append(inconclusive, fmt.Sprintf("%s: %s\n%s", plural(len(g.ids), "requirement"), g.reason, g.idList(all)))
	}
	for _, g := range skips(doc, all) {
		skipped = append(skipped, plural(len(g.ids), "requirement")+": "+g.reason)
	}
	p.bullets("## Inconclusive", inconclusive)
	p.bullets("## Skipped", skipped)
}

func (p *page) happenings(run *results.Run) {
	if run == nil {
		return
	}
	p.bullets("## Notes", run.Notes)
	if run.Error != "" {
		p.block("## The run did not finish")
		p.code(run.Error)
	}
}
