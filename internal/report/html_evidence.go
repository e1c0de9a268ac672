package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
)

// htmlMaxLanes is as many lifelines as fit a page; report.css has classes for that many.
const htmlMaxLanes = 6

// htmlEvidence is what a verdict rests on. A failure gets a diagram and bytes. Any other
// verdict gets plain lines, which keeps a whole run small.
type htmlEvidence struct {
	Summary  string // empty where there is nothing to show
	Failure  []htmlField
	Diagram  *htmlDiagram
	Marked   []htmlDump // of the offending steps
	Dumps    []htmlDump // of the others
	Exchange string
	Journal  string
}

type htmlDiagram struct {
	Crowded bool // some share a lane, so each step names its own ends
	Lanes   []htmlLane
	Steps   []htmlStep
}

// htmlLane is a lifeline. X is its place, as a share of the diagram's width.
type htmlLane struct{ Name, X string }

type htmlStep struct {
	results.Step
	Number int
	Shape  string // right, left, self or remark
	// Left and Right are the lanes of its ends.
	Left, Right int
}

func newHTMLEvidence(r results.Requirement) htmlEvidence {
	e := htmlEvidence{Failure: htmlFields(evidence(r)), Journal: htmlJournal(r.Journal)}
	var holds []string
	if len(r.Exchange) > 0 {
		holds = append(holds, plural(len(r.Exchange), "step"))
	}
	if len(r.Journal) > 0 {
		holds = append(holds, plural(len(r.Journal), "journal line"))
	}
	switch {
	case len(holds) > 0:
		e.Summary = "Evidence: " + strings.Join(holds, ", ")
	case len(e.Failure) > 0:
		e.Summary = "Evidence"
	case r.Repeat != "":
		e.Summary = "How to repeat it"
	}
	if r.Verdict != results.Fail {
		e.Exchange = htmlExchange(r.Exchange)
		return e
	}
	e.Diagram = newHTMLDiagram(r.Exchange)
	for i, step := range r.Exchange {
		switch {
		case step.Field != nil, step.Offends && step.Bytes != "":
			e.Marked = append(e.Marked, newHTMLDump(i+1, step))
		case step.Bytes != "":
			e.Dumps = append(e.Dumps, newHTMLDump(i+1, step))
		}
	}
	return e
}

func newHTMLDiagram(steps []results.Step) *htmlDiagram {
	if len(steps) == 0 {
		return nil
	}
	var names []string
	lanes := map[string]int{}
	for _, step := range steps {
		for _, name := range []string{step.From, step.To} {
			if _, seen := lanes[name]; !seen && name != "" {
				lanes[name] = min(len(names), htmlMaxLanes-1)
				names = append(names, name)
			}
		}
	}
	d := htmlDiagram{Crowded: len(names) > htmlMaxLanes}
	if d.Crowded {
		names = slices.Concat(names[:htmlMaxLanes-1], []string{fmt.Sprintf("%d others", len(names)-htmlMaxLanes+1)})
	}
	if len(names) == 2 { // two empty lanes between them make room for the texts
		lanes[names[1]] = 3
		names = []string{names[0], "", "", names[1]}
	}
	for i, name := range names {
		x := (float64(i) + 0.5) * 100 / float64(len(names))
		d.Lanes = append(d.Lanes, htmlLane{htmlClip(name, htmlMaxName), fmt.Sprintf("%.2f%%", x)})
	}
	for i, step := range steps {
		from, to := lanes[step.From], lanes[cmp.Or(step.To, step.From)]
		shape := "self"
		switch {
		case step.To == "" || step.From == "":
			shape = "remark"
		case from < to:
			shape = "right"
		case from > to:
			shape = "left"
		}
		d.Steps = append(d.Steps, htmlStep{step, i + 1, shape, min(from, to), max(from, to)})
	}
	return &d
}

func htmlExchange(steps []results.Step) string {
	var b strings.Builder
	for _, step := range steps {
		fmt.Fprintf(&b, "%.3f s  %s", step.Seconds, htmlLine(step.From))
		if step.To != "" {
			b.WriteString(" → " + htmlLine(step.To))
		}
		if step.Packet > 0 {
			fmt.Fprintf(&b, ", packet %d", step.Packet)
		}
		b.WriteString(": " + htmlIndented(step.Text))
	}
	return b.String()
}

func htmlJournal(entries []results.Entry) string {
	var b strings.Builder
	for _, entry := range entries {
		b.WriteString(htmlLine(entry.Probe))
		if entry.Number != 0 {
			fmt.Fprintf(&b, " #%d", entry.Number)
		}
		if entry.Time != "" {
			b.WriteString(" at " + htmlLine(entry.Time))
		}
		b.WriteString(": " + htmlIndented(entry.Text))
	}
	return b.String()
}

// htmlIndented keeps a text's later lines from passing for steps of their own.
func htmlIndented(text string) string {
	return strings.ReplaceAll(htmlText(text), "\n", "\n    ") + "\n"
}
