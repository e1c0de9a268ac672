package report

import (
	"fmt"
	"io"
	"strings"

	"ecoaconf/internal/text/printable"
)

const (
	// maxSummary keeps a page under the 1 MiB that GitHub takes for a job summary.
	maxSummary = 1_000_000
	// reserve is room for the headings, closing tags and notices that no budget covers.
	reserve = 20_000
	maxText = 4000

	smallSection = 50_000
	largeSection = 250_000
)

// jobSummary is a Markdown page of bounded size, which says what it leaves out.
type jobSummary struct {
	page
	cut bool
}

// clip shortens a text that is not yet escaped.
func (j *jobSummary) clip(text string) string {
	if len(text) <= maxText {
		return text
	}
	j.cut = true
	kept := strings.ToValidUTF8(text[:maxText], "")
	return fmt.Sprintf("%s… (%d bytes cut)", kept, len(text)-len(kept))
}

func (j *jobSummary) text(text string) string { return inline(j.clip(text)) }

// fill writes the first of n items that fit the budget, and counts the rest.
func (j *jobSummary) fill(budget, n int, noun string, write func(i int)) {
	limit := min(j.Len()+budget, maxSummary-reserve)
	for i := range n {
		before := j.Len()
		if write(i); j.Len() > limit {
			j.Truncate(before)
			j.cut = true
			j.block(fmt.Sprintf("*Cut to fit: %s of %d.*", plural(n-i, noun), n))
			return
		}
	}
}

func (j *jobSummary) items(budget int, heading string, items []string) {
	if len(items) == 0 {
		return
	}
	j.block(heading + "\n")
	j.fill(budget, len(items), "item", func(i int) { j.WriteString("- " + j.text(items[i]) + "\n") })
}

// rows writes a table. The rule gives a column's alignment.
func (j *jobSummary) rows(budget int, header []string, rule func(column int) string, rows [][]string) {
	line := func(cells []string) {
		for _, text := range cells {
			j.WriteString("| " + j.text(text) + " ")
		}
		j.WriteString("|\n")
	}
	j.fill(budget, len(rows), "row", func(i int) {
		if i == 0 {
			j.WriteByte('\n')
			line(header)
			for column := range header {
				j.WriteString("|" + rule(column))
			}
			j.WriteString("|\n")
		}
		line(rows[i])
	})
}

func leftAligned(int) string { return "---" }

// titleEscapes are for a fold's title, where Markdown's escapes do not work.
var titleEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "@", "&#64;", "`", "&#96;", "[", "&#91;")

func (j *jobSummary) fold(title string, body func()) {
	j.block("<details><summary>" + titleEscapes.Replace(printable.Line(j.clip(title))) + "</summary>")
	body()
	j.block("</details>")
}

func (j *jobSummary) flush(w io.Writer) error {
	if j.cut {
		j.block("*This page was cut to fit a job summary. The `html` and `json` formats hold more.*")
	}
	_, err := j.WriteTo(w)
	return err
}
