package report

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/olekukonko/tablewriter/tw"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

// style is a parameter of the terminal's Select Graphic Rendition sequence.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"

	labelWidth = 12
)

var verdictStyles = map[results.Verdict]style{results.Pass: green, results.Fail: red, results.Inconclusive: yellow}

// screen lays out text for a terminal.
type screen struct {
	Options
	out bytes.Buffer
	err error
}

func newScreen(options Options) *screen {
	options.Width = min(max(cmp.Or(options.Width, defaultWidth), minWidth), maxWidth)
	return &screen{Options: options}
}

func (s *screen) flush(w io.Writer) error {
	if s.err != nil {
		return s.err
	}
	_, err := s.out.WriteTo(w)
	return err
}

func (s *screen) paint(look style, text string) string {
	if !s.Colour || look == "" || text == "" {
		return text
	}
	return "\x1b[" + string(look) + "m" + text + "\x1b[0m"
}

func (s *screen) lines() int { return bytes.Count(s.out.Bytes(), []byte{'\n'}) }

func (s *screen) gap() {
	if s.out.Len() > 0 {
		s.out.WriteByte('\n')
	}
}

func (s *screen) heading(look style, text string) {
	s.gap()
	s.title(look, text)
}

func (s *screen) title(look style, text string) {
	for _, line := range wrap(printable.Line(text), s.Width) {
		s.out.WriteString(s.paint(look, line) + "\n")
	}
}

// hang prints untrusted text after a trusted lead. Later lines are indented,
// so that no text can pose as a line of the report.
func (s *screen) hang(lead, text string) {
	indent := twwidth.Width(lead)
	for _, line := range wrap(text, s.Width-indent) {
		s.out.WriteString(strings.TrimRight(lead+line, " ") + "\n")
		lead = strings.Repeat(" ", indent)
	}
}

func (s *screen) fields(fields []field) {
	for _, f := range fields {
		s.hang(label(f.name), f.value)
	}
}

func label(name string) string { return fmt.Sprintf("  %-*s ", labelWidth-1, name) }

// cell is untrusted text in a grid.
type cell struct {
	text string
	look style
}

// grid draws a table. The column numbered wide takes the width that the others
// leave, and those after it are numbers.
func (s *screen) grid(header []string, wide int, rows [][]cell) {
	const narrow = 24
	room := s.Width - 3*len(header) - 1
	align := make([]tw.Align, len(header))
	for i, name := range header {
		align[i] = tw.AlignLeft
		if i > wide {
			align[i] = tw.AlignRight
		}
		if i != wide {
			width := len(name)
			for _, row := range rows {
				width = max(width, twwidth.Width(printable.Line(row[i].text)))
			}
			room -= min(width, narrow)
		}
	}
	grid := tablewriter.NewTable(&s.out,
		tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithTrimSpace(tw.Off),
		tablewriter.WithRowAutoWrap(tw.WrapNone),
		tablewriter.WithHeaderAlignmentConfig(tw.CellAlignment{PerColumn: align}),
		tablewriter.WithRowAlignmentConfig(tw.CellAlignment{PerColumn: align}))
	grid.Header(header)
	for _, row := range rows {
		texts := make([]string, len(row))
		for i, c := range row {
			width := narrow
			if i == wide {
				width = max(room, 10)
			}
			wrapped := wrap(c.text, width)
			for j, line := range wrapped {
				wrapped[j] = s.paint(c.look, line)
			}
			texts[i] = strings.Join(wrapped, "\n")
		}
		s.err = cmp.Or(s.err, grid.Append(texts))
	}
	s.err = cmp.Or(s.err, grid.Render())
}
