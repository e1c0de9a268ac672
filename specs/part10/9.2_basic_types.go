package part10

import (
	"fmt"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

// ofBasics makes a claim for each basic type, unless about gives it no lines. The 64-bit integers may be absent.
func ofBasics(says string, about func(b Basic, n Name) []string) Claims {
	return Each(Basics, func(b Basic) (c Claim) {
		n := ECOA(b.Entity)
		if lines := about(b, n); len(lines) > 0 {
			c = Claim{Says: fmt.Sprintf(says, n), Given: Declared(n), Shows: lines}
		}
		if b.Kind == model.Int64 || b.Kind == model.Uint64 {
			return c.Or(Narrow, Claim{Says: Lacks(n).Says, Given: Lacks(n).Shows})
		}
		return c
	})
}

var _ = Clause("P10-9.2",
	Requirement("P10-9.2-01 P4-9.2-01", "names the basic types as Table 3 does", func(t *Ada) {
		claims := ofBasics("the type %s", func(_ Basic, n Name) []string { return []string{Code("subtype Basic is %s;", n)} })
		for i := range claims {
			claims[i].Given = nil // that the type is there is this requirement's to judge
		}
		t.Expect(append(claims, Package("ECOA"))).To(Compile())
	}),
	Requirement("P10-9.2-02 P4-9.2-01", "gives each basic type its width", func(t *Ada) {
		t.Expect(ofBasics("the standard's size for %s", func(b Basic, n Name) []string {
			return []string{Static("%s'Size = %s", n, b.Bits), Static("%s'Alignment <= %s", n, b.Bits/8)}
		})).To(Compile())
	}),
	Requirement("P10-9.2-03 P4-9.2-07", "gives the limits as 'First and 'Last", func(t *Ada) {
		t.Expect(ofBasics("the standard's limits for %s", func(b Basic, n Name) []string {
			first, last := n.Plus("'First"), n.Plus("'Last")
			switch {
			case b.Kind.Real() || b.Kind.Signed():
				return []string{equals(b.Kind, n, first, "-"+b.Last), equals(b.Kind, n, last, b.Last)}
			case b.Kind == model.Char8:
				return []string{equals(b.Kind, n, first, "0"), Static("%[1]s'Pos (%[2]s) = 127 or %[1]s'Pos (%[2]s) = 255", n, last)}
			}
			return []string{equals(b.Kind, n, first, "0"), equals(b.Kind, n, last, b.Last)}
		})).To(Compile())
	}),
	Requirement("P4-9.2-04", "numbers False and True 0 and 1", func(t *Ada) {
		t.Expect(Claims{{Says: "False at 0 and True at 1", Given: Declared(booleanType), Shows: []string{
			Static("%s'Pos (%s) = 0 and %[1]s'Pos (%[3]s) = 1", booleanType, ECOA("False"), ECOA("True")),
		}}}).To(Compile())
	}),
)

// equals asserts the value of a static expression of a type: a real one to within its precision.
func equals(kind model.Kind, n, expression Name, want string) string {
	if !kind.Real() {
		return Static("%s'Pos (%s) = %s", n, expression, want)
	}
	precision := "1.0e-15"
	if kind == model.Float32 {
		precision = "1.0e-6"
	}
	return Static("abs (Long_Long_Float (%s) - (%s)) <= abs (%[2]s) * %s", expression, want, precision)
}
