// Package binding generates a project's sources for the language bindings: C++ (Part 9), Ada
// (Part 10) and C.
package binding

import (
	"fmt"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// Language is a language in which modules are written, named as on the command line.
type Language string

// The languages that have a generator.
const (
	CPP Language = "cpp"
	Ada Language = "ada"
	C   Language = "c"
)

var xmlNames = map[Language]string{CPP: "C++", Ada: "Ada", C: "C"}

// Check reports a language that has no generator.
func (l Language) Check() error {
	if xmlNames[l] == "" {
		return fmt.Errorf("the language is cpp, ada or c, not %q", string(l))
	}
	return nil
}

// Name is the language as a component implementation's XML writes it, such as "C++".
func (l Language) Name() string { return xmlNames[l] }

// File is one source file.
type File struct {
	// Path is relative to the project's root, with forward slashes.
	Path    string
	Content []byte
	// Editable marks a skeleton, which belongs to the user once it is written.
	Editable bool
}

// Generate gives the interfaces and skeletons of all the project's modules, whatever language they
// declare. Where the project cannot be written in the language, the error is a model.Diagnostics.
func Generate(project *model.Project, language Language) ([]File, error) {
	var generated []source.File
	err := language.Check()
	switch language {
	case CPP:
		generated, err = cfamily.Generate(project, cfamily.CPP)
	case C:
		generated, err = cfamily.Generate(project, cfamily.C)
	case Ada:
		generated, err = ada.Generate(project)
	}
	if err != nil {
		return nil, err
	}
	files := make([]File, len(generated))
	for i, f := range generated {
		files[i] = File(f)
	}
	return files, nil
}
