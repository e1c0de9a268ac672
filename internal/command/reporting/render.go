package reporting

import (
	"context"
	"fmt"
	"io"

	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest"
)

// Style is the form of a report.
type Style struct {
	Format  string
	Verbose bool
}

// Render writes the report of one document.
func (s Style) Render(ctx context.Context, w io.Writer, doc *results.Document) (err error) {
	options := s.options(w)
	if s.Format == "conformance" {
		if options.Methods, err = selftest.Methods(ctx, doc.Requirements); err != nil {
			return fmt.Errorf("cannot tell how the requirements are observed: %w", err)
		}
	}
	return report.Render(w, doc, s.Format, options)
}

func (s Style) options(w io.Writer) report.Options {
	options := report.OptionsFor(w)
	options.Verbose = s.Verbose
	return options
}
