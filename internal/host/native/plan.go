package native

import (
	"embed"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

//go:embed runtime
var runtimeFiles embed.FS

const runtimeFolder = "runtime"

var includeLine = regexp.MustCompile(`#include ["<](\w+)\.h`)

// job compiles one C or C++ file.
type job struct {
	language *language
	file     string
	folders  []string // the search path
	args     []string
	key      string
}

// plan generates all that the user does not write, and lists the files to compile.
func (b *builder) plan(project *model.Project, units []source.Unit) error {
	if err := b.files.read(runtimeFiles, runtimeFolder); err != nil {
		return err
	}
	own := b.files.paths()
	for _, l := range []*language{languageCPP, languageC, languageAda} {
		some := slices.DeleteFunc(slices.Clone(units), func(u source.Unit) bool { return languageOf(u) != l })
		if len(some) == 0 {
			continue
		}
		public, glue, err := generate(project, l, some)
		if err != nil {
			// The offending names may be ones that only another language's modules see.
			public, glue, err = generate(source.Narrow(project, some), l, some)
		}
		if err != nil {
			return err
		}
		public = slices.DeleteFunc(public, func(f source.File) bool { return f.Editable })
		if l == languageAda {
			if err := b.planAda(some, own, slices.Concat(public, glue)); err != nil {
				return err
			}
			continue
		}
		for _, f := range slices.Concat(public, glue) {
			b.files[f.Path] = f.Content
		}
		b.planGlue(l, some, glue)
	}
	if err := b.planExternalsInC(project, units); err != nil {
		return err
	}
	for _, unit := range units {
		// C files may help a module in any language.
		for _, file := range under(own, unit.Folder()+"/src") {
			if languageC.compiles(file) {
				b.jobs = append(b.jobs, job{language: languageC, file: file, folders: searchPath(unit)})
			} else if languageCPP.compiles(file) && languageOf(unit) == languageCPP {
				b.jobs = append(b.jobs, job{language: languageCPP, file: file, folders: searchPath(unit)})
			}
		}
	}
	b.files["table/table.c"] = table(units)
	for _, file := range []string{"runtime/channel.c", "runtime/mailbox.c", "runtime/main.c", "table/table.c"} {
		b.jobs = append(b.jobs, job{language: languageC, file: file, folders: []string{runtimeFolder}})
	}
	b.keyJobs()
	return nil
}

// planExternalsInC serves the links that declare C in components with no C module (Part 9 13).
func (b *builder) planExternalsInC(project *model.Project, units []source.Unit) error {
	drivers := slices.DeleteFunc(slices.Clone(units), func(u source.Unit) bool {
		return !cfamily.C.DeclaresExternals(u.Component) ||
			slices.ContainsFunc(units, func(other source.Unit) bool { return other.Component == u.Component && languageOf(other) == languageC })
	})
	if len(drivers) == 0 {
		return nil
	}
	public, err := cfamily.Generate(project, cfamily.C)
	if err != nil {
		return err
	}
	glue := cfamily.ExternalGlue(project, cfamily.C, drivers)
	for _, f := range slices.Concat(public, glue) {
		if !f.Editable {
			b.files[f.Path] = f.Content
		}
	}
	b.planGlue(languageC, drivers, glue)
	return nil
}

// planGlue gives each file of glue the search paths of the units whose headers it includes,
// so that a change to one module leaves the others' glue in the cache.
func (b *builder) planGlue(l *language, units []source.Unit, glue []source.File) {
	for _, f := range glue {
		folders, included := []string{runtimeFolder, source.TypesFolder}, map[string]bool{}
		for _, match := range includeLine.FindAllSubmatch(f.Content, -1) {
			included[string(match[1])] = true
		}
		for _, unit := range units {
			if included[unit.Module.Name] {
				folders = append(folders, searchPath(unit)...)
			} else if included[unit.Component.Name+"_External_Interface"] {
				folders = append(folders, unit.ComponentFolder()+"/inc-gen")
			}
		}
		b.jobs = append(b.jobs, job{language: l, file: f.Path, folders: folders})
	}
}

// keyJobs names each object for its compiler, its flags and all the files that it could include.
func (b *builder) keyJobs() {
	paths, keys := b.files.paths(), map[string]string{}
	folderKey := func(folder string) string {
		if _, known := keys[folder]; !known {
			files := tree{}
			for _, file := range under(paths, folder) {
				files[file] = b.files[file]
			}
			if keys[folder] = ""; len(files) > 0 {
				keys[folder] = files.key()
			}
		}
		return keys[folder]
	}
	for i := range b.jobs {
		j := &b.jobs[i]
		parts, seen := []string{b.versions[j.language.tool], string(b.files[j.file])}, map[string]bool{}
		j.args = slices.Concat(commonFlags, j.language.compilerFlags)
		for _, folder := range j.folders {
			if key := folderKey(folder); key != "" && !seen[folder] {
				parts, j.args, seen[folder] = append(parts, key), append(j.args, "-I"+folder), true
			}
		}
		j.args = slices.Concat(j.args, b.CFlags, []string{"-x", strings.ToLower(j.language.name), "-c", j.file})
		j.key = keyOf(append(parts, j.args...)...)
	}
}

func (b *builder) programKey() string {
	parts := []string{b.versions[languageAda.tool], b.ada.key(), keyOf(languageAda.compilerFlags...)}
	for _, j := range b.jobs {
		parts = append(parts, j.key)
	}
	return keyOf(parts...)
}

// under gives those of some sorted paths that lie in a folder.
func under(paths []string, folder string) []string {
	from, _ := slices.BinarySearch(paths, folder+"/")
	to, _ := slices.BinarySearch(paths, folder+string('/'+1))
	return paths[from:to]
}

// table writes the part of the runtime that knows the modules.
func table(units []source.Unit) []byte {
	var declarations, entries strings.Builder
	elaborate := "void ecoart_elaborate(void) {}"
	for _, unit := range units {
		fmt.Fprintf(&declarations, "void ecoart_serve_%s(ecoart_channel *);\n", unit.Module.Name)
		fmt.Fprintf(&entries, "  ecoart_serve_%s,\n", unit.Module.Name)
		if languageOf(unit) == languageAda {
			elaborate = "void adainit(void);\nvoid ecoart_elaborate(void) { adainit(); }"
		}
	}
	return fmt.Appendf(nil, `#include "private.h"
%svoid (*const ecoart_modules[])(ecoart_channel *) = {
%s};
const uint32_t ecoart_module_count = %d;
%s
`, &declarations, &entries, len(units), elaborate)
}

// generate gives a language's public files, and the glue for some units.
func generate(project *model.Project, l *language, units []source.Unit) (public, glue []source.File, err error) {
	if l == languageAda {
		if public, err = ada.Generate(project); err != nil {
			return nil, nil, err
		}
		return public, ada.Glue(project, units), nil
	}
	dialect := cfamily.C
	if l == languageCPP {
		dialect = cfamily.CPP
	}
	if public, err = cfamily.Generate(project, dialect); err != nil {
		return nil, nil, err
	}
	return public, cfamily.Glue(project, dialect, units), nil
}
