package model

import (
	"cmp"
	"fmt"
	"strings"

	"ecoaconf/internal/text/printable"
)

// Severity says whether a diagnostic is about something wrong or only suspect.
type Severity uint8

// The severities.
const (
	SeverityError Severity = iota + 1
	SeverityWarning
)

func (s Severity) String() string { return nameOf(s, "error", "warning") }

// Diagnostic is one finding about a project's files.
type Diagnostic struct {
	Pos      Pos
	Severity Severity
	Rule     string // a short, stable name such as "type-undefined"
	Message  string
}

// String gives "file:line:column: severity: cause" on one line.
func (d Diagnostic) String() string {
	return printable.Line(fmt.Sprintf("%s: %s: %s", d.Pos, d.Severity, d.Message))
}

// Compare orders diagnostics by file and place.
func (d Diagnostic) Compare(e Diagnostic) int {
	return cmp.Or(cmp.Compare(d.Pos.File, e.Pos.File), cmp.Compare(d.Pos.Line, e.Pos.Line), cmp.Compare(d.Pos.Column, e.Pos.Column),
		cmp.Compare(d.Message, e.Message), cmp.Compare(d.Rule, e.Rule), cmp.Compare(d.Severity, e.Severity))
}

// Diagnostics is the error of a project that breaks rules: all its errors, by file and line.
type Diagnostics []Diagnostic

func (ds Diagnostics) Error() string {
	lines := make([]string, len(ds))
	for i, d := range ds {
		lines[i] = d.String()
	}
	return strings.Join(lines, "\n")
}
