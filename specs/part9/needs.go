package part9

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// need is an example that a requirement's text speaks of, and without which it does not pass.
type need struct {
	what string
	met  func(example) bool
}

var (
	anInput  = need{"an operation with a parameter", func(e example) bool { return len(e.method.inputs) > 0 }}
	anOutput = need{"an operation with an output", func(e example) bool { return len(e.method.outputs) > 0 }}
	aModule  = need{"a managed module", func(e example) bool { return e.method.variety == model.ModuleInstance.String() }}
	aTrigger = need{"a managed trigger", func(e example) bool { return !aModule.met(e) }}

	anOrdinaryModule = need{"an ordinary module", func(e example) bool { return !e.kind.IsSupervisionModule }}
	aPortless        = need{"a supervisor with no such port", func(e example) bool { return e.kind.IsSupervisionModule && e.method.absent }}
	aReadOnlyPinfo   = need{"a read-only PINFO", func(e example) bool { return e.method.variety == readOnly }}
)

func inputOf(what string, kinds ...model.Kind) need {
	return need{what + " as an input", func(e example) bool {
		return slices.ContainsFunc(e.method.inputs, func(f model.Field) bool { return slices.Contains(kinds, f.Type.Kind) })
	}}
}

func outputThat(what string, is func(*model.Type) bool) need {
	return need{what + " output", func(e example) bool {
		return slices.ContainsFunc(e.method.outputs, func(f model.Field) bool { return is(f.Type) })
	}}
}

// kind is what gives a unit some methods.
type kind struct {
	what string
	list methods
}

// ofEachKind gives every example of the kinds, and needs one of each.
func ofEachKind(t *witness.T, kinds []kind) (all []example) {
	for _, k := range kinds {
		examples := everyExample(t, k.list)
		t.Needs(k.what, len(examples) > 0)
		all = append(all, examples...)
	}
	return all
}
