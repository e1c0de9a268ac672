package part9

import (
	"slices"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

// inputsAll picks the events whose inputs are all of one sort, so that no other sort decides the verdict.
func inputsAll(sort func(model.Field) bool) Methods {
	return func(m Module) []Method {
		return Where(append(eventSend(m), eventReceived(m)...), func(m Method) bool { return len(m.Inputs) > 0 && !slices.ContainsFunc(m.Inputs, Not(sort)) })
	}
}

func isSimple(f model.Field) bool  { return IsScalar(f.Type) }
func isComplex(f model.Field) bool { return f.Type.Basic == 0 }

func inputOf(what string, kinds ...model.Kind) Need {
	return Need{What: what + " as an input", Met: func(e Example) bool {
		return slices.ContainsFunc(e.Inputs, func(f model.Field) bool { return slices.Contains(kinds, f.Type.Kind) })
	}}
}

func outputThat(what string, is func(model.Field) bool) Need {
	return Need{What: what + " output", Met: func(e Example) bool { return slices.ContainsFunc(e.Outputs, is) }}
}

// withOutputs counts a property's value as an output too, since it may be the only complex one.
func withOutputs(m Module) []Method {
	return append(Where(requestSync(m), func(m Method) bool { return len(m.Outputs) > 0 }), Where(getValue(m), func(m Method) bool { return isComplex(m.Outputs[0]) })...)
}

var _ = Clause("P9-7",
	Requirement("P9-7-01", "the classes have simple inputs passed by value", func(t *CPP) {
		t.Expect(t.Offered(inputsAll(isSimple), inputOf("a simple type", model.Simple))).To(Compile())
	}),
	Requirement("P9-7-02", "the classes have complex inputs passed by reference to const", func(t *CPP) {
		t.Expect(t.Offered(inputsAll(isComplex), inputOf("a record", model.Record, model.VariantRecord), inputOf("an array", model.Array, model.FixedArray))).To(Compile())
	}),
	Requirement("P9-7-03", "the classes have outputs passed by reference", func(t *CPP) {
		t.Expect(t.Offered(withOutputs, outputThat("a simple", isSimple), outputThat("a complex", isComplex))).To(Compile())
	}),
)
