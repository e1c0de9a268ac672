package report

import (
	"encoding/hex"
	"fmt"
	"math"

	"ecoaconf/internal/results"
)

const (
	htmlDumpWidth = 16
	htmlDumpBytes = 32 * htmlDumpWidth
)

// htmlDump is a step's bytes, with its field marked.
type htmlDump struct {
	Step, Packet int
	Field, Place string
	Notes        []string
	Rows         []htmlDumpRow
}

type htmlDumpRow struct {
	Offset       string
	Hex, Letters htmlMarked
}

type htmlMarked struct{ Before, Marked, After string }

func newHTMLDump(number int, step results.Step) htmlDump {
	d := htmlDump{Step: number, Packet: step.Packet}
	if f := step.Field; f != nil {
		d.Field, d.Place = f.Name, fmt.Sprintf("%s at offset %d", plural(f.Length, "byte"), f.Offset)
	}
	data, err := hex.DecodeString(step.Bytes)
	switch {
	case err != nil || step.Start < 0 || step.Start > math.MaxInt32-len(data):
		d.Notes = append(d.Notes, "The results file does not hold these bytes in a form that can be read.")
		return d
	case len(data) == 0:
		d.Notes = append(d.Notes, "No bytes were recorded.")
		return d
	}
	from, to := htmlFieldIn(step, len(data))
	first := 0
	if from < to && len(data) > htmlDumpBytes {
		first = min(max(0, from-htmlDumpBytes/4), len(data)-htmlDumpBytes+htmlDumpWidth-1) / htmlDumpWidth * htmlDumpWidth
	}
	end := min(len(data), first+htmlDumpBytes)
	if size := max(step.Size, step.Start+len(data)); end-first < size {
		d.Notes = append(d.Notes, fmt.Sprintf("Bytes %d to %d of %d are shown.", step.Start+first, step.Start+end-1, size))
	}
	switch {
	case step.Field == nil:
	case from == to:
		d.Notes = append(d.Notes, "None of these bytes belongs to the field.")
	case min(to, end)-from < step.Field.Length:
		d.Notes = append(d.Notes, "Only a part of the field is in these bytes.")
	}
	for at := first; at < end; at += htmlDumpWidth {
		d.Rows = append(d.Rows, newHTMLDumpRow(step.Start+at, data[at:min(end, at+htmlDumpWidth)], from-at, to-at))
	}
	return d
}

// htmlFieldIn is the range of the step's n bytes that its field covers.
func htmlFieldIn(step results.Step, n int) (from, to int) {
	f := step.Field
	if f == nil || f.Offset < 0 || f.Length <= 0 || f.Offset >= step.Start+n {
		return 0, 0
	}
	end := f.Offset + min(f.Length, step.Start+n-f.Offset)
	return max(0, f.Offset-step.Start), max(0, end-step.Start)
}

func newHTMLDumpRow(offset int, data []byte, from, to int) htmlDumpRow {
	digits := fmt.Sprintf("%-*s", 3*htmlDumpWidth-1, fmt.Sprintf("% x", data))
	letters := make([]byte, len(data))
	for i, b := range data {
		if letters[i] = b; b < ' ' || b > '~' {
			letters[i] = '.'
		}
	}
	row := htmlDumpRow{fmt.Sprintf("%5d", offset), htmlMarked{Before: digits}, htmlMarked{Before: string(letters)}}
	if from, to = max(from, 0), min(to, len(data)); from < to {
		row.Hex = htmlMarked{digits[:3*from], digits[3*from : 3*to-1], digits[3*to-1:]}
		row.Letters = htmlMarked{string(letters[:from]), string(letters[from:to]), string(letters[to:])}
	}
	return row
}
