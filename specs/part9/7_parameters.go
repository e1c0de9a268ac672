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

var (
	_ = offers("P9-7-01", "simple inputs passed by value", inputsAll(isScalar))
	_ = offers("P9-7-02", "complex inputs passed by reference to const", inputsAll(func(t *model.Type) bool { return t.Basic == 0 }))
	_ = offers("P9-7-03", "outputs passed by reference", func(u unit) []method {
		return slices.DeleteFunc(requestSync(u), func(m method) bool { return len(m.outputs) == 0 })
	})
)
