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
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"ecoaconf/internal/textfile"
)

// maxSize is the largest results file that Read accepts, in bytes.
const maxSize = 128 << 20

// problem is what is wrong with a file, and on which line; 0 means all of it.
type problem struct {
	line  int
	cause string
}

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

func (p *problem) in(path string) error {
	if p.line == 0 {
		return fmt.Errorf("%s: %s", path, p.cause)
	}
	return fmt.Errorf("%s:%d: %s", path, p.line, p.cause)
}

func readLimited(path string, limit int, kind string) (data []byte, err error) {
	defer func() {
		if inner := new(fs.PathError); errors.As(err, &inner) {
			err = inner.Err
		}
		if err != nil {
			err = fmt.Errorf("%s: %w", path, err)
		}
	}()
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err = io.ReadAll(io.LimitReader(file, int64(limit)+1))
	if err == nil && len(data) > limit {
		err = fmt.Errorf("larger than %d MiB, the limit for %s", limit>>20, kind)
	}
	return data, err
}

func decode(saved []byte) (string, *problem) {
	if p := strayByte(saved); p != nil {
		return "", p
	}
	text, err := textfile.Decode(saved)
	if bad := new(textfile.Error); errors.As(err, &bad) {
		return "", &problem{bad.Line, bad.Cause}
	} else if err != nil {
		return "", &problem{cause: err.Error()}
	}
	return text, nil
}

func parse(saved []byte) (*Document, *problem) {
	text, p := decode(saved)
	if p != nil {
		return nil, p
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
		Run   *Run `json:"run"`
		Count *int `json:"count"`
	}
	if err := json.Unmarshal(data, &body); err != nil {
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
	if place, cause := doc.defect(body.Count); cause != "" {
		return nil, &problem{data.line(data.at(place)), cause}
	}
	return doc, nil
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
			return nil, &problem{s.line(at + source(raw).at(name)), cause}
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

// item is the offset of an element of the list that s starts with, or 0.
func (s source) item(index int) int {
	decoder := json.NewDecoder(bytes.NewReader(s))
	if open, _ := decoder.Token(); open != json.Delim('[') {
		return 0
	}
	for range index {
		if decoder.Decode(new(json.RawMessage)) != nil {
			return 0
		}
	}
	return s.skip(int(decoder.InputOffset()))
}

// at is the offset of the value at a place such as "exchange/2/bytes", or of the nearest around it.
func (s source) at(place string) (offset int) {
	for name := range strings.SplitSeq(place, "/") {
		if index, err := strconv.Atoi(name); err == nil {
			offset += s[offset:].item(index)
		} else {
			offset += s[offset:].field(name)
		}
	}
	return offset
}

// skip passes the separators before a value.
func (s source) skip(offset int) int {
	return len(s) - len(bytes.TrimLeft(s[offset:], " \t\n:,"))
}

func (s source) line(offset int) int {
	return 1 + bytes.Count(s[:min(max(offset, 0), len(s))], []byte("\n"))
}
