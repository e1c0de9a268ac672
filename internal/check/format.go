package check

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"ecoaconf/internal/report"
	"ecoaconf/internal/xmltree"
	"ecoaconf/reference/model"
	"ecoaconf/specs/catalog"
)

// KnownFormat lets a command refuse a format before it does the work.
func KnownFormat(format string) error {
	if format != "text" && format != "json" && format != "sarif" {
		return fmt.Errorf("unknown format %q: use text, json or sarif", format)
	}
	return nil
}

// Write renders the report as text, json or sarif.
func (r *Report) Write(w io.Writer, format string) error {
	switch format {
	case "json":
		return writeJSON(w, r.document())
	case "sarif":
		return writeJSON(w, r.sarif())
	}
	out := bufio.NewWriter(w)
	data := map[string][]byte{}
	for _, f := range r.Files {
		data[f.Name] = f.Data
	}
	var file string
	var lines []string
	for _, d := range r.Diagnostics {
		fmt.Fprintf(out, "%s [%s]\n", d, d.Rule)
		if d.Pos.File != file {
			text, _ := xmltree.Decode(data[d.Pos.File]) // its best effort will do
			file, lines = d.Pos.File, strings.Split(text, "\n")
		}
		if d.Pos.Line > 0 && d.Pos.Line <= len(lines) {
			quote(out, lines[d.Pos.Line-1], d.Pos)
		}
		writeRequirements(out, rules[d.Rule].cited(), d.Rule)
	}
	for _, note := range r.notes() {
		fmt.Fprintln(out, "note:", note)
	}
	fmt.Fprintf(out, "%s, %s in %s\n", count(len(r.of(model.SeverityError)), "error"),
		count(len(r.of(model.SeverityWarning)), "warning"), count(len(r.Files), "file"))
	return out.Flush()
}

func writeRequirements(w io.Writer, ids []string, rule string) {
	switch {
	case len(ids) == 0 || rule == "schema":
	case len(ids) == 1:
		requirement, _ := catalog.Find(ids[0])
		fmt.Fprintf(w, "      = %s: %s\n", ids[0], requirement.Text)
	default:
		fmt.Fprintf(w, "      = %s: %s\n", strings.Join(ids, ", "), rules[rule].summary)
	}
}

// quote shows a source line, or the part of a long one around the column, with a caret below.
func quote(w io.Writer, line string, pos model.Pos) {
	const before, after, farthest = 100, 100, 1 << 16
	if pos.Column > farthest { // finding it would take long, once for each fault on that line
		return
	}
	runes := []rune(strings.ToValidUTF8(line[:min(len(line), 4*(pos.Column+after))], "\ufffd"))
	column := min(max(pos.Column-1, 0), len(runes))
	from, to := max(column-before, 0), min(column+after, len(runes))
	plain := func(part []rune) string { return report.Plain(strings.ReplaceAll(string(part), "\t", "    ")) }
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

// notes says what the check left out.
func (r *Report) notes() []string {
	notes := []string{}
	if !r.Validated {
		notes = append(notes, noSchemas)
	}
	if r.Alone > 0 {
		notes = append(notes, fmt.Sprintf("%s checked outside any project, so names declared in other files were not looked up", count(r.Alone, "file")))
	}
	if r.Elsewhere > 0 {
		notes = append(notes, fmt.Sprintf("the rest of the project has %s, which may hide more here; check the whole project", count(r.Elsewhere, "error")))
	}
	return notes
}

const noSchemas = "schema validation was left out, since this build was made without cgo and libxml2"

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// cited gives the requirements of a diagnostic. A schema problem has none, since that rule stands for many.
func cited(d model.Diagnostic) []string {
	if d.Rule == "schema" {
		return []string{}
	}
	return append([]string{}, rules[d.Rule].cited()...)
}

type document struct {
	Format      int          `json:"format"`
	Files       int          `json:"files"`
	Errors      int          `json:"errors"`
	Warnings    int          `json:"warnings"`
	Validated   bool         `json:"schemaValidation"`
	Notes       []string     `json:"notes"`
	Diagnostics []diagnostic `json:"diagnostics"`
}

type diagnostic struct {
	File         string   `json:"file"`
	Line         int      `json:"line"`
	Column       int      `json:"column"`
	Severity     string   `json:"severity"`
	Rule         string   `json:"rule"`
	Message      string   `json:"message"`
	Requirements []string `json:"requirements"`
}

func (r *Report) document() document {
	doc := document{1, len(r.Files), len(r.of(model.SeverityError)), len(r.of(model.SeverityWarning)), r.Validated, r.notes(), []diagnostic{}}
	for _, d := range r.Diagnostics {
		doc.Diagnostics = append(doc.Diagnostics,
			diagnostic{d.Pos.File, d.Pos.Line, d.Pos.Column, d.Severity.String(), d.Rule, report.Plain(d.Message), cited(d)})
	}
	return doc
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// ListRules prints each rule with its requirements.
func ListRules(w io.Writer, asJSON bool) error {
	type row struct {
		Name         string   `json:"name"`
		Summary      string   `json:"summary"`
		Requirements []string `json:"requirements"`
	}
	var rows []row
	var text strings.Builder
	for _, name := range ruleNames() {
		r := rules[name]
		rows = append(rows, row{name, r.summary, append([]string{}, r.cited()...)})
		fmt.Fprintf(&text, "%-28s %s\n", name, strings.TrimSpace(r.summary+" "+strings.Join(r.cited(), " ")))
	}
	if asJSON {
		return writeJSON(w, rows)
	}
	_, err := io.WriteString(w, text.String())
	return err
}
