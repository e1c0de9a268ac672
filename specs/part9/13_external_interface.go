package part9

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// external is an operation that software outside ECOA calls.
type external struct {
	namespace string
	method    method
}

func (e external) header() string { return e.namespace + ".hpp" }

func externals(t *witness.T) []external {
	return slices.DeleteFunc(everyExternal(t), func(e external) bool { return !t.Usable(e.header()) })
}

func everyExternal(t *witness.T) (list []external) {
	mixed := declaresCPP(t.Project)
	for _, component := range t.Project.Implementations {
		if !instantiated(t.Project, component) {
			continue
		}
		for _, link := range component.Links {
			for _, end := range link.Sources {
				if end.External != "" && (end.ExternalLanguage == language || !mixed) && len(link.Targets) > 0 {
					list = append(list, external{component.Name + "_External_Interface", method{name: end.External, inputs: inputsAt(link.Targets[0])}})
				}
			}
		}
	}
	return list
}

func inputsAt(end *model.LinkEnd) []model.Field {
	if end.Operation != nil {
		return end.Operation.Inputs
	}
	return end.ServiceOperation.Inputs
}

var _ = spec("P9-13-01 P4-12-01", "an external operation is a function in its component's namespace", func(t *witness.T) {
	if len(everyExternal(t)) > 0 {
		t.Legal(externalsCompile)
	}
	t.Needs(anInput.what, slices.ContainsFunc(externals(t), func(e external) bool { return len(e.method.inputs) > 0 }))
	functions := func(enumsByValue bool) *claims {
		c := including(ecoaHeader)
		for _, e := range externals(t) {
			c.include(e.header())
			c.state("void (*witness)(%s) = &%s::%s;", e.method.parameters(enumsByValue), e.namespace, e.method.name)
		}
		return c
	}
	functions(true).compile(t, "an external operation void <component>_External_Interface::<operation>(inputs)", functions(false))
})
