package part9

import (
	"slices"

	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P9-13", Requirement("P9-13-01 P4-12-01", "an external operation is a function in its component's namespace", func(t *CPP) {
	if len(t.AllExternals()) > 0 {
		t.Expect(UnitsOf("P9-13-01")).To(Compile())
	}
	t.Needs(anInput.What, slices.ContainsFunc(t.Externals(), func(e External) bool { return len(e.Inputs) > 0 }))
	functions := func(enumsByValue bool) *Claims {
		c := Including(ECOAHeader)
		for _, e := range t.Externals() {
			c.Include(e.Interface + ".hpp")
			c.State("void (*witness)(%s) = &%s::%s;", Method{Inputs: e.Inputs}.Parameters(enumsByValue), e.Interface, e.Name)
		}
		return c
	}
	t.Expect(functions(true).Or(functions(false))).To(Compile("an external operation void <component>_External_Interface::<operation>(inputs)"))
}))
