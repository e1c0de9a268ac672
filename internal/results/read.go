package results

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"
)

// maxSize is the largest results file that Read accepts, in bytes.
const maxSize = 128 << 20

// Read loads the results of a run. It ignores fields that it does not know, and
// refuses anything that would leave a verdict in doubt.
func Read(path string) (*Document, error) {
	data, err := readLimited(path, maxSize, "a results file")
	if err != nil {
		return nil, err
	}
	doc, p := parse(data)
	if p != nil {
		return nil, p.in(path)
	}
	return doc, nil
}

type header struct {
	Format int `json:"format"`
}

func parse(saved []byte) (*Document, *problem) {
	text, p := decode(saved)
	if p != nil {
		return nil, p
	}
	if strings.TrimSpace(text) == "" {
		return nil, &problem{cause: "the file is empty"}
	}
	data := jsonText(text)
	var body struct {
		header
		Run   *Run `json:"run"`
		Count *int `json:"count"`
	}
	err := json.Unmarshal(data, &body)
	if err != nil {
		// The format comes first: a newer one may have changed any other field.
		if err := json.Unmarshal(data, &body.header); err != nil {
			return nil, data.explain(err, 0)
		}
	}
	if body.Format > Format {
		return nil, &problem{data.line(data.field("format")),
			fmt.Sprintf("format %d is newer than this ecoaconf reads (%d): use a newer ecoaconf", body.Format, Format)}
	}
	if body.Format != Format {
		return nil, &problem{1, fmt.Sprintf(`not a results file: "format" must be %d`, Format)}
	}
	if err != nil {
		if when := new(time.ParseError); errors.As(err, &when) || strings.HasPrefix(err.Error(), "Time.") {
			return nil, &problem{data.line(data.at("run/started")), `"started" must be a time such as "2026-01-31T12:00:00Z"`}
		}
		return nil, data.explain(err, 0)
	}
	rows, p := data.requirements()
	if p != nil {
		return nil, p
	}
	doc := &Document{Format: Format, Run: body.Run, Requirements: rows}
	doc.migrate()
	if place, cause := doc.defect(body.Count); cause != "" {
		return nil, &problem{data.line(data.at(place)), cause}
	}
	doc.Conclude()
	return doc, nil
}

// requirements decodes row by row, so that the first bad one ends the work.
func (s jsonText) requirements() ([]Requirement, *problem) {
	start := s.field("requirements")
	decoder := json.NewDecoder(bytes.NewReader(s[start:]))
	if open, _ := decoder.Token(); open != json.Delim('[') || !decoder.More() {
		return nil, &problem{s.line(start), `"requirements" must be a list of one or more requirements`}
	}
	var rows []Requirement
	offsets := map[string]int{}
	for decoder.More() {
		at := s.skip(start + int(decoder.InputOffset()))
		var r Requirement
		if err := decoder.Decode(&r); err != nil {
			// A decoder that starts at the row gives an offset within it.
			return nil, s.explain(cmp.Or(json.NewDecoder(bytes.NewReader(s[at:])).Decode(&r), err), at)
		}
		if name, cause := r.defect(); cause != "" {
			return nil, &problem{s.line(at + s[at:].at(name)), cause}
		}
		if first, seen := offsets[r.ID]; seen {
			return nil, &problem{s.line(at), fmt.Sprintf("%.40q appears twice, first on line %d", r.ID, s.line(first))}
		}
		offsets[r.ID] = at
		rows = append(rows, r)
	}
	if _, err := decoder.Token(); err != nil {
		return nil, s.explain(err, start)
	}
	// Other readers of JSON would take a second list in place of the first.
	end := s.skip(start + int(decoder.InputOffset()))
	if again := append(jsonText("{"), s[end:]...).field("requirements"); again > 0 {
		return nil, &problem{s.line(end + again - 1), `"requirements" appears twice`}
	}
	return rows, nil
}
