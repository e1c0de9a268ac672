package part10

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// basic is a row of Table 3, with the width and greatest value that Part 4 gives.
type basic struct {
	kind model.Kind
	name string
	bits int
	last text
}

var basics = []basic{
	{model.Boolean8, "Boolean_8_Type", 8, "1"},
	{model.Int8, "Signed_8_Type", 8, "127"},
	{model.Char8, "Character_8_Type", 8, "127"},
	{model.Byte, "Byte_Type", 8, "255"},
	{model.Int16, "Signed_16_Type", 16, "32767"},
	{model.Int32, "Signed_32_Type", 32, "2147483647"},
	{model.Int64, "Signed_64_Type", 64, "9223372036854775807"},
	{model.Uint8, "Unsigned_8_Type", 8, "255"},
	{model.Uint16, "Unsigned_16_Type", 16, "65535"},
	{model.Uint32, "Unsigned_32_Type", 32, "4294967295"},
	{model.Uint64, "Unsigned_64_Type", 64, "18446744073709551615"},
	{model.Float32, "Float_32_Type", 32, "3.402823466e+38"},
	{model.Double64, "Float_64_Type", 64, "1.7976931348623157e+308"},
}

func basicName(kind model.Kind) name {
	return ecoa(basics[slices.IndexFunc(basics, func(b basic) bool { return b.kind == kind })].name)
}

// ofBasics makes a claim for each basic type, unless about gives it no lines.
func (r reading) ofBasics(says string, about func(b basic, t name) []string) []claim {
	return each(basics, func(b basic) []claim {
		t := ecoa(b.name)
		if r.narrow && (b.kind == model.Int64 || b.kind == model.Uint64) {
			absent := lacks(t)
			return []claim{{Says: absent.Says, Given: absent.Shows}}
		}
		lines := about(b, t)
		if len(lines) == 0 {
			return nil
		}
		return []claim{{Says: fmt.Sprintf(says, t), Given: declared(t), Shows: lines}}
	})
}

var _ = bench.Clause("P10-9.2",
	requirement("P10-9.2-01 P4-9.2-01", "names the basic types as Table 3 does", func(r reading) []claim {
		claims := r.ofBasics("the type %s", func(_ basic, t name) []string { return []string{code("subtype Basic is %s;", t)} })
		for i, c := range claims {
			if len(c.Shows) > 0 {
				claims[i].Given = nil
			}
		}
		return append(claims, provides("ECOA"))
	}),
	requirement("P10-9.2-02 P4-9.2-01", "gives each basic type its width", func(r reading) []claim {
		return r.ofBasics("the standard's size for %s", func(b basic, t name) []string {
			return []string{assert("%s'Size = %s", t, number(b.bits)), assert("%s'Alignment <= %s", t, number(b.bits/8))}
		})
	}),
	requirement("P10-9.2-03 P4-9.2-07", "gives the limits as 'First and 'Last", func(r reading) []claim {
		return r.ofBasics("the standard's limits for %s", func(b basic, t name) []string {
			first, last := bound(t, "First"), bound(t, "Last")
			switch {
			case b.kind.Real() || b.kind.Signed():
				return []string{equals(b.kind, t, first, "-"+b.last), equals(b.kind, t, last, b.last)}
			case b.kind == model.Char8:
				return []string{equals(b.kind, t, first, "0"), assert("%[1]s'Pos (%[2]s) = 127 or %[1]s'Pos (%[2]s) = 255", t, last)}
			}
			return []string{equals(b.kind, t, first, "0"), equals(b.kind, t, last, b.last)}
		})
	}),
	requirement("P4-9.2-04", "numbers False and True 0 and 1", func(reading) []claim {
		return []claim{{Says: "False at 0 and True at 1", Given: declared(booleanType), Shows: []string{
			assert("%s'Pos (%s) = 0 and %[1]s'Pos (%[3]s) = 1", booleanType, ecoa("False"), ecoa("True")),
		}}}
	}),
)

func bound(t name, attribute string) name { return t.plus("'" + attribute) }

// equals asserts the value of a static expression of a type: a real one to within its precision.
func equals(kind model.Kind, t, expression name, want text) string {
	if !kind.Real() {
		return assert("%s'Pos (%s) = %s", t, expression, want)
	}
	precision := text("1.0e-15")
	if kind == model.Float32 {
		precision = "1.0e-6"
	}
	return assert("abs (Long_Long_Float (%s) - (%s)) <= abs (%[2]s) * %s", expression, want, precision)
}
