package probes

import (
	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/probes/internal/adaprobe"
	"ecoaconf/probes/internal/cprobe"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// Sources gives the code of the project's probe modules, at the paths of their skeletons.
func Sources(project *model.Project, language binding.Language) ([]binding.File, error) {
	var written []source.File
	err := language.Check()
	switch language {
	case binding.CPP:
		written, err = cprobe.Sources(project, cfamily.CPP, callsOf)
	case binding.C:
		written, err = cprobe.Sources(project, cfamily.C, callsOf)
	case binding.Ada:
		written, err = adaprobe.Sources(project, callsOf)
	}
	if err != nil {
		return nil, err
	}
	files := make([]binding.File, len(written))
	for i, f := range written {
		files[i] = binding.File(f)
	}
	return files, nil
}
