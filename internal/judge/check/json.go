package check

import (
	"encoding/json"
	"io"

	"ecoaconf/internal/text/printable"
	"ecoaconf/reference/model"
)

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
			diagnostic{d.Pos.File, d.Pos.Line, d.Pos.Column, d.Severity.String(), d.Rule, printable.Line(d.Message), cited(d)})
	}
	return doc
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
