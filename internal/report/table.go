package report

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

// screenLines is the height that the report of a run with no failure keeps to.
const screenLines = 24

// table is for the person who must fix the platform: what matters most is nearest to the prompt.
func table(w io.Writer, doc *results.Document, options Options) error {
	s := newScreen(options)
	s.heading(verdictStyles[looksLike[doc.Overall()]], fmt.Sprintf("ECOA conformance: %s, over %s", conformity(doc.Overall()), covered(doc)))
	end := newScreen(options)
	end.failures(doc)
	end.inconclusive(doc)
	end.brokenOff(doc.Run)
	end.review(doc)
	end.partTotals(doc)
	end.verdict(doc)
	room := math.MaxInt
	if s.Verbose {
		s.fields(tested(doc))
		s.details(doc)
	} else if s.fields(inBrief(doc)); doc.ExitCode() == results.ExitOK && doc.Counts().Fail == 0 {
		room = screenLines - s.lines() - end.lines() - 1
	}
	s.notes(doc.Run, room)
	s.gap()
	s.out.Write(end.out.Bytes())
	return s.flush(w)
}

// inBrief is as much of what was tested as tells one run from another.
func inBrief(doc *results.Document) []field {
	run := doc.Run
	if run == nil {
		return nil
	}
	join := func(separator string, texts ...string) string {
		return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), separator)
	}
	how := join(", ", run.Project, run.Language)
	if run.Strict {
		how = join(", ", how, "strict")
	}
	if run.Seed != 0 {
		how = join(", ", how, fmt.Sprint("seed ", run.Seed))
	}
	return filled(field{"Target", join(": ", join(" ", run.Vendor, run.Product, run.Version), run.Target)},
		field{"Run", join(", ", how, fmt.Sprintf("%.1f s", run.Seconds))})
}

func (s *screen) details(doc *results.Document) {
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			s.totals(subject.Subject, part)
		}
	}
	s.everyRow(doc)
	if groups := skips(doc, true); len(groups) > 0 {
		s.heading(bold, "Skipped")
		for _, g := range groups {
			s.hang(fmt.Sprintf("%5d  ", len(g.ids)), g.reason)
		}
	}
}

// partTotals leaves out the subjects that the run did not set out to judge.
func (s *screen) partTotals(doc *results.Document) {
	const line = "%-42s %5s %5s %7s %8s"
	s.gap()
	s.out.WriteString(s.paint(bold, fmt.Sprintf(line, "Totals", "Pass", "Fail", "Inconc.", "Skipped")) + "\n")
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			if doc.Covers(results.Subject(subject.Subject)) || part.Skipped < part.Total() {
				row := totalsRow(fmt.Sprintf("%-8s  %s", subject.Subject, partName(part.Part)), "", part.Counts)
				s.out.WriteString(strings.TrimRight(fmt.Sprintf(line, "  "+row[0], row[2], row[3], row[4], row[5]), " ") + "\n")
			}
		}
	}
}

func (s *screen) verdict(doc *results.Document) {
	s.gap()
	if reasons := partial(doc); len(reasons) > 0 {
		s.hang(s.paint(yellow, "PARTIAL")+"  ", strings.Join(reasons, "\n"))
	}
	if said := remarks(doc); len(said) > 0 {
		s.title("", strings.Join(said, " "))
	}
	s.hang(s.paint(verdictStyles[looksLike[doc.Overall()]], verdictSentence(doc))+" ", strings.Join(reach(doc), " "))
}

// repeat does not wrap the command, so that it can be copied.
func (s *screen) repeat(r results.Requirement) {
	if r.Repeat != "" {
		s.out.WriteString(label("Repeat") + printable.Line(r.Repeat) + "\n")
	}
}

func (s *screen) review(doc *results.Document) {
	for _, list := range review(doc, s.Verbose) {
		s.heading(list.look, list.heading)
		for _, item := range list.items {
			s.hang("  - ", item)
		}
	}
}

func (s *screen) totals(subject string, part results.PartTotal) {
	var rows [][]cell
	add := func(look style, texts []string) {
		row := make([]cell, len(texts))
		for i, look := range []style{look, look, green, red, yellow, look} {
			row[i] = cell{texts[i], look}
		}
		rows = append(rows, row)
	}
	for _, clause := range part.Clauses {
		add("", totalsRow(clause.Clause, clause.Title, clause.Counts))
	}
	add(bold, totalsRow("Total", plural(part.Total(), "requirement"), part.Counts))
	s.heading(bold, totalsHeading(subject, part.Part))
	s.grid(totalsHeader, 1, rows)
}

func (s *screen) everyRow(doc *results.Document) {
	var rows [][]cell
	for _, r := range results.Sorted(doc.Requirements) {
		text := r.Text
		if r.Reason != "" {
			text += "\n> " + reasonOf(r)
		}
		rows = append(rows, []cell{{text: r.ID}, {text: r.Level}, {string(r.Verdict), verdictStyles[r.Verdict]}, {text: text}})
	}
	s.heading(bold, "Every requirement")
	s.grid([]string{"ID", "Level", "Verdict", "Requirement > reason"}, 3, rows)
}

// notes shows as many as there is room for, in lines.
func (s *screen) notes(run *results.Run, room int) {
	if run == nil || len(run.Notes) == 0 {
		return
	}
	shown := 0
	for ; shown < len(run.Notes); shown++ {
		room -= len(wrap(run.Notes[shown], s.Width-len(label(""))))
		if more := shown+1 < len(run.Notes); room < 0 || room == 0 && more {
			break
		}
		s.hang(label("Note"), run.Notes[shown])
	}
	if rest := len(run.Notes) - shown; rest > 0 {
		s.hang(label("Note"), plural(rest, "more note")+", which --verbose shows")
	}
}

func (s *screen) brokenOff(run *results.Run) {
	if run != nil && run.Error != "" {
		s.heading(red, "The run did not finish")
		s.hang("  ", run.Error)
	}
}
