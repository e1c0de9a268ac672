package report

import (
	"fmt"
	"io"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

// markdown puts first what a reader of a job summary needs first, and so cuts it last.
func markdown(w io.Writer, doc *results.Document, options Options) error {
	var j jobSummary
	j.block("# ECOA conformance")
	j.block("**" + verdictSentence(doc) + "** " + j.text(strings.Join(append(reach(doc), remarks(doc)...), " ")))
	j.block(j.text(subjectCounts(doc)))
	j.items(smallSection, "**PARTIAL run**", partial(doc))
	var facts []string
	for _, f := range tested(doc) {
		facts = append(facts, f.name+": "+f.value)
	}
	if len(facts) > 0 {
		j.fold("What was tested: "+doc.Run.Tested(), func() { j.items(smallSection, "## What was tested", facts) })
	}
	if doc.Run != nil && doc.Run.Error != "" {
		j.block("## The run did not finish")
		j.code(j.clip(doc.Run.Error))
	}
	for _, list := range review(doc, options.Verbose) {
		j.items(smallSection/2, "## "+list.heading, list.items)
	}
	failed, notes := withVerdict(doc, results.Fail), annotate(doc)
	j.failures(doc, failed, notes)
	j.undecided(doc, options.Verbose)
	if doc.Run != nil {
		j.items(smallSection, "## Notes", doc.Run.Notes)
	}
	j.totals(doc)
	if len(failed) > 0 {
		j.block("## Evidence")
		j.fill(2*largeSection, len(failed), "failure", func(i int) { j.evidence(failed[i], notes) })
	}
	if options.Verbose {
		var rows [][]string
		for _, r := range results.Sorted(doc.Requirements) {
			rows = append(rows, []string{r.ID, r.Level, string(r.Verdict), r.Text, reasonOf(r)})
		}
		j.fold("Every requirement", func() {
			j.rows(maxSummary, []string{"ID", "Level", "Verdict", "Requirement", "Reason"}, leftAligned, rows)
		})
	}
	return j.flush(w)
}

func (j *jobSummary) failures(doc *results.Document, failed []results.Requirement, notes annotations) {
	if len(failed) == 0 {
		return
	}
	// What fails the job comes before what does not.
	var deciding, others [][]string
	for _, r := range failed {
		reason := r.Reason
		for _, f := range notes.of(r) {
			reason += "\n" + f.name + ": " + f.value
		}
		if row := []string{r.ID, level(doc, r), reason}; doc.Decides(r) && notes.known[r.ID] == "" {
			deciding = append(deciding, row)
		} else {
			others = append(others, row)
		}
	}
	j.block("## Failures")
	j.rows(largeSection, []string{"ID", "Level", "Reason"}, leftAligned, append(deciding, others...))
}

func (j *jobSummary) evidence(r results.Requirement, notes annotations) {
	j.fold(r.ID+" "+r.Text, func() {
		for _, f := range filled(field{"Reason", r.Reason}, field{"From", provenance(r)}, field{"Known", notes.known[r.ID]}) {
			j.block(f.name + ": " + j.text(f.value))
		}
		for _, f := range append(evidence(r), filled(field{"Repeat", printable.Line(r.Repeat)})...) {
			j.block(f.name + ":")
			j.code(j.clip(f.value))
		}
	})
}

func (j *jobSummary) undecided(doc *results.Document, all bool) {
	var inconclusive, skipped []string
	for _, g := range byReason(withVerdict(doc, results.Inconclusive)) {
		inconclusive = append(inconclusive, fmt.Sprintf("%s: %s\n%s", plural(len(g.ids), "requirement"), g.reason, g.idList(all)))
	}
	for _, g := range skips(doc, all) {
		skipped = append(skipped, plural(len(g.ids), "requirement")+": "+g.reason)
	}
	j.items(smallSection, "## Inconclusive", inconclusive)
	if len(skipped) > 0 {
		j.fold(plural(doc.Counts().Skipped, "skipped requirement"), func() { j.items(smallSection, "## Skipped", skipped) })
	}
}

func (j *jobSummary) totals(doc *results.Document) {
	type table struct {
		subject string
		results.PartTotal
	}
	var tables []table
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			tables = append(tables, table{subject.Subject, part})
		}
	}
	numbers := func(column int) string {
		if column < 2 {
			return "---"
		}
		return "--:"
	}
	j.block("## Totals")
	j.fill(2*smallSection, len(tables), "table", func(i int) {
		part := tables[i]
		var rows [][]string
		for _, clause := range part.Clauses {
			rows = append(rows, totalsRow(clause.Clause, clause.Title, clause.Counts))
		}
		rows = append(rows, totalsRow("Total", plural(part.Total(), "requirement"), part.Counts))
		j.fold(totalsHeading(part.subject, part.Part)+" ("+counted(part.Counts)+")", func() { j.rows(smallSection, totalsHeader, numbers, rows) })
	})
}
