package kit

import (
	"bytes"
	"embed"
	"slices"
	"text/template"

	"ecoaconf/internal/version"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

//go:embed *.tmpl
var templates embed.FS

// page is what the guide and the target file are filled from.
type page struct {
	Version  string
	Language binding.Language
	Flat     bool
	Part     int // that defines the language's binding; 0 where the suite has none
	Project  *model.Project
	Domains  []*model.ProtectionDomain // of the platform under test
	// Without holds the features that are left out, and Risky those that --portable would leave out too.
	Without, Risky []listedFeature
}

type listedFeature struct {
	probes.Feature
	Form string // that is not portable
}

func pages(project *model.Project, o Options, without []string) ([]binding.File, error) {
	language := o.Language
	p := page{Version: version.String(), Language: language, Flat: o.flat(), Project: project}
	p.Part = map[binding.Language]int{binding.CPP: 9, binding.Ada: 10}[language]
	for _, domain := range project.Deployment.ProtectionDomains {
		if domain.Node.Platform.Name == probes.Target {
			p.Domains = append(p.Domains, domain)
		}
	}
	for _, f := range probes.Features() {
		listed := listedFeature{f, unportable(f.Name, language)}
		if slices.Contains(without, f.Name) {
			p.Without = append(p.Without, listed)
		} else if listed.Form != "" {
			p.Risky = append(p.Risky, listed)
		}
	}
	all, err := template.ParseFS(templates, "*.tmpl")
	if err != nil {
		return nil, err
	}
	var files []binding.File
	for _, name := range []string{Guide, TargetFile} {
		var text bytes.Buffer
		if err := all.ExecuteTemplate(&text, name+".tmpl", p); err != nil {
			return nil, err
		}
		files = append(files, binding.File{Path: name, Content: text.Bytes()})
	}
	return files, nil
}

func slicesGuide(Options, *Kit) (binding.File, error) {
	return binding.File{Path: Guide, Content: []byte("Build and run each slice as its README.md says. Then: ecoaconf report slice-*/results.json\n")}, nil
}
