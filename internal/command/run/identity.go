package run

import (
	"cmp"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// identify says whose platform a run judged.
func (o Options) identify(run *results.Run, f targetfile.File, project *model.Project) {
	if f.Project == "" {
		run.Vendor, run.Product, run.Version = "ecoaconf", "reference platform", run.Suite
		run.Language = cmp.Or(o.Probes, "go")
		return
	}
	run.Vendor, run.Product, run.Version = f.Vendor, f.Product, f.Version
	run.Language, run.Kit = cmp.Or(probeLanguage(project), f.Lang), probeLanguage(project) != ""
}

// probeLanguage is empty for a project that has no probes.
func probeLanguage(project *model.Project) string {
	for _, language := range []binding.Language{binding.CPP, binding.Ada, binding.C} {
		for m := range project.Deployment.Placements {
			if m.Instance.Implementation != nil && m.Instance.Implementation.Language == language.Name() && probes.IsProbe(m) {
				return string(language)
			}
		}
	}
	return ""
}
