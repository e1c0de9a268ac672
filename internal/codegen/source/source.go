// Package source is what the generators of the three languages have in common.
package source

import "ecoaconf/reference/model"

// File is one generated source file.
type File struct {
	// Path is relative to the project's root, with forward slashes.
	Path    string
	Content []byte
	// Editable marks a skeleton, which belongs to the user once it is written.
	Editable bool
}

// Unit is a module implementation, with the component implementation that declares it.
type Unit struct {
	Component *model.Implementation
	Module    *model.ModuleImplementation
}

// Units lists a project's module implementations in the order of the XML.
func Units(project *model.Project) []Unit {
	var units []Unit
	for _, component := range project.Implementations {
		for _, module := range component.ModuleImplementations {
			units = append(units, Unit{component, module})
		}
	}
	return units
}

// TypesFolder holds the predefined header, the type libraries and the asset IDs.
const TypesFolder = "0-Types/inc-gen"

// ComponentFolder holds the unit's component implementation. Its external interface goes in "inc-gen" there.
func (u Unit) ComponentFolder() string { return "4-ComponentImplementations/" + u.Component.Name }

// Folder holds the unit's code: generated interfaces in "inc-gen", and the user's files in "inc" and "src".
func (u Unit) Folder() string { return u.ComponentFolder() + "/" + u.Module.Name }

// Manages reports whether the unit is the supervisor that commands an instance of its component.
func (u Unit) Manages(instance *model.Instance) bool {
	return u.Module.Type.IsSupervisionModule && !instance.Type.IsSupervisionModule
}
