package part9

import (
	"fmt"
	"slices"
	"strings"

	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

// basic is a row of Part 4's tables of basic types and their limits.
type basic struct {
	name     string
	bytes    int
	min, max string
}

var (
	narrowTypes = []basic{
		{"boolean8", 1, "", ""}, {"char8", 1, "0", "127"}, {"byte", 1, "0", "255"},
		{"int8", 1, "-127", "127"}, {"int16", 2, "-32767", "32767"}, {"int32", 4, "-2147483647", "2147483647"},
		{"uint8", 1, "0", "255"}, {"uint16", 2, "0", "65535"}, {"uint32", 4, "0", "4294967295U"},
		{"float32", 4, "-3.402823466e+38F", "3.402823466e+38F"}, {"double64", 8, "-1.7976931348623157e+308", "1.7976931348623157e+308"},
	}
	wideTypes = []basic{{"int64", 8, "-9223372036854775807LL", "9223372036854775807LL"}, {"uint64", 8, "0", "18446744073709551615ULL"}}
)

func (b basic) real() bool { return strings.Contains(b.max, "e+") }

func (b basic) limit(suffix string) string { return "ECOA::" + strings.ToUpper(b.name) + suffix }

// hasWideTypes reports whether either 64-bit type is there. A platform may lack both.
func hasWideTypes(t *CPP) bool {
	declares := func(name string) bool {
		return t.Accepts(Program{Uses: []string{ECOAHeader}, Text: "ECOA::" + name + " witness;"})
	}
	return declares("int64") || declares("uint64")
}

func needWideTypes(t *CPP) {
	t.Needing(ECOAHeader)
	t.NeedsOption("64-bit integers", hasWideTypes(t))
}

func basicTypes(t *CPP) []basic {
	if hasWideTypes(t) {
		return slices.Concat(narrowTypes, wideTypes)
	}
	return narrowTypes
}

func claimBasics(c *Claims, list []basic) {
	for _, b := range list {
		name := "ECOA::" + b.name
		c.Equals("sizeof("+name+")", fmt.Sprint(b.bytes))
		c.Evaluates(fmt.Sprintf("((%s) 0.5 > 0) == %t", name, b.real()))
		if b.name != "boolean8" && b.name != "char8" {
			c.Evaluates(fmt.Sprintf("((%s) -1 < 0) == %t", name, b.min != "0"))
		}
	}
}

func claimTruthValues(c *Claims) {
	c.Evaluates("ECOA::TRUE == 1")
	c.Evaluates("ECOA::FALSE == 0")
}

func claimLimits(c *Claims, list []basic) {
	for _, b := range list {
		if b.max != "" {
			c.Evaluates(b.limit("_MIN") + " == " + b.min)
			c.Evaluates(b.limit("_MAX") + " == " + b.max)
		}
	}
}

var _ = Clause("P9-9.2",
	Requirement("P9-9.2-01 P4-9.2-01", "the basic types have their widths and signs", func(t *CPP) {
		t.Expect(ECOAHeader).To(Exist())
		c := Including(ECOAHeader)
		claimBasics(c, basicTypes(t))
		t.Expect(c).To(Run("basic types of the right width and sign"))
	}),
	Requirement("P9-9.2-02 P4-9.2-04", "TRUE is 1 and FALSE is 0", func(t *CPP) {
		c := Including(ECOAHeader)
		claimTruthValues(c)
		t.Expect(c).To(Run("ECOA::TRUE and ECOA::FALSE"))
	}),
	Requirement("P9-9.2-02 P4-9.2-07", "each basic type has its limits", func(t *CPP) {
		c := Including(ECOAHeader)
		claimLimits(c, basicTypes(t))
		t.Expect(c).To(Run("the _MIN and _MAX of each basic type"))
	}),
	Requirement("P9-9.2-02 P4-9.2-05", "the signed ranges are symmetric", func(t *CPP) {
		c := Including(ECOAHeader)
		for _, b := range basicTypes(t) {
			if strings.HasPrefix(b.name, "int") {
				c.Evaluates(b.limit("_MIN") + " == -" + b.limit("_MAX"))
			}
		}
		t.Expect(c).To(Run("signed minima that are minus the maxima"))
	}),
)
