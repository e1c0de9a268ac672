package eli

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Defects of a generic message header.
var (
	ErrTruncated           = errors.New("shorter than the ELI header")
	ErrMark                = errors.New("not the ECOA mark")
	ErrVersion             = errors.New("unknown ELI version")
	ErrReservedDomain      = errors.New("reserved domain")
	ErrReservedNanoseconds = errors.New("reserved nanoseconds")
	ErrReservedID          = errors.New("reserved management message ID")
	ErrZeroID              = errors.New("undefined management message ID")
	ErrPayloadSize         = errors.New("declared payload size is not the actual one")
)

// Defects of a payload, or of the values given for one.
var (
	ErrShortPayload  = errors.New("payload ends too soon")
	ErrLongPayload   = errors.New("payload is too long")
	ErrReservedValue = errors.New("reserved value")
	ErrArraySize     = errors.New("array size is not allowed")
	ErrEnumValue     = errors.New("not a value of the enum")
	ErrNotFinite     = errors.New("not a finite number")
	ErrChar          = errors.New("not an ASCII character")
	ErrRange         = errors.New("out of range")
	ErrShape         = errors.New("value does not have the shape of its type")
	ErrNotManagement = errors.New("not a management message")
)

// Error is one defect and its place.
type Error struct {
	// Offset counts bytes from the start of the message for a header field,
	// and from the start of the payload for anything in the payload.
	Offset int
	// Field is a header field's name or a path such as "track.points[2].x".
	// It is empty when the defect belongs to no one field.
	Field  string
	Err    error  // one of this package's Err variables
	Detail string // what was found
}

// Error gives the place, the defect and what was found.
func (e *Error) Error() string {
	text := fmt.Sprintf("at byte %d: %v", e.Offset, e.Err)
	if e.Field != "" {
		text = e.Field + " " + text
	}
	if e.Detail != "" {
		text += " (" + e.Detail + ")"
	}
	return text
}

// Unwrap gives the named defect.
func (e *Error) Unwrap() error { return e.Err }

func defect(offset int, field string, err error, format string, args ...any) *Error {
	return &Error{Offset: offset, Field: field, Err: err, Detail: fmt.Sprintf(format, args...)}
}

// in puts a field's name in front of the path. Paths are built on the way out of a
// failed call, so that a sound payload pays nothing for them.
func (e *Error) in(name string) *Error {
	if e.Field != "" && !strings.HasPrefix(e.Field, "[") {
		name += "."
	}
	e.Field = name + e.Field
	return e
}

// inItem puts an array index in front of the path.
func (e *Error) inItem(i int) *Error { return e.in("[" + strconv.Itoa(i) + "]") }
