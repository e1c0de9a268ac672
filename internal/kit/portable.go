package kit

import (
	"path"

	"ecoaconf/internal/ada"
	"ecoaconf/internal/source"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// The valid forms on which the generator of OSETS, the one open Issue 5 platform, fails.
const (
	constantBound = "a constant as an array bound"
	resumedLabel  = "an enum label without valnum after one that has it"
	arrayOutput   = "a fixed array as the output of a synchronous request"
	asyncRequest  = "an asynchronous request" // in C++
	constant      = "a constant"              // in Ada
	unsigned64    = "uint64"                  // in Ada
)

// unportable gives a form in the feature that some toolset cannot generate in the language, or "".
func unportable(feature string, language binding.Language) string {
	switch feature {
	case "serial_constants":
		return constantBound
	case "serial_implied":
		return resumedLabel
	}
	return map[binding.Language]map[string]string{
		binding.CPP: {"asyncRequests": asyncRequest, "activationAsync": asyncRequest, "timestampsAsync": asyncRequest},
		binding.Ada: {"propertyConstants": constant, "propertyWideIntegers": unsigned64, "serial_wide": unsigned64},
	}[language][feature]
}

// keepCase names the modules' Ada files in the case of their packages, as OSETS does. Under GNAT's
// lower-case names they would stand beside its skeletons, not in their place.
func keepCase(project *model.Project, files []binding.File) {
	names := map[string]string{}
	for _, u := range source.Units(project) {
		names[ada.BodyPath(u)] = u.Module.Name + ".adb"
		names[ada.UserContextPath(u)] = ada.UserContextPackage(u) + ".ads"
	}
	for i, f := range files {
		if name := names[f.Path]; name != "" {
			files[i].Path = path.Join(path.Dir(f.Path), name)
		}
	}
}
