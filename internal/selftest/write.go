package selftest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
	"ecoaconf/specs/catalog"
)

// WriteJSON writes the report for programs.
func (r *Report) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

// listing is text in sections, with a line for each thing so that it can be searched.
type listing struct {
	bytes.Buffer
	heading string // held back until its section has a line
}

func (l *listing) line(format string, args ...any) {
	if l.heading != "" {
		if l.Len() > 0 {
			l.WriteByte('\n')
		}
		l.WriteString(l.heading + "\n")
		l.heading = ""
	}
	l.WriteString(printable.Line(fmt.Sprintf(format, args...)) + "\n")
}

func (l *listing) row(key, text string) { l.line("  %-17s %s", key, text) }

// WriteTable writes the report for people, with what matters most at the end. With verbose it adds
// the reason of each catch, its control, and the effects on a whole run.
func (r *Report) WriteTable(w io.Writer, verbose bool) error {
	var l listing
	l.heading = "PARTIAL selftest"
	for _, reason := range r.Partial {
		l.line("  - %s", reason)
	}
	r.successes(&l, verbose)
	l.heading = "Not observable, so with neither spec nor fault"
	for _, gap := range r.Unobservable {
		l.row(gap.ID, gap.Reason)
	}
	r.problems(&l)
	r.summary(&l)
	_, err := l.WriteTo(w)
	return err
}

func (r *Report) successes(l *listing, verbose bool) {
	l.heading = "Seeded faults, by the requirements that caught them"
	type named struct {
		Catch
		fault string
	}
	var catches []named
	for _, fault := range r.Faults {
		for _, catch := range fault.Requirements {
			if fault.Outcome == Caught {
				catches = append(catches, named{catch, fault.Name})
			}
		}
	}
	slices.SortStableFunc(catches, func(a, b named) int { return catalog.Compare(a.ID, b.ID) })
	for _, catch := range catches {
		l.row(catch.ID, catch.fault)
		if verbose {
			l.row("", "  failed: "+catch.Reason)
			l.row("", "  control: "+catch.Control)
		}
	}
	l.heading = "Legal variants that were accepted"
	for _, variant := range r.Variants {
		if variant.Outcome == Accepted {
			l.row(fmt.Sprintf("%3d passed", variant.Passed), variant.Name)
		}
	}
	l.heading = "Rough platforms that were judged as they state"
	for _, rough := range r.Rough {
		if rough.Outcome == Judged {
			l.row(fmt.Sprintf("%3d inconclusive", len(rough.Effects[Blocks])), rough.Name)
		}
	}
	for _, m := range r.all() {
		if l.heading = printable.Line("In a whole run: " + m.Name); verbose {
			for _, line := range m.account {
				l.line("  %s", line)
			}
		}
	}
}

func (r *Report) problems(l *listing) {
	var causes []string
	notRun := map[string]int{}
	for _, m := range r.all() {
		switch {
		case m.Outcome == NotRun:
			if notRun[m.Problems[0]]++; notRun[m.Problems[0]] == 1 {
				causes = append(causes, m.Problems[0])
			}
		case r.wrong(m.Outcome):
			l.heading = printable.Line(fmt.Sprintf("%s: %s (a change to %s)", strings.ToUpper(string(m.Outcome)), m.Name, m.Original))
			for _, problem := range m.Problems {
				l.line("  %s", problem)
			}
		}
	}
	if l.heading = "PINS"; r.count(Drifted) > 0 {
		l.line("  A spec should fail only on its own subject. If each change above is right, run: make pins")
	}
	l.heading = "NO FAULT breaks these shalls"
	for _, gap := range r.Unguarded {
		l.row(gap.ID, gap.Text)
	}
	l.heading = "NOT RUN"
	for _, cause := range causes {
		l.line("  %d of the faults and variants: %s", notRun[cause], cause)
	}
}

func (r *Report) summary(l *listing) {
	l.heading = "Summary"
	l.row("seeded faults", tally(r.Faults, Caught, Survived, Unproven, Drifted, NotRun))
	l.row("legal variants", tally(r.Variants, Accepted, Rejected, Unjudged, NotRun))
	l.row("rough platforms", tally(r.Rough, Judged, Misjudged, NotRun))
	effects := map[Effect]int{}
	whole := 0
	for _, m := range r.Faults {
		if m.Effects != nil {
			whole++
		}
		for effect, ids := range m.Effects {
			effects[effect] += len(ids)
		}
	}
	if whole > 0 {
		l.row("cascades", fmt.Sprintf("in whole runs of %d faults: %d further failures, %d blocked, %d missed; %d failures do not repeat",
			whole, effects[Fails], effects[Blocks], effects[Misses], effects[Unrepeated]))
	}
	l.row("shalls", fmt.Sprintf("%d with no fault, %d not observable", len(r.Unguarded), len(r.Unobservable)))
	l.row("time", fmt.Sprintf("%.1f s", r.Seconds))
	l.WriteByte('\n')
	switch code := r.ExitCode(); {
	case code == results.ExitFailed:
		l.line("FAIL  the suite did not pass its own test")
	case code == results.ExitNotDone:
		l.line("INCOMPLETE  the selftest could not be done in full")
	case len(r.Partial) > 0:
		l.line("PASS (partial)  within the selection, every fault was caught and no legal variant was rejected")
	default:
		l.line("PASS  every fault was caught, and every legal variant accepted")
	}
}

// tally counts the good outcome, and those of the others that occur.
func tally(list []Result, good Outcome, others ...Outcome) string {
	counts := map[Outcome]int{}
	for _, result := range list {
		counts[result.Outcome]++
	}
	text := fmt.Sprintf("%d of %d %s", counts[good], len(list), good)
	for _, outcome := range others {
		if counts[outcome] > 0 {
			text += fmt.Sprintf(", %d %s", counts[outcome], outcome)
		}
	}
	return text
}
