package part9

import (
	"slices"

	"ecoaconf/reference/model"
)

// inputsAll picks the events whose inputs are all of one sort, so that no other sort decides the verdict.
func inputsAll(sort func(*model.Type) bool) methods {
	return func(u unit) []method {
		return slices.DeleteFunc(append(eventSend(u), eventReceived(u)...), func(m method) bool {
			return len(m.inputs) == 0 || slices.ContainsFunc(m.inputs, func(f model.Field) bool { return !sort(f.Type) })
		})
	}
}

func isComplex(t *model.Type) bool { return t.Basic == 0 }

var (
	_ = offers("P9-7-01", "simple inputs passed by value", inputsAll(isScalar), inputOf("a simple type", model.Simple))
	_ = offers("P9-7-02", "complex inputs passed by reference to const", inputsAll(isComplex),
		inputOf("a record", model.Record, model.VariantRecord), inputOf("an array", model.Array, model.FixedArray))
	_ = offers("P9-7-03", "outputs passed by reference", func(u unit) []method {
		// A property's value is an output too, and may be the only complex one.
		return append(slices.DeleteFunc(requestSync(u), func(m method) bool { return len(m.outputs) == 0 }),
			slices.DeleteFunc(getValue(u), func(m method) bool { return !isComplex(m.outputs[0].Type) })...)
	}, outputThat("a simple", isScalar), outputThat("a complex", isComplex))
)
