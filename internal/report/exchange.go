package report

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

const (
	bytesPerLine = 16
	stepIndent   = "        "
)

// exchange shows bytes where they offend, or for every step of a fail that marks none.
func (s *screen) exchange(r results.Requirement, run *results.Run) {
	if len(r.Exchange) == 0 {
		return
	}
	heading, marked, numbered := "Exchange", false, false
	for _, step := range r.Exchange {
		marked, numbered = marked || step.Offends || step.Field != nil, numbered || step.Packet > 0
	}
	if capture := cmp.Or(r.Capture, cmp.Or(run, &results.Run{}).Capture); numbered && capture != "" {
		heading += ", with the packet numbers of " + capture
	}
	s.gap()
	s.hang("  ", heading)
	for i, step := range r.Exchange {
		lead := fmt.Sprintf("  %4d  ", i+1)
		if step.Offends {
			lead = s.paint(red, fmt.Sprintf("  !%3d", i+1)) + "  "
		}
		s.hang(lead, stepHead(step))
		s.hang(stepIndent+"  ", step.Text)
		if step.Offends || step.Field != nil || r.Verdict == results.Fail && !marked {
			s.dump(step)
		}
	}
}

func stepHead(step results.Step) string {
	head := fmt.Sprintf("%.3f s  %s", step.Seconds, printable.Line(step.From))
	if step.To != "" {
		head += " -> " + printable.Line(step.To)
	}
	if step.Packet > 0 {
		head += fmt.Sprintf(", packet %d", step.Packet)
	}
	if step.Offends {
		head += ", breaks the requirement"
	}
	return head
}

// dump prints a step's bytes, with carets under the offending field.
func (s *screen) dump(step results.Step) {
	data, _ := hex.DecodeString(step.Bytes)
	field := *cmp.Or(step.Field, &results.Field{})
	for start := 0; start < len(data); start += bytesPerLine {
		var digits, carets strings.Builder
		for i, b := range data[start:min(start+bytesPerLine, len(data))] {
			text, mark := fmt.Sprintf("%02x", b), "  "
			if at := step.Start + start + i; at >= field.Offset && at-field.Offset < field.Length {
				text, mark = s.paint(red, text), "^^"
			}
			digits.WriteString(" " + text)
			carets.WriteString(" " + mark)
		}
		offset := fmt.Sprintf("%s  %04x ", stepIndent, step.Start+start)
		s.out.WriteString(offset + digits.String() + "\n")
		if marks := strings.TrimRight(carets.String(), " "); marks != "" {
			s.out.WriteString(strings.Repeat(" ", len(offset)) + marks + "\n")
		}
	}
	if len(data) > 0 && len(data) < step.Size {
		s.hang(stepIndent+"  ", fmt.Sprintf("(%d of %d bytes)", len(data), step.Size))
	}
	if step.Field != nil {
		s.hang(stepIndent+"  ", fmt.Sprintf("offending: %s, %s at offset %d", field.Name, plural(field.Length, "byte"), field.Offset))
	}
}

func (s *screen) journal(entries []results.Entry) {
	if len(entries) == 0 {
		return
	}
	s.gap()
	s.hang("  ", "Journal")
	for _, e := range entries {
		head := printable.Line(e.Probe)
		if e.Number != 0 {
			head += fmt.Sprintf(" #%d", e.Number)
		}
		if e.Time != "" {
			head += " at " + printable.Line(e.Time)
		}
		s.hang("    - ", head+": "+e.Text)
	}
}
