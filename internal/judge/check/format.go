package check

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"ecoaconf/internal/text/xmltree"
	"ecoaconf/reference/model"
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
	citations := map[string]string{}
	for _, d := range r.Diagnostics {
		fmt.Fprintf(out, "%s [%s]\n", d, d.Rule)
		if d.Pos.File != file {
			text, _ := xmltree.Decode(data[d.Pos.File]) // its best effort will do
			file, lines = d.Pos.File, strings.Split(text, "\n")
		}
		if d.Pos.Line > 0 && d.Pos.Line <= len(lines) {
			quote(out, lines[d.Pos.Line-1], d.Pos)
		}
		if _, known := citations[d.Rule]; !known {
			citations[d.Rule] = citation(d.Rule)
		}
		fmt.Fprint(out, citations[d.Rule])
	}
	for _, note := range r.notes() {
		fmt.Fprintln(out, "note:", note)
	}
	fmt.Fprintf(out, "%s, %s in %s\n", count(len(r.of(model.SeverityError)), "error"),
		count(len(r.of(model.SeverityWarning)), "warning"), count(len(r.Files), "file"))
	return out.Flush()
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
