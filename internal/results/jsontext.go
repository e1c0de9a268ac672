package results

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// jsonText tells where things are in a JSON document, so that an error can name its line.
type jsonText []byte

// explain words an error from decoding the value at offset base.
func (s jsonText) explain(err error, base int) *problem {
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
func (s jsonText) field(name string) int {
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
func (s jsonText) item(index int) int {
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
func (s jsonText) at(place string) (offset int) {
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
func (s jsonText) skip(offset int) int {
	return len(s) - len(bytes.TrimLeft(s[offset:], " \t\n:,"))
}

func (s jsonText) line(offset int) int {
	return 1 + bytes.Count(s[:min(max(offset, 0), len(s))], []byte("\n"))
}
