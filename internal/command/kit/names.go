package kit

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/internal/text/shell"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
)

// heldFeature has the names by which a toolset or a compiler may speak of a feature.
type heldFeature struct {
	probes.Feature
	Implementations, ModuleImplementations []string
	Definitions                            []string // of services and libraries
}

func namesOf(f probes.Feature, project *model.Project) heldFeature {
	held := heldFeature{Feature: f}
	add := func(names *[]string, name string) {
		if !slices.Contains(*names, name) {
			*names = append(*names, name)
		}
	}
	for _, c := range project.Components {
		if !slices.Contains(f.Components, c.Name) {
			continue
		}
		add(&held.Implementations, c.Implementation.Name)
		for _, m := range c.Implementation.ModuleImplementations {
			add(&held.ModuleImplementations, m.Name)
		}
		for _, port := range slices.Concat(c.Type.Services, c.Type.References) {
			if name := port.Definition.Name; name != "Control" && name != "Plain" {
				add(&held.Definitions, name)
			}
		}
	}
	for _, library := range project.Libraries {
		if outer, _, _ := strings.Cut(library.Name, "."); outer == f.Name {
			add(&held.Definitions, library.Name)
		}
	}
	return held
}

// again is the command that writes the kit anew, without one more feature.
func (o Options) again() string {
	words := []string{"ecoaconf", "kit", "NEW_FOLDER", "--lang", string(o.Language)}
	if o.Portable {
		words = append(words, "--portable")
	}
	if o.Layout != "" {
		words = append(words, "--layout", string(o.Layout))
	}
	if len(o.Only) > 0 {
		words = append(words, "--only", strings.Join(o.Only, ","))
	}
	if o.MaxModules > 0 {
		words = append(words, "--max-modules", strconv.Itoa(o.MaxModules))
	}
	for _, name := range slices.Sorted(maps.Keys(o.Addresses)) {
		words = append(words, "--address", name+"="+o.Addresses[name].String())
	}
	return shell.Join(append(words, "--without", strings.Join(slices.Concat(o.Without, []string{"FEATURE"}), ","))...)
}
