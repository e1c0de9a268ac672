package report

import (
	"fmt"
	"io"
	"strings"

	"ecoaconf/internal/results"
)

// Method is how the suite decides a requirement, and what shows that it can fail.
type Method struct {
	Observed     []string // what it is observed through
	Unobservable string   // why it cannot be observed
	Faults       []string // the seeded faults that break it
	Examples     []string // the invalid projects that break it
}

const conformanceHead = "Every requirement that ecoaconf judges, under its clause. The texts paraphrase the ECOA Architecture\n" +
	"Specification; a ruling says how an unclear clause is read. `make conformance` generates this file from\n" +
	"the specs, the seeded faults and a run, and CI fails when it is stale."

var conformanceKey = []string{
	"**Observed** is what the specs use: ELI messages on the *wire*, the journals of *probes*, the platform's *log*, " +
		"a *restart* of it, the *checker* of a project's XML, or *compiling* programs against generated sources.",
	"**Proof** names a *fault* seeded in the reference or in its generated sources, on which the requirement fails. " +
		"CI runs `ecoaconf selftest`, which fails unless each such requirement fails with the fault and passes without it. " +
		"For a project it names an *invalid example* in `fixtures/rules`, which the checker must reject for the reference to pass.",
	"**Verdict** *left to selftest* marks a requirement on a language binding, in a run that was given no sources. " +
		"`ecoaconf selftest` compiles the reference's C++ and Ada, and fails unless they pass it. " +
		"`ecoaconf run --sources` judges any other toolset's.",
}

// conformance writes CONFORMANCE.md: the catalogue with a run's verdicts. It
// leaves out whatever differs between two runs with the same verdicts, so that
// a stale copy can be found by comparison.
func conformance(w io.Writer, doc *results.Document, methods map[string]Method) error {
	var p page
	p.block("# Conformance")
	p.block(inline(closing(doc)))
	p.block(conformanceHead)
	if doc.Run != nil && doc.Run.Target != "" {
		p.block("Target: " + inline(doc.Run.Target) + ".")
	}
	p.partial(doc)
	p.conformanceTotals(doc, methods)
	p.list(conformanceKey)
	for _, part := range results.ByPart(doc.Requirements) {
		p.block("## " + partName(part.Part))
		for _, clause := range part.Clauses {
			var rows [][]string
			for _, r := range clause.Requirements {
				rows = append(rows, conformanceRow(r, methods[r.ID]))
			}
			p.block("### " + inline(strings.TrimSpace(clause.Clause+" "+clause.Title)))
			p.table([]string{"ID", "Level", "Subject", "Requirement", "Verdict", "Observed", "Proof"}, "|---|---|---|---|---|---|---|", rows)
		}
	}
	_, err := p.WriteTo(w)
	return err
}

func (p *page) conformanceTotals(doc *results.Document, methods map[string]Method) {
	var rows [][]string
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			proven, unobservable := 0, 0
			for _, r := range doc.Requirements {
				switch m := methods[r.ID]; {
				case r.Part != part.Part || r.Subject != subject.Subject:
				case m.Unobservable != "":
					unobservable++
				case len(m.Faults)+len(m.Examples) > 0:
					proven++
				}
			}
			rows = append(rows, append(totalsRow(partName(part.Part), subject.Subject, part.Counts),
				fmt.Sprintf("%d of %d", proven, part.Total()), fmt.Sprint(unobservable)))
		}
	}
	p.table([]string{"Part", "Subject", "Pass", "Fail", "Inconclusive", "Skipped", "With proof", "Not observable"},
		"|---|---|--:|--:|--:|--:|--:|--:|", rows)
}

func conformanceRow(r results.Requirement, m Method) []string {
	text, verdict, observed := r.Text, string(r.Verdict), strings.Join(m.Observed, ", ")
	if r.Ruling != "" {
		text += "\nRuling: " + r.Ruling
	}
	if m.Unobservable != "" {
		observed = "not observable: " + m.Unobservable
	}
	switch {
	case r.Verdict != results.Skipped || r.Reason == "" || r.Cause == results.Inspection && m.Unobservable != "":
	case r.Remedy == results.NeedsSources && len(m.Faults) > 0:
		verdict = "left to selftest"
	default:
		verdict += ": " + r.Reason
	}
	return []string{r.ID, r.Level, r.Subject, text, verdict, observed, m.proof()}
}

// proof names the first fault or example, and counts the rest.
func (m Method) proof() string {
	kind, names := "fault", m.Faults
	if len(names) == 0 {
		kind, names = "invalid example", m.Examples
	}
	switch len(names) {
	case 0:
		return "none"
	case 1:
		return kind + ": " + names[0]
	}
	return fmt.Sprintf("%s: %s (and %d more)", kind, names[0], len(names)-1)
}
