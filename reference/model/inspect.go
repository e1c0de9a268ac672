package model

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// Inspection is all that is wrong or suspect in some files, whether a deployment uses them or not.
type Inspection struct {
	Project     *Project     // nil unless the files are one project that can be run
	Diagnostics []Diagnostic // errors and warnings, by file and line
	Files       []File       // by name
	// Alone counts the files for which no project was found, so that names in other files were taken on trust.
	Alone int
	// Elsewhere counts the errors in the rest of a project of which only a part was asked for.
	Elsewhere int
}

// File is an XML file that was read.
type File struct {
	Name string // as positions give it
	Data []byte
	// Recognised says that it is well formed, and of a kind of metamodel 1.13.1.
	Recognised bool
}

// InspectFS inspects the project at the root of fsys. Positions start with name.
func InspectFS(fsys fs.FS, name string) *Inspection {
	return newLoader(&source{FS: fsys, name: name}, Options{}).inspect("")
}

// Inspect inspects projects, folders and single files. A part of a project is judged with
// the rest of it in view. The error is about a path that cannot be read or holds no ECOA file.
func Inspect(paths []string, opts Options) (*Inspection, error) {
	in := inspector{opts: opts, projects: map[string]*Inspection{}, around: map[string][]string{}, asked: map[string]bool{}, loose: map[string][]string{}}
	for _, name := range paths {
		if err := in.add(nativePath(name)); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return in.gather(), nil
}

// only keeps what is about some of the files, which are given by absolute path.
func (i *Inspection) only(files map[string]bool) *Inspection {
	part := &Inspection{Files: slices.DeleteFunc(slices.Clone(i.Files), func(f File) bool { return !files[absolute(f.Name)] })}
	for _, d := range i.Diagnostics {
		if files[absolute(d.Pos.File)] {
			part.Diagnostics = append(part.Diagnostics, d)
		} else if d.Severity == SeverityError {
			part.Elsewhere++
		}
	}
	return part
}

func (i *Inspection) add(more *Inspection) {
	i.Diagnostics, i.Files = append(i.Diagnostics, more.Diagnostics...), append(i.Files, more.Files...)
	i.Alone += more.Alone
	i.Elsewhere += more.Elsewhere
}

// tidy sorts, and drops what projects that share files have both said.
func (i *Inspection) tidy() *Inspection {
	slices.SortFunc(i.Diagnostics, Diagnostic.Compare)
	slices.SortStableFunc(i.Files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	i.Diagnostics = slices.Compact(i.Diagnostics)
	i.Files = slices.CompactFunc(i.Files, func(a, b File) bool { return a.Name == b.Name })
	return i
}

// inspect loads a project, and then looks at the files that the load had no use for.
func (l *loader) inspect(projectFile string) *Inspection {
	found := &Inspection{}
	found.Project, _ = l.load(projectFile).result()
	if l.resolved {
		l.allowUnintegrated()
		var strangers []string
		w := walker{source: l.source, skip: l.output}
		w.enter = func(folder string) bool { return folder == "." || !l.source.holdsProject(folder) }
		w.walk(".")
		for _, file := range w.files {
			if l.read[file] != nil || l.read[absolute(l.source.display(file))] != nil {
				continue
			}
			switch kind := l.source.sniff(file); {
			case kind == binaryFile && (projectFile == "" || l.besideImplementation(file)):
				l.include(l.newDocument(file, kind))
			case kind != otherFile && projectFile == "":
				strangers = append(strangers, file)
			}
		}
		l.checkUnused()
		for _, file := range strangers {
			found.add(inspectAlone(l.source, []string{file}))
		}
	}
	found.add(l.findings())
	return found.tidy()
}

func (s *source) holdsProject(folder string) bool {
	info, err := fs.Stat(s.FS, path.Join(folder, "5-Integration"))
	return err == nil && info.IsDir()
}

func (l *loader) besideImplementation(file string) bool {
	return slices.ContainsFunc(l.documents[implementationFile], func(d *document) bool { return path.Dir(d.path) == path.Dir(file) })
}

func (l *loader) findings() *Inspection {
	found := &Inspection{Diagnostics: l.sorted(SeverityError, SeverityWarning)}
	for _, d := range l.read {
		recognised := d.root.exists() && d.kind != otherFile && d.root.Name == formats[d.kind].root && !laterMetamodel.MatchString(d.root.Space)
		found.Files = append(found.Files, File{d.display, d.data, recognised})
	}
	return found
}
