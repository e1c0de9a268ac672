package model

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"ecoaconf/internal/text/suggest"
)

// reporter gathers diagnostics. One that repeats, as in a composite used twice, is kept once.
type reporter struct {
	found    map[Diagnostic]bool
	unusable bool
	compared int // names, for suggestions
}

// errorf reports an error after which no platform could run the project.
func (r *reporter) errorf(pos Pos, rule, format string, args ...any) {
	r.unusable = true
	r.breachf(pos, rule, format, args...)
}

// breachf reports an error that leaves the model whole.
func (r *reporter) breachf(pos Pos, rule, format string, args ...any) {
	r.report(pos, SeverityError, rule, fmt.Sprintf(format, args...))
}

// asBreaches checks something that no platform runs, so that its errors leave the model whole.
func (r *reporter) asBreaches(check func()) {
	unusable := r.unusable
	check()
	r.unusable = unusable
}

// hint gives `; did you mean "name"?` for the end of a message, or "" if no known name is near.
// Its work in one load is bounded, since many wrong names times many known ones is not.
func (r *reporter) hint(wrong string, known iter.Seq[string]) string {
	const longestName, mostComparisons = 128, 1 << 18
	if len(wrong) > longestName || r.compared > mostComparisons {
		return ""
	}
	var names []string
	for name := range known {
		if r.compared++; name != wrong && suggest.Nearest(wrong, []string{name}) != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names) // so that a tie does not depend on a map's order
	near := suggest.Nearest(wrong, names)
	// Any two short names are near each other.
	if near == "" || 2*suggest.Distance(strings.ToLower(wrong), strings.ToLower(near)) >= max(len(wrong), len(near)) {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", near)
}

func (r *reporter) warnf(pos Pos, rule, format string, args ...any) {
	r.report(pos, SeverityWarning, rule, fmt.Sprintf(format, args...))
}

func (r *reporter) report(pos Pos, severity Severity, rule, message string) Diagnostic {
	const keep = 400 // at each end of a message that quotes a huge value
	if len(message) > 3*keep {
		message = strings.ToValidUTF8(message[:keep]+" ... "+message[len(message)-keep:], "")
	}
	if r.found == nil {
		r.found = map[Diagnostic]bool{}
	}
	d := Diagnostic{pos, severity, rule, message}
	r.found[d] = true
	return d
}

// promote makes an error of a warning.
func (r *reporter) promote(warning Diagnostic) {
	delete(r.found, warning)
	r.errorf(warning.Pos, warning.Rule, "%s", warning.Message)
}

func (r *reporter) sorted(severities ...Severity) []Diagnostic {
	var ds []Diagnostic
	for d := range r.found {
		if slices.Contains(severities, d.Severity) {
			ds = append(ds, d)
		}
	}
	slices.SortFunc(ds, Diagnostic.Compare)
	return ds
}
