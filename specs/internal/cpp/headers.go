package cpp

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// The headers that belong to no library or module.
const (
	ECOAHeader  = "ECOA.hpp"
	AssetHeader = "ECOA__FaultHandler.hpp"
)

// headers lists all that a toolset generates for the project, with the requirement that judges each.
func headers(sources *witness.T) (list []witness.Unit) {
	t := &CPP{sources}
	add := func(name, owner, kind, judge string, after ...string) {
		if !slices.ContainsFunc(list, func(m witness.Unit) bool { return m.Name == name }) {
			list = append(list, witness.Unit{Name: name, Owner: owner, Kind: kind, After: append([]string{ECOAHeader}, after...), Present: judge, Legal: judge})
		}
	}
	add(ECOAHeader, "", "predefined", "P9-14-02")
	for _, library := range witness.UsedFirst(t.Project.Libraries) {
		used := witness.Map(library.Uses, func(other *model.Library) string { return LibraryHeader(other.Name) })
		add(LibraryHeader(library.Name), LibraryHeader(library.Name), "library", "P9-9.1-01", used...)
	}
	all := t.AllModules()
	if t.Has(AssetHeader) || slices.ContainsFunc(all, Module.HandlesFaults) {
		add(AssetHeader, AssetHeader, "assets", "P9-9.4.10-02")
	}
	for _, m := range all {
		data := witness.Gather(m.Data(), func(op *model.ModuleOperation) []string { return headersOf(op.Inputs) })
		// The templates of the container types and of an external interface include no library.
		add(m.TypesHeader(), m.Name, "types", "P9-6-03", data...)
		if t.Has(m.ContextHeader()) {
			add(m.ContextHeader(), m.Name, "context", "P9-6-03", m.TypesHeader())
		}
		add(m.ContainerHeader(), m.Name, "container", "P9-6-03", m.TypesHeader())
		if t.Has(m.Header()) {
			add(m.Header(), m.Name, "module", "P9-6-03", m.ContextHeader(), m.ContainerHeader())
		}
	}
	inputs := map[string][]string{}
	for _, e := range t.AllExternals() {
		inputs[e.Interface] = append(inputs[e.Interface], headersOf(e.Inputs)...)
	}
	for _, e := range t.AllExternals() {
		add(e.Interface+".hpp", e.Interface+".hpp", "external", "P9-13-01", inputs[e.Interface]...)
	}
	return list
}

func headersOf(fields []model.Field) []string {
	return witness.Map(fields, func(f model.Field) string { return HeaderOf(f.Type) })
}
