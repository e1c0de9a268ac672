package part9

import "ecoaconf/specs/internal/witness"

const withoutWideTypes = "#undef ECOA_64BIT_SUPPORT\n#include \"" + ecoaHeader + "\""

var _ = spec("P9-14-01", "ECOA.hpp has all that the reference header has", func(t *witness.T) {
	c := including(ecoaHeader)
	c.basicTypes(basicTypes(t))
	c.truthValues()
	c.limits(basicTypes(t))
	for _, p := range predefinedTypes {
		p.claim(c, "ECOA::"+p.name)
	}
	c.run(t, "the names and values of the reference header")
})

var _ = spec("P9-14-02", "ECOA.hpp is C++98", func(t *witness.T) {
	t.Legal(ecoaCompiles)
	c := including()
	c.declare("#pragma GCC diagnostic error \"-Wc++11-extensions\"\n%s", withoutWideTypes)
	c.compile(t, "an ECOA.hpp that needs no later C++")
})

var _ = spec("P9-14-03 P4-9.2-03", "ECOA_64BIT_SUPPORT selects the 64-bit integers", func(t *witness.T) {
	needWideTypes(t)
	c := including(ecoaHeader)
	for _, b := range wideTypes {
		c.equals("sizeof(ECOA::"+b.name+")", "8")
	}
	c.compile(t, "int64 and uint64 under ECOA_64BIT_SUPPORT")
})

var _ = spec("P9-14-03", "without ECOA_64BIT_SUPPORT there are no 64-bit integers", func(t *witness.T) {
	needWideTypes(t)
	c := including()
	// A header may make the selection itself.
	c.declare("%s\n#if !defined(ECOA_64BIT_SUPPORT)", withoutWideTypes)
	for _, b := range wideTypes {
		c.lacksName("ECOA", b.name)
	}
	c.declare("#endif")
	c.compile(t, "no int64 or uint64 without ECOA_64BIT_SUPPORT")
})
