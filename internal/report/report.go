// Package report renders a results document for people and for CI systems.
package report

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"ecoaconf/internal/results"
)

// Formats names what Render can write.
var Formats = []string{"table", "markdown", "json", "junit", "html", "conformance"}

const (
	defaultWidth = 100
	minWidth     = 72
	maxWidth     = 160
)

// Options shapes the formats that people read.
type Options struct {
	Verbose bool // show every requirement
	Colour  bool
	Width   int // in columns; 0 means 100
	// Methods is for the conformance format, by requirement ID.
	Methods map[string]Method
	// Whereabouts is for Explain, by requirement ID.
	Whereabouts map[string]Whereabouts
}

// OptionsFor suits w: a terminal gets its own width, and colour unless NO_COLOR is set.
func OptionsFor(w io.Writer) Options {
	width, ok := terminalWidth(w)
	return Options{Width: width, Colour: ok && os.Getenv("NO_COLOR") == ""}
}

// terminalWidth reports false where w is no terminal that obeys escape sequences.
func terminalWidth(w io.Writer) (int, bool) {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return 0, false
	}
	width, _, err := term.GetSize(int(file.Fd()))
	if err != nil || width <= 0 {
		width = 80
	}
	return width, true
}

// CheckFormat lets a command refuse a format before it spends time on a run.
func CheckFormat(format string) error {
	if !slices.Contains(Formats, format) {
		return fmt.Errorf("unknown format %q: use one of %s", format, strings.Join(Formats, ", "))
	}
	return nil
}

// Render writes the document in one of the Formats.
func Render(w io.Writer, doc *results.Document, format string, options Options) error {
	switch format {
	case "table":
		return table(w, doc, options)
	case "markdown":
		return markdown(w, doc, options)
	case "junit":
		return junit(w, doc)
	case "html":
		return htmlReport(w, doc, options)
	case "conformance":
		return conformance(w, doc, options.Methods)
	case "json":
		data, err := results.Encode(doc)
		if err == nil {
			_, err = w.Write(data)
		}
		return err
	}
	return CheckFormat(format)
}
