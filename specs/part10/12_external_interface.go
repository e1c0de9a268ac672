package part10

import (
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P10-12", Requirement("P10-12-01 P4-12-01", "gives other software a procedure for each external operation", func(t *Ada) {
	var claims Claims
	hasInputs := false
	for _, senders := range Where(Map(t.Project.Implementations, ExternalsOf), func(list []External) bool { return len(list) > 0 }) {
		unit := senders[0].Interface
		if t.Expect(AdaFile(unit)).To(Exist()); !t.Usable(unit) {
			continue
		}
		for _, e := range senders {
			hasInputs = hasInputs || len(e.Inputs) > 0
			claims = append(claims, Profile(Procedure{Name: Name{Package: unit, Entity: e.Name}, Parameters: Passed(In, e.Inputs)}))
		}
		claims = append(claims, Package(unit))
	}
	t.Needs("an operation with a parameter", hasInputs)
	t.Expect(claims).To(Compile())
}))
