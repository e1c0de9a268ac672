package wirecheck

import (
	"cmp"
	"errors"
	"math"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// place is a run of bytes in a datagram or a message.
type place struct {
	name           string
	offset, length int
}

// toEnd is the length of a place that takes all the bytes that are left.
const toEnd = math.MaxInt32

// Places in a datagram (A.4).
var (
	atUDPHeader  = place{"UDP binding header", 0, udp.HeaderSize}
	atFirstByte  = place{"version, part and platform ID", 0, 1}
	atUDPVersion = place{"UDP binding version", 0, 1}
	atPart       = place{"message part", 0, 1}
	atPlatformID = place{"platform ID", 0, 1}
	atChannel    = place{"channel ID", 1, 1}
	atCounter    = place{"channel counter", 2, 2}
	atExcess     = place{"bytes past the limit", udp.MaxDatagram, toEnd}
)

// Places in a message (Tables 2 and 4).
var (
	atHeader       = place{"ELI header", 0, eli.HeaderSize}
	atMark         = place{"ECOA mark", 0, 2}
	atVersion      = place{"version", 2, 1}
	atDomain       = place{"domain", 2, 1}
	atLogicalID    = place{"logical platform ID", 3, 1}
	atID           = place{"ID", 4, 4}
	atNanoseconds  = place{"nanoseconds", 12, 4}
	atSize         = place{"payload size", 16, 4}
	atSequence     = place{"sequence number", 20, 4}
	atPayload      = place{"payload", eli.HeaderSize, toEnd}
	atDeploymentID = place{"deployment ID", eli.HeaderSize + 4, 4}
)

// in gives the part of the place that b holds. A field that is missing altogether has length 0.
func (p place) in(b []byte) *results.Field {
	offset := min(p.offset, len(b))
	return &results.Field{Name: p.name, Offset: offset, Length: min(p.length, len(b)-offset)}
}

// atDefect places what the codec found in a payload. A management payload has no fields, only words.
func atDefect(err error, fields []model.Field) place {
	if err == nil {
		return place{}
	}
	var defect *eli.Error
	if !errors.As(err, &defect) {
		return atPayload
	}
	at := place{cmp.Or(defect.Field, "payload"), eli.HeaderSize + defect.Offset, 4}
	switch {
	case errors.Is(err, eli.ErrLongPayload):
		at.name, at.length = "bytes after the last field", toEnd
	case errors.Is(err, eli.ErrShortPayload) && fields != nil:
		at.length = toEnd
	default:
		if t := typeAt(fields, defect.Field); t != nil && t.Basic != 0 {
			at.length = t.Basic.Size()
		}
	}
	return at
}

// typeAt follows a path such as "track.points[2].x". It gives nil where the path leads nowhere.
func typeAt(fields []model.Field, path string) *model.Type {
	t := &model.Type{Fields: fields}
	for step := range strings.SplitSeq(path, ".") {
		name, _, _ := strings.Cut(step, "[")
		t = partNamed(t, name)
		for i := strings.Count(step, "["); i > 0 && t != nil; i-- {
			t = t.Item
		}
		if t == nil {
			return nil
		}
	}
	return t
}

func partNamed(t *model.Type, name string) *model.Type {
	for _, f := range t.Fields {
		if f.Name == name {
			return f.Type
		}
	}
	for _, m := range t.Members {
		if m.Name == name {
			return m.Type
		}
	}
	if t.Selector.Name == name {
		return t.Selector.Type
	}
	return nil
}
