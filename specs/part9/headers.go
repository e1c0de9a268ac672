package part9

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// The requirements that judge whether each kind of header is there and compiles.
const (
	ecoaCompiles     = "P9-14-02"
	librariesCompile = "P9-9.1-01"
	modulesCompile   = "P9-6-03"
	externalsCompile = "P9-13-01"
	assetIDsCompile  = "P9-9.4.10-02"
)

// headers lists all that a toolset generates for the project.
func headers(t *witness.T) (list []witness.Unit) {
	add := func(name, owner, kind, judge string, after ...string) {
		if !slices.ContainsFunc(list, func(u witness.Unit) bool { return u.Name == name }) {
			list = append(list, witness.Unit{Name: name, Owner: owner, Kind: kind, After: append([]string{ecoaHeader}, after...), Present: judge, Legal: judge})
		}
	}
	add(ecoaHeader, "", "predefined", ecoaCompiles)
	for _, library := range witness.UsedFirst(t.Project.Libraries) {
		var used []string
		for _, other := range library.Uses {
			used = append(used, libraryHeader(other.Name))
		}
		add(libraryHeader(library.Name), libraryHeader(library.Name), "library", librariesCompile, used...)
	}
	all := everyUnit(t)
	if t.Has(assetHeader) || slices.ContainsFunc(all, unit.handlesFaults) {
		add(assetHeader, assetHeader, "assets", assetIDsCompile)
	}
	for _, u := range all {
		var data []string
		for _, op := range u.operations(model.DataRead, model.DataWritten) {
			data = append(data, headersOf(op.Inputs)...)
		}
		// The templates of the container types and of an external interface include no library.
		add(u.typesHeader(), u.name, "types", modulesCompile, data...)
		if t.Has(u.contextHeader()) {
			add(u.contextHeader(), u.name, "context", modulesCompile, u.typesHeader())
		}
		add(u.containerHeader(), u.name, "container", modulesCompile, u.typesHeader())
		if t.Has(u.moduleHeader()) {
			add(u.moduleHeader(), u.name, "module", modulesCompile, u.contextHeader(), u.containerHeader())
		}
	}
	inputs := map[string][]string{}
	for _, e := range everyExternal(t) {
		inputs[e.header()] = append(inputs[e.header()], headersOf(e.method.inputs)...)
	}
	for _, e := range everyExternal(t) {
		add(e.header(), e.header(), "external", externalsCompile, inputs[e.header()]...)
	}
	return list
}

func headersOf(fields []model.Field) (list []string) {
	for _, f := range fields {
		list = append(list, headerOf(f.Type))
	}
	return list
}
