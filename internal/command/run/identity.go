package run

import (
	"cmp"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/host/version"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
)

// identify says whose platform a run judges.
func (o Options) identify(f targetfile.File, project *model.Project) specs.Identity {
	if f.Project == "" {
		return specs.Identity{Vendor: "ecoaconf", Product: "reference platform", Version: version.String(), Language: cmp.Or(o.Probes, "go")}
	}
	language := probeLanguage(project)
	return specs.Identity{Vendor: f.Vendor, Product: f.Product, Version: f.Version, Language: cmp.Or(language, f.Lang), Kit: language != ""}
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
