package witness

import "ecoaconf/reference/model"

// Implementation is a module implementation, with its component implementation.
type Implementation struct {
	*model.ModuleImplementation
	Component *model.Implementation
}

// Implementations gives the project's module implementations. Namesakes, by the name of their files, are
// left out, since those cannot be told apart.
func (t *T) Implementations() (all []Implementation) {
	count := map[string]int{}
	for _, component := range t.Project.Implementations {
		for _, m := range component.ModuleImplementations {
			all = append(all, Implementation{m, component})
			count[t.tree.Key(m.Name)]++
		}
	}
	return Where(all, func(m Implementation) bool { return count[t.tree.Key(m.Name)] == 1 })
}

// What decides the management calls that a module is given.

func (m Implementation) Supervises() bool     { return m.Type.IsSupervisionModule }
func (m Implementation) Ordinary() bool       { return !m.Supervises() }
func (m Implementation) HandlesFaults() bool  { return m.Type.IsFaultHandler }
func (m Implementation) Provides() bool       { return m.Supervises() && len(m.Services()) > 0 }
func (m Implementation) Requires() bool       { return m.Supervises() && len(m.References()) > 0 }
func (m Implementation) Services() []string   { return Map(m.Component.Type.Services, portName) }
func (m Implementation) References() []string { return Map(m.Component.Type.References, portName) }

func portName(p *model.Port) string { return p.Name }

// Managed gives the component's modules and triggers, less its supervisors.
func (m Implementation) Managed() []*model.Instance {
	return Where(m.Component.Instances, func(i *model.Instance) bool { return !i.Type.IsSupervisionModule })
}

// External is an operation that software outside ECOA calls. Interface is its namespace or package.
type External struct {
	Interface, Name, Language string
	Inputs                    []model.Field
}

// ExternalsOf takes the inputs from a link's first receiver, since an external sender declares none.
func ExternalsOf(component *model.Implementation) (list []External) {
	for _, link := range component.Links {
		for _, end := range link.Sources {
			if end.External == "" || len(link.Targets) == 0 {
				continue
			}
			e := External{Interface: component.Name + "_External_Interface", Name: end.External, Language: end.ExternalLanguage}
			if receiver := link.Targets[0]; receiver.Operation != nil {
				e.Inputs = receiver.Operation.Inputs
			} else {
				e.Inputs = receiver.ServiceOperation.Inputs
			}
			list = append(list, e)
		}
	}
	return list
}
