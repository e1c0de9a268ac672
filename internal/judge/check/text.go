package check

import (
	"fmt"
	"io"
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"ecoaconf/internal/text/printable"
	"ecoaconf/reference/model"
	"ecoaconf/specs/catalog"
)

// citation gives the line that names a rule's requirements, or "".
func citation(rule string) string {
	switch ids := rules[rule].cited(); {
	case len(ids) == 0 || rule == "schema":
		return ""
	case len(ids) == 1:
		requirement, _ := catalog.Find(ids[0])
		return fmt.Sprintf("      = %s: %s\n", ids[0], requirement.Text)
	default:
		return fmt.Sprintf("      = %s: %s\n", strings.Join(ids, ", "), rules[rule].summary)
	}
}

// quote shows a source line, or the part of a long one around the column, with a caret below.
func quote(w io.Writer, line string, pos model.Pos) {
	const before, after, farthest = 100, 100, 1 << 16
	if pos.Column > farthest { // finding it would take long, once for each defect on that line
		return
	}
	runes := []rune(strings.ToValidUTF8(line[:min(len(line), 4*(pos.Column+after))], "\ufffd"))
	column := min(max(pos.Column-1, 0), len(runes))
	from, to := max(column-before, 0), min(column+after, len(runes))
	plain := func(part []rune) string { return printable.Line(strings.ReplaceAll(string(part), "\t", "    ")) }
	head, tail := plain(runes[from:column]), plain(runes[column:to])
	if from > 0 {
		head = "..." + head
	}
	if to < len(runes) {
		tail += "..."
	}
	fmt.Fprintf(w, "%5d | %s%s\n", pos.Line, head, tail)
	if pos.Column > 0 {
		fmt.Fprintf(w, "%*s | %*s^\n", max(5, len(fmt.Sprint(pos.Line))), "", twwidth.Width(head), "")
	}
}
