package part10

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P10-7", Requirement("P10-7-01", "passes inputs in and outputs out, simple or complex", func(t *Ada) {
	compound := func(f model.Field) bool { return f.Type.Basic == 0 }
	var examples []Operation
	for _, role := range []model.Role{model.EventSent, model.EventReceived, model.RequestSent, model.RequestReceived} {
		all := Where(t.AllOperations(), func(o Operation) bool { return o.Role == role && len(o.Inputs)+len(o.Outputs) > 0 })
		examples = append(examples, Sample(all, func(o Operation) string {
			return fmt.Sprint(o.IsSynchronous, slices.ContainsFunc(o.Inputs, compound), slices.ContainsFunc(o.Outputs, compound), len(o.Outputs) > 0)
		})...)
	}
	var inputs, outputs []model.Field
	var procedures []Procedure
	for _, o := range examples {
		inputs, procedures = append(inputs, o.Inputs...), append(procedures, proceduresOf(o, entryPoints, calls)...)
		if o.Role == model.RequestSent && o.IsSynchronous {
			outputs = append(outputs, o.Outputs...)
		}
	}
	// A property's value is an output too, and may be the only complex one.
	for _, p := range Where(t.Properties(), func(p Property) bool { return compound(p.Field) }) {
		outputs, procedures = append(outputs, p.Field), append(procedures, getValue(p))
	}
	t.Needs("a simple input", slices.ContainsFunc(inputs, Not(compound)))
	t.Needs("a complex input", slices.ContainsFunc(inputs, compound))
	t.Needs("a simple output", slices.ContainsFunc(outputs, Not(compound)))
	t.Needs("a complex output", slices.ContainsFunc(outputs, compound))
	t.Expect(Of(Modes, procedures...)).To(Compile())
}))
