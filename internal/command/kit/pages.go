package kit

import (
	"bytes"
	"embed"
	"slices"
	"strings"
	"text/template"

	"ecoaconf/internal/host/version"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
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
	Held           []heldFeature
	Slice          *results.Slice
	Again, Bench   string

	// Of the guide to the slices:
	MaxModules int
	Parts      []Part
	Method     string
}

type listedFeature struct {
	probes.Feature
	Form string // that is not portable
}

func newPage(o Options) page {
	return page{
		Version: version.String(), Language: o.Language, Flat: o.flat(), Again: o.again(), Bench: protocol.BenchComponent,
		Part: map[binding.Language]int{binding.CPP: 9, binding.Ada: 10}[o.Language],
	}
}

func pages(project *model.Project, o Options, without []string, part *Part) ([]binding.File, error) {
	p := newPage(o)
	p.Project, p.Domains, p.Slice = project, targetDomains(project), part.slice
	for _, f := range probes.Features() {
		listed := listedFeature{f, unportable(f.Name, o.Language)}
		if slices.Contains(without, f.Name) {
			p.Without = append(p.Without, listed)
		}
		if !slices.Contains(part.Features, f.Name) {
			continue
		}
		if p.Held = append(p.Held, namesOf(f, project)); listed.Form != "" {
			p.Risky = append(p.Risky, listed)
		}
	}
	var files []binding.File
	for _, name := range []string{Guide, FeatureTable, TargetFile} {
		text, err := p.fill(name)
		if err != nil {
			return nil, err
		}
		files = append(files, binding.File{Path: name, Content: text})
	}
	return files, nil
}

func slicesGuide(o Options, made *Kit) (binding.File, error) {
	p := newPage(o)
	p.MaxModules, p.Parts, p.Method = o.MaxModules, made.Parts, memoryMethod
	text, err := p.fill("slices.md")
	return binding.File{Path: Guide, Content: text}, err
}

func (p page) fill(name string) ([]byte, error) {
	form, err := template.New(name+".tmpl").Funcs(template.FuncMap{"join": strings.Join}).ParseFS(templates, name+".tmpl")
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = form.Execute(&text, p)
	return text.Bytes(), err
}
