package results

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"ecoaconf/internal/textfile"
)

// MaxSize is the largest results file that Read accepts, in bytes.
const MaxSize = 32 << 20

// problem is what is wrong with a file, and on which line; 0 means all of it.
type problem struct {
	line  int
	cause string
}

// Read loads the results of a run. It ignores fields that it does not know, and
// refuses anything that would leave a verdict in doubt.
func Read(path string) (*Document, error) {
	data, err := readLimited(path)
	if err != nil {
		if inner := new(fs.PathError); errors.As(err, &inner) {
			err = inner.Err
		}
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	doc, p := parse(data)
	switch {
	case p == nil:
		return doc, nil
	case p.line == 0:
		return nil, fmt.Errorf("%s: %s", path, p.cause)
	}
	return nil, fmt.Errorf("%s:%d: %s", path, p.line, p.cause)
}

func readLimited(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err == nil && len(data) > MaxSize {
		err = fmt.Errorf("larger than %d MiB, the limit for a results file", MaxSize>>20)
	}
	return data, err
}

func parse(saved []byte) (*Document, *problem) {
	if p := strayByte(saved); p != nil {
		return nil, p
	}
	text, err := textfile.Decode(saved)
	if bad := new(textfile.Error); errors.As(err, &bad) {
		return nil, &problem{bad.Line, bad.Cause}
	} else if err != nil {
		return nil, &problem{cause: err.Error()}
	}
	if strings.TrimSpace(text) == "" {
		return nil, &problem{cause: "the file is empty"}
	}
	data := source(text)
	// The format comes first: a newer one may have changed any other field.
	var head struct {
		Format int `json:"format"`
	}
	if err := json.Unmarshal(data, &head); err != nil {
		return nil, data.explain(err, 0)
	}
	if head.Format > Format {
		return nil, &problem{data.line(data.field("format")),
			fmt.Sprintf("format %d is newer than this ecoaconf reads (%d): use a newer ecoaconf", head.Format, Format)}
	}
	if head.Format != Format {
		return nil, &problem{1, fmt.Sprintf(`not a results file: "format" must be %d`, Format)}
	}
	var body struct {
		Run *Run `json:"run"`
	}
	if err := json.Unmarshal(data, &body); err != nil {
		if when := new(time.ParseError); errors.As(err, &when) || strings.HasPrefix(err.Error(), "Time.") {
			run := data.field("run")
			return nil, &problem{data.line(run + data[run:].field("started")), `"started" must be a time such as "2026-01-31T12:00:00Z"`}
		}
		return nil, data.explain(err, 0)
	}
	rows, p := data.requirements()
	return &Document{Format: Format, Run: body.Run, Requirements: rows}, p
}

// strayByte finds damage in UTF-8 text. Reading all of such a file as
// Windows-1252 would garble its other accents.
func strayByte(saved []byte) *problem {
	text, marked, _ := textfile.Unicode(saved)
	at := textfile.InvalidUTF8(text)
	if marked || at < 0 || !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }) {
		return nil
	}
	return &problem{source(text).line(at), fmt.Sprintf("byte 0x%02x is not UTF-8: save the file as UTF-8", text[at])}
}

// source is JSON text.
type source []byte

// requirements decodes row by row, so that the first bad one ends the work.
func (s source) requirements() ([]Requirement, *problem) {
	start := s.field("requirements")
	decoder := json.NewDecoder(bytes.NewReader(s[start:]))
	if open, _ := decoder.Token(); open != json.Delim('[') || !decoder.More() {
		return nil, &problem{s.line(start), `"requirements" must be a list of one or more requirements`}
	}
	var rows []Requirement
	offsets := map[string]int{}
	for decoder.More() {
		at := s.skip(start + int(decoder.InputOffset()))
		var raw json.RawMessage
		var r Requirement
		err := decoder.Decode(&raw)
		if err == nil {
			err = json.Unmarshal(raw, &r)
		}
		if err != nil {
			return nil, s.explain(err, at)
		}
		if name, cause := r.defect(); cause != "" {
			return nil, &problem{s.line(at + source(raw).field(name)), cause}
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
	if again := append(source("{"), s[end:]...).field("requirements"); again > 0 {
		return nil, &problem{s.line(end + again - 1), `"requirements" appears twice`}
	}
	return rows, nil
}

// defect names the field that is wrong, and why.
func (r Requirement) defect() (field, cause string) {
	switch {
	case r.ID == "":
		return "id", `a requirement has no "id"`
	case r.Verdict == "":
		return "verdict", fmt.Sprintf("%.40q has no verdict: a catalogue listing is not the results of a run", r.ID)
	case !slices.Contains(verdicts, r.Verdict):
		return "verdict", fmt.Sprintf("%.40q has the unknown verdict %.40q: expected pass, fail, inconclusive or skipped", r.ID, r.Verdict)
	case !slices.Contains(levels, r.Level):
		return "level", fmt.Sprintf("%.40q has the unknown level %.40q: expected one of %s", r.ID, r.Level, strings.Join(levels, ", "))
	case !slices.Contains(subjects, r.Subject):
		return "subject", fmt.Sprintf("%.40q has the unknown subject %.40q: expected one of %s", r.ID, r.Subject, strings.Join(subjects, ", "))
	}
	return "", ""
}

// explain words an error from decoding the value at offset base.
func (s source) explain(err error, base int) *problem {
	if syntax := new(json.SyntaxError); errors.As(err, &syntax) {
		return &problem{s.line(base + int(syntax.Offset) - 1), "not valid JSON: " + syntax.Error()}
	}
	mismatch := new(json.UnmarshalTypeError)
	if !errors.As(err, &mismatch) {
		return &problem{cause: err.Error()}
	}
	line := s.line(base + int(mismatch.Offset) - 1)
	if mismatch.Field == "" {
		return &problem{line, fmt.Sprintf("expected an object, found %.40s", mismatch.Value)}
	}
	wanted := map[reflect.Kind]string{
		reflect.String: "a string", reflect.Bool: "true or false", reflect.Slice: "a list",
		reflect.Int: "a whole number", reflect.Int64: "a whole number", reflect.Float64: "a number",
		reflect.Struct: "an object", reflect.Map: "an object",
	}[mismatch.Type.Kind()]
	return &problem{line, fmt.Sprintf("%q must be %s, found %.40s", mismatch.Field, wanted, mismatch.Value)}
}

// field is the offset of a member's value in the object that s starts with, or 0.
func (s source) field(name string) int {
	decoder := json.NewDecoder(bytes.NewReader(s))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return 0
	}
	for decoder.More() {
		key, err := decoder.Token()
		if key == name {
			return s.skip(int(decoder.InputOffset()))
		}
		if err != nil || decoder.Decode(new(json.RawMessage)) != nil {
			break
		}
	}
	return 0
}

// skip passes the separators before a value.
func (s source) skip(offset int) int {
	return len(s) - len(bytes.TrimLeft(s[offset:], " \t\n:,"))
}

func (s source) line(offset int) int {
	return 1 + bytes.Count(s[:min(max(offset, 0), len(s))], []byte("\n"))
}
