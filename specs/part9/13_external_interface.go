package part9

import (
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// external is an operation that software outside ECOA calls.
type external struct {
	namespace string
	method    method
}

func externals(t *witness.T) (list []external) {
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
	functions := func(enumsByValue bool) *claims {
		c := including(ecoaHeader)
		for _, e := range externals(t) {
			t.File(e.namespace + ".hpp")
			// The template includes nothing.
			for _, f := range e.method.inputs {
				c.include(headerOf(f.Type))
			}
			c.declare("#include %q", e.namespace+".hpp")
			c.state("void (*witness)(%s) = &%s::%s;", e.method.parameters(enumsByValue), e.namespace, e.method.name)
		}
		return c
	}
	functions(true).compile(t, "an external operation void <component>_External_Interface::<operation>(inputs)", functions(false))
})
