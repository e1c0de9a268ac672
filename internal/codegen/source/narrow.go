package source

import (
	"slices"

	"ecoaconf/reference/model"
)

// Narrow gives the part of a project that some units can see: their own module implementations, and the libraries
// that their components use. In a system of several languages, a name that only
// another language's modules use then need not suit this one.
func Narrow(project *model.Project, units []Unit) *model.Project {
	narrow, used := *project, map[*model.Library]bool{}
	var use func(libraries []*model.Library)
	use = func(libraries []*model.Library) {
		for _, library := range libraries {
			if !used[library] {
				used[library] = true
				use(library.Uses)
			}
		}
	}
	narrow.Implementations = nil
	for _, component := range project.Implementations {
		part := *component
		part.ModuleImplementations = slices.DeleteFunc(slices.Clone(part.ModuleImplementations), func(m *model.ModuleImplementation) bool {
			return !slices.Contains(units, Unit{component, m})
		})
		if len(part.ModuleImplementations) == 0 {
			continue
		}
		narrow.Implementations = append(narrow.Implementations, &part)
		use(component.Uses)
		for _, port := range slices.Concat(component.Type.Services, component.Type.References) {
			use(port.Definition.Uses)
		}
	}
	narrow.Libraries = slices.DeleteFunc(slices.Clone(project.Libraries), func(l *model.Library) bool { return !used[l] })
	return &narrow
}
