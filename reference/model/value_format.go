package model

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Format is for people to read, so it cuts what is long.
const (
	formatItems = 16
	formatText  = 256
	formatBytes = 2048
)

// Format writes v in the notation of Part 4 11.2.2, in printable ASCII. Long arrays are cut short,
// and parts that do not fit the type are written as plain numbers and lists.
func (t *Type) Format(v Value) string {
	var b strings.Builder
	formatValue(&b, t, v)
	return b.String()
}

// formatValue takes a nil type for a part whose type is unknown.
func formatValue(b *strings.Builder, t *Type, v Value) {
	switch {
	case v.IsNumber():
		b.WriteString(formatScalar(t, v))
	case t == nil || t.Basic != 0:
		formatArray(b, nil, v)
	case t.Item == nil:
		formatRecord(b, t, v)
	case t.Item.Basic == Char8 && t.Item.Kind != Enum && v.form() == formBytes:
		formatString(b, v.Bytes())
	default:
		formatArray(b, t.Item, v)
	}
}

func formatScalar(t *Type, v Value) string {
	if t == nil {
		return formatNumber(v, 64)
	}
	if label := t.Label(v); label != nil {
		return label.Name
	}
	if v.form() == formUnsigned && t.Kind != Enum {
		switch {
		case t.Basic == Boolean8 && v.bits <= 1:
			return strconv.FormatBool(v.Bool())
		case t.Basic == Char8 && v.bits >= ' ' && v.bits <= '~' && v.bits != '\'' && v.bits != '\\':
			return "'" + string(rune(v.bits)) + "'"
		case t.Basic == Char8 || t.Basic == Byte:
			return fmt.Sprintf("0x%02X", v.bits)
		}
	}
	return formatNumber(v, t.floatBits())
}

func formatNumber(v Value, floatBits int) string {
	switch v.form() {
	case formReal:
		if math.Abs(v.Float()) > math.MaxFloat32 {
			floatBits = 64
		}
		return strconv.FormatFloat(v.Float(), 'g', -1, floatBits)
	case formNegative:
		return strconv.FormatInt(v.Int(), 10)
	default:
		return strconv.FormatUint(v.bits, 10)
	}
}

func formatRecord(b *strings.Builder, t *Type, v Value) {
	var selector Value
	if v.Len() > 0 {
		selector = v.At(0)
	}
	fields := t.fieldsFor(selector)
	b.WriteByte('{')
	for i := range v.Len() {
		if i > 0 {
			b.WriteString(", ")
		}
		if b.Len() > formatBytes {
			b.WriteString("...")
			break
		}
		f := Field{Name: "?"}
		if i < len(fields) {
			f = fields[i]
		}
		if i == 0 && t.Kind == VariantRecord {
			f.Name = "select"
		}
		b.WriteString(f.Name + ": ")
		formatValue(b, f.Type, v.At(i))
	}
	b.WriteByte('}')
}

func formatArray(b *strings.Builder, item *Type, v Value) {
	b.WriteByte('[')
	for i := range v.Len() {
		if i > 0 {
			b.WriteString(", ")
		}
		if i == formatItems || b.Len() > formatBytes {
			fmt.Fprintf(b, "... %d items", v.Len())
			break
		}
		formatValue(b, item, v.At(i))
	}
	b.WriteByte(']')
}

func formatString(b *strings.Builder, text []byte) {
	b.WriteByte('"')
	for _, c := range text[:min(len(text), formatText)] {
		switch {
		case c == '"' || c == '\\':
			b.Write([]byte{'\\', c})
		case c < ' ' || c > '~':
			fmt.Fprintf(b, `\x%02X`, c)
		default:
			b.WriteByte(c)
		}
	}
	b.WriteByte('"')
	if len(text) > formatText {
		fmt.Fprintf(b, "... %d characters", len(text))
	}
}
