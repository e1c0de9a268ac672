package cfamily

import (
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// Generate writes the language binding's files and the skeletons for every module implementation, whatever
// language it declares. Its error is a model.Diagnostics of the names that the dialect cannot take.
func Generate(project *model.Project, d Dialect) ([]source.File, error) {
	if problems := check(project, d); len(problems) > 0 {
		return nil, problems
	}
	d = d.in(project)
	files := d.typeFiles(project)
	for _, component := range project.Implementations {
		if operations := d.externalInterface(component); len(operations) > 0 {
			files = append(files, d.externalHeader(component, operations))
		}
	}
	for _, u := range source.Units(project) {
		files = append(files, d.containerTypes(u), d.containerHeader(u), d.userContext(u), d.moduleHeader(u), d.moduleBody(u))
	}
	return files, nil
}

// in notes the names of a project that could hide an outermost namespace, as a type nav:nav does.
func (d Dialect) in(project *model.Project) Dialect {
	hidden := names{"Module": true, "Container": true, "EnumValues": true, "platform_hook": true,
		"user_context": true, "warm_start_context": true, "service_id": true, "reference_id": true}
	for _, library := range project.Libraries {
		for _, inner := range strings.Split(library.Name, ".")[1:] {
			hidden[inner] = true
		}
		for _, t := range library.Types {
			hidden[t.Name] = true
		}
	}
	d.hidden = &hidden
	return d
}

func (d Dialect) typeFiles(project *model.Project) []source.File {
	file := func(namespace, purpose string, includes []string, body func(*text)) source.File {
		return source.File{
			Path:    source.TypesFolder + "/" + d.Header(namespace),
			Content: d.header(namespace, namespace, purpose, generatedNote, includes, body),
		}
	}
	assets := AssetIDs(project)
	files := []source.File{
		file(ecoa, "the basic and predefined types", nil, func(w *text) {
			w.declarePredefined()
			for _, library := range project.Libraries {
				if library.Name == ecoa {
					w.declareLibrary(library)
				}
			}
		}),
		file(assets.Library, "the IDs of the assets", []string{ecoa}, func(w *text) { w.declareType(assets) }),
	}
	for _, library := range project.Libraries {
		if library.Name != ecoa {
			files = append(files, file(library.Name, "the types of the library "+library.Name,
				append([]string{ecoa}, dependencies(library)...), func(w *text) { w.declareLibrary(library) }))
		}
	}
	return files
}

// dependencies lists the other libraries, but for ECOA, whose types a library's declarations name.
func dependencies(library *model.Library) []string {
	used := names{}
	for _, t := range library.Types {
		for _, part := range parts(t) {
			used[part.Library] = true
		}
	}
	for _, c := range library.Constants {
		used[c.Type.Library] = true
	}
	delete(used, library.Name)
	delete(used, ecoa)
	return slices.Sorted(maps.Keys(used))
}

// libraries lists ECOA, the libraries that a component uses, and any more that the fields need.
func libraries(component *model.Implementation, fields []model.Field) []string {
	used := names{}
	for _, library := range component.Uses {
		used[library.Name] = true
	}
	for _, field := range fields {
		used[field.Type.Library] = true
	}
	delete(used, ecoa)
	return append([]string{ecoa}, slices.Sorted(maps.Keys(used))...)
}

// externalInterface prefers the prototype of a link in this dialect, where links share a name.
func (d Dialect) externalInterface(component *model.Implementation) []Function {
	own := names{}
	for _, f := range externals(component, d.declares) {
		own[f.Name] = true
	}
	return externals(component, func(end *model.LinkEnd) bool { return d.declares(end) || !own[end.External] })
}

func (d Dialect) declares(end *model.LinkEnd) bool {
	return strings.EqualFold(end.ExternalLanguage, d.String())
}

func (d Dialect) externalHeader(component *model.Implementation, operations []Function) source.File {
	var fields []model.Field
	for _, f := range operations {
		for _, p := range f.Parameters {
			fields = append(fields, model.Field{Type: p.Type})
		}
	}
	u, stem := source.Unit{Component: component}, component.Name+externalSuffix
	return source.File{
		Path: u.ComponentFolder() + "/inc-gen/" + d.Header(stem),
		Content: d.header(stem, stem, "the events that other software can post", generatedNote, libraries(component, fields), func(w *text) {
			for _, f := range operations {
				w.line("%s;", d.Signature(u, f, d.local(component.Name, f.Name)))
			}
		}),
	}
}
