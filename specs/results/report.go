package results

import (
	"fmt"
	"io"
	"slices"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// Read loads results that this release or an older one saved. It merges several files, which must be of one platform.
func Read(paths ...string) (*Document, error) {
	var files []results.File
	for _, path := range paths {
		doc, err := results.Read(path)
		if err != nil {
			return nil, err
		}
		if err := results.CheckAgainst(doc, catalog.Document(), catalog.Digest()); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		files = append(files, results.File{Name: path, Document: doc})
	}
	return results.MergeFiles(files...)
}

// Write saves results, whole or not at all.
func Write(path string, doc *Document) error { return results.Write(path, doc) }

// Format is a form of report.
type Format string

// The formats.
const (
	Table    Format = "table"
	Markdown Format = "markdown"
	JSON     Format = "json"
	JUnit    Format = "junit"
	HTML     Format = "html"
)

// Formats gives every format.
func Formats() []Format { return []Format{Table, Markdown, JSON, JUnit, HTML} }

// Render writes the report that "ecoaconf report" does.
func Render(w io.Writer, doc *Document, format Format) error {
	if !slices.Contains(Formats(), format) {
		return fmt.Errorf("unknown format %q: use one of %v", format, Formats())
	}
	return report.Render(w, doc, string(format), report.OptionsFor(w))
}
