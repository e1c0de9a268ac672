package report

import (
	"io"
	"slices"

	"ecoaconf/internal/results"
)

type htmlComparisonPage struct {
	Platforms []htmlPlatform
	Warning   string
	Totals    []htmlComparedTotal
	Choices   []htmlChoice
	Groups    []htmlComparedGroup
}

type htmlPlatform struct {
	Name    string
	Overall htmlOverall
	Tested  []htmlField
}

type htmlComparedTotal struct {
	Subject string
	Part    int
	Cells   []results.Counts
}

type htmlComparedGroup struct {
	Heading string
	Rows    []htmlComparedRow
}

type htmlComparedRow struct {
	results.Requirement
	Anchor, Kinds string
	Cells         []htmlCell
}

type htmlCell struct {
	Verdict results.Verdict
	Reason  string
}

// htmlAbsent stands for the verdict of a run that has no such requirement.
const htmlAbsent results.Verdict = "absent"

// htmlComparison sets platforms side by side, with the rows that differ first.
func htmlComparison(w io.Writer, columns []results.Column, _ Options) error {
	var page htmlComparisonPage
	var all results.Document
	cells := map[string][]htmlCell{}
	for i, column := range columns {
		doc := column.Results
		page.Platforms = append(page.Platforms, htmlPlatform{column.Name, newHTMLOverall(doc), htmlFields(tested(doc))})
		for _, r := range doc.Requirements {
			if cells[r.ID] == nil {
				cells[r.ID] = slices.Repeat([]htmlCell{{Verdict: htmlAbsent}}, len(columns))
				all.Requirements = append(all.Requirements, r)
			}
			if cells[r.ID][i] = (htmlCell{Verdict: htmlVerdict(r.Verdict)}); r.Verdict != results.Pass {
				cells[r.ID][i].Reason = r.Reason
			}
		}
	}
	page.Warning = catalogueWarning(columns)
	page.Totals = htmlComparedTotals(&all, page.Platforms)

	differ, agree := htmlComparedGroup{Heading: "Verdicts that differ"}, htmlComparedGroup{Heading: "Verdicts that agree"}
	failing := 0
	for _, r := range results.Sorted(all.Requirements) {
		row, group := htmlComparedRow{r, htmlAnchor(r.ID), "agree", cells[r.ID]}, &agree
		if slices.ContainsFunc(row.Cells, func(c htmlCell) bool { return c.Verdict != row.Cells[0].Verdict }) {
			row.Kinds, group = "differ", &differ
		}
		if slices.ContainsFunc(row.Cells, func(c htmlCell) bool { return c.Verdict == results.Fail }) {
			row.Kinds += " failing"
			failing++
		}
		group.Rows = append(group.Rows, row)
	}
	page.Groups = []htmlComparedGroup{differ, agree}
	page.Choices = []htmlChoice{
		{"", "All", len(all.Requirements)}, {"differ", "Differ", len(differ.Rows)},
		{"failing", "Fail anywhere", failing}, {"agree", "Agree", len(agree.Rows)},
	}
	return writeHTML(w, "comparison.html", page)
}

// htmlComparedTotals has a row for each subject and part that any of the platforms has.
func htmlComparedTotals(all *results.Document, platforms []htmlPlatform) []htmlComparedTotal {
	var rows []htmlComparedTotal
	index := map[htmlTotal]int{}
	for i, total := range newHTMLOverall(all).Totals {
		index[htmlTotal{Subject: total.Subject, Part: total.Part}] = i
		rows = append(rows, htmlComparedTotal{total.Subject, total.Part, make([]results.Counts, len(platforms))})
	}
	for column, platform := range platforms {
		for _, total := range platform.Overall.Totals {
			if i, ok := index[htmlTotal{Subject: total.Subject, Part: total.Part}]; ok {
				rows[i].Cells[column] = total.Counts
			}
		}
	}
	return rows
}
