package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/internal/results"
)

var comparisonFormats = []string{"table", "markdown", "json", "html"}

// CheckComparisonFormat refuses the formats that hold one platform only.
func CheckComparisonFormat(format string) error {
	if !slices.Contains(comparisonFormats, format) {
		return fmt.Errorf("a comparison has no format %q: use one of %s", format, strings.Join(comparisonFormats, ", "))
	}
	return nil
}

// Compare writes several platforms side by side.
func Compare(w io.Writer, columns []results.Column, format string, options Options) error {
	switch format {
	case "table":
		return compareInTable(w, columns, options)
	case "markdown":
		return compareInMarkdown(w, columns, options)
	case "html":
		return htmlComparison(w, columns, options)
	case "json":
		data, err := results.EncodeComparison(columns)
		if err == nil {
			_, err = w.Write(data)
		}
		return err
	}
	return CheckComparisonFormat(format)
}

type comparedRow struct {
	results.Requirement
	verdicts []results.Verdict // empty where a column's catalogue lacks the requirement
}

// compared gives the rows worth a look, or all of them, and a heading that accounts for the rest.
func compared(columns []results.Column, all bool) (rows []comparedRow, heading string) {
	var requirements []results.Requirement
	verdicts := map[string][]results.Verdict{}
	for i, c := range columns {
		for _, r := range c.Results.Requirements {
			if verdicts[r.ID] == nil {
				verdicts[r.ID], requirements = make([]results.Verdict, len(columns)), append(requirements, r)
			}
			verdicts[r.ID][i] = cmp.Or(r.Verdict, results.Inconclusive)
		}
	}
	for _, r := range results.Sorted(requirements) {
		v := verdicts[r.ID]
		differ := slices.ContainsFunc(v, func(other results.Verdict) bool { return other != v[0] })
		if all || differ || v[0] == results.Fail || v[0] == results.Inconclusive {
			rows = append(rows, comparedRow{r, v})
		}
	}
	if all {
		return rows, "Every requirement"
	}
	return rows, fmt.Sprintf("Differences and failures: %d of %s; the rest pass on all or are skipped on all",
		len(rows), plural(len(requirements), "requirement"))
}

// standing is a column's verdict, and why it is partial.
func standing(c results.Column) string {
	text := closing(c.Results) + "\n" + subjectCounts(c.Results)
	for _, reason := range partial(c.Results) {
		text += "\nPartial: " + reason
	}
	return text
}

// catalogueWarning is empty unless an ID may mean different things in different columns.
func catalogueWarning(columns []results.Column) string {
	var first string
	for _, c := range columns {
		if run := c.Results.Run; run != nil && run.CatalogueDigest != "" {
			if first = cmp.Or(first, run.CatalogueDigest); first != run.CatalogueDigest {
				return "These platforms were judged by different catalogues."
			}
		}
	}
	return ""
}

// maxBesideText is the number of verdict columns that leave a terminal room for the requirement's text.
const maxBesideText = 3

func compareInTable(w io.Writer, columns []results.Column, options Options) error {
	s := newScreen(options)
	header := []string{"ID", "Level"}
	s.heading(bold, "ECOA conformance, compared")
	for i, c := range columns {
		header = append(header, strconv.Itoa(i+1))
		s.heading(bold, fmt.Sprintf("%d: %s", i+1, c.Name))
		s.hang("  ", standing(c))
	}
	if warning := catalogueWarning(columns); warning != "" {
		s.heading(yellow, warning)
	}
	withText := len(columns) <= maxBesideText
	if withText {
		header = append(header, "Requirement")
	}
	shown, heading := compared(columns, options.Verbose)
	var rows [][]cell
	for _, r := range shown {
		row := []cell{{text: r.ID}, {text: r.Level}}
		for _, v := range r.verdicts {
			row = append(row, cell{string(cmp.Or(v, "absent")), verdictStyles[v]})
		}
		if withText {
			row = append(row, cell{text: r.Text})
		}
		rows = append(rows, row)
	}
	s.heading(bold, heading)
	switch {
	case len(rows) == 0:
	case withText:
		s.grid(header, len(header)-1, rows)
	default:
		s.grid(header, len(header), rows)
	}
	return s.flush(w)
}

func compareInMarkdown(w io.Writer, columns []results.Column, options Options) error {
	var j jobSummary
	j.block("# ECOA conformance, compared")
	header := []string{"ID", "Level"}
	var platforms [][]string
	for _, c := range columns {
		header, platforms = append(header, c.Name), append(platforms, []string{c.Name, standing(c)})
	}
	j.rows(largeSection, []string{"Platform", "Result"}, leftAligned, platforms)
	if warning := catalogueWarning(columns); warning != "" {
		j.block("**" + warning + "**")
	}
	shown, heading := compared(columns, options.Verbose)
	var rows [][]string
	for _, r := range shown {
		row := []string{r.ID, r.Level}
		for _, v := range r.verdicts {
			row = append(row, string(cmp.Or(v, "absent")))
		}
		rows = append(rows, append(row, r.Text))
	}
	j.block(heading + ".")
	j.rows(maxSummary, append(header, "Requirement"), leftAligned, rows)
	return j.flush(w)
}
