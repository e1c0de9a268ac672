package part10

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

var _ = bench.Clause("P10-7",
	requirement("P10-7-01", "passes inputs in and outputs out, simple or complex", func(r reading) []claim {
		compound := func(f model.Field) bool { return f.Type.Basic == 0 }
		var examples []operation
		for _, role := range []model.Role{model.EventSent, model.EventReceived, model.RequestSent, model.RequestReceived} {
			all := where(r.allOperations(), func(o operation) bool { return o.Role == role && len(o.Inputs)+len(o.Outputs) > 0 })
			examples = append(examples, sample(all, func(o operation) string {
				return fmt.Sprint(o.IsSynchronous, slices.ContainsFunc(o.Inputs, compound), slices.ContainsFunc(o.Outputs, compound), len(o.Outputs) > 0)
			})...)
		}
		var inputs, outputs []model.Field
		var procedures []procedure
		for _, o := range examples {
			inputs, procedures = append(inputs, o.Inputs...), slices.Concat(procedures, r.entryPoints(o), r.calls(o))
			if o.Role == model.RequestSent && o.IsSynchronous {
				outputs = append(outputs, o.Outputs...)
			}
		}
		// A property's value is an output too, and may be the only complex one.
		for _, p := range where(r.properties(), func(p property) bool { return compound(p.Field) }) {
			outputs, procedures = append(outputs, p.Field), append(procedures, p.getValue())
		}
		r.t.Needs("a simple input", slices.ContainsFunc(inputs, not(compound)))
		r.t.Needs("a complex input", slices.ContainsFunc(inputs, compound))
		r.t.Needs("a simple output", slices.ContainsFunc(outputs, not(compound)))
		r.t.Needs("a complex output", slices.ContainsFunc(outputs, compound))
		// A call with variables is legal whatever the modes, so that only they are judged here.
		return each(procedures, one(func(p procedure) claim {
			return claim{Says: "the modes of " + p.String(), Given: []string{p.called(len(p.parameters))}, Shows: []string{p.renamed()}}
		}))
	}),
)
