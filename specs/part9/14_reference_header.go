package part9

import (
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

const withoutWideTypes = "#undef ECOA_64BIT_SUPPORT\n#include \"" + ECOAHeader + "\""

var _ = Clause("P9-14",
	Requirement("P9-14-01", "ECOA.hpp has all that the reference header has", func(t *CPP) {
		c := Including(ECOAHeader)
		claimBasics(c, basicTypes(t))
		claimTruthValues(c)
		claimLimits(c, basicTypes(t))
		for _, claim := range predefinedTypes {
			claim(c)
		}
		t.Expect(c).To(Run("the names and values of the reference header"))
	}),
	Requirement("P9-14-02", "ECOA.hpp is C++98", func(t *CPP) {
		t.Expect(UnitsOf("P9-14-02")).To(Compile())
		c := Including()
		c.Declare("#pragma GCC diagnostic error \"-Wc++11-extensions\"\n%s", withoutWideTypes)
		t.Expect(c).To(Compile("an ECOA.hpp that needs no later C++"))
	}),
	Requirement("P9-14-03 P4-9.2-03", "ECOA_64BIT_SUPPORT selects the 64-bit integers", func(t *CPP) {
		needWideTypes(t)
		c := Including(ECOAHeader)
		for _, b := range wideTypes {
			c.Equals("sizeof(ECOA::"+b.name+")", "8")
		}
		t.Expect(c).To(Compile("int64 and uint64 under ECOA_64BIT_SUPPORT"))
	}),
	Requirement("P9-14-03", "without ECOA_64BIT_SUPPORT there are no 64-bit integers", func(t *CPP) {
		needWideTypes(t)
		c := Including()
		// A header may make the selection itself.
		c.Declare("%s\n#if !defined(ECOA_64BIT_SUPPORT)", withoutWideTypes)
		for _, b := range wideTypes {
			c.LacksName("ECOA", b.name)
		}
		c.Declare("#endif")
		t.Expect(c).To(Compile("no int64 or uint64 without ECOA_64BIT_SUPPORT"))
	}),
)
