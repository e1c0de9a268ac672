package model

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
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

// inspector sorts paths into projects and loose files.
type inspector struct {
	opts     Options
	projects map[string]*Inspection // by absolute path
	owners   map[*Inspection]map[string]bool
	around   map[string][]string // the projects in each folder
	whole    []*Inspection
	partly   []*Inspection
	asked    map[string]bool     // the files of those, by absolute path
	loose    map[string][]string // by folder
}

func (in *inspector) add(name string) error {
	info, err := os.Stat(name)
	switch {
	case err != nil:
		return fmt.Errorf("cannot be read: %s", whyAbsent(name, err))
	case info.IsDir():
		return in.addFolder(name)
	}
	src, file := onDisk(filepath.Dir(name)), filepath.Base(name)
	if _, err := src.readFile(file, 1); err != nil {
		return fmt.Errorf("cannot be read: %s", cause(err))
	}
	if src.sniff(file) == projectFile {
		in.whole = append(in.whole, in.project(name))
	} else {
		in.addFile(name)
	}
	return nil
}

func (in *inspector) addFolder(name string) error {
	src := onDisk(name)
	var unreadable error
	w := walker{source: src, failed: func(folder string, err error) {
		unreadable = fmt.Errorf("the folder %s cannot be read: %s", src.display(folder), cause(err))
	}}
	w.enter = func(folder string) bool {
		projects := in.projectsIn(src.display(folder))
		for _, p := range projects {
			in.whole = append(in.whole, in.project(p))
		}
		return len(projects) == 0
	}
	before := len(in.whole)
	w.walk(".", maxFolderDepth)
	files := slices.DeleteFunc(w.files, func(file string) bool { return src.sniff(file) == otherFile })
	for _, file := range files {
		in.addFile(src.display(file))
	}
	if unreadable == nil && len(files) == 0 && len(in.whole) == before {
		return errNoFiles
	}
	return unreadable
}

// projectsIn gives the folder if it is one project, or else the ECOAProject files in it.
func (in *inspector) projectsIn(folder string) []string {
	found, known := in.around[folder]
	if known {
		return found
	}
	l := newLoader(onDisk(folder), Options{})
	files := l.ofKind(l.list(".", 0), projectFile)
	if len(files) == 1 || len(files) == 0 && len(l.layoutFolders()) > 0 {
		found = []string{folder}
	} else {
		for _, file := range files {
			found = append(found, l.source.display(file))
		}
	}
	in.around[folder] = found
	return found
}

func (in *inspector) project(name string) *Inspection {
	key := absolute(name)
	if in.projects[key] == nil {
		folder, file := name, ""
		if info, err := os.Stat(name); err == nil && !info.IsDir() {
			folder, file = filepath.Dir(name), filepath.Base(name)
		}
		found := newLoader(onDisk(folder), in.opts).inspect(file)
		files := map[string]bool{}
		for _, f := range found.Files {
			files[absolute(f.Name)] = true
		}
		if in.owners == nil {
			in.owners = map[*Inspection]map[string]bool{}
		}
		in.projects[key], in.owners[found] = found, files
	}
	return in.projects[key]
}

// addFile looks in the folders above a file for a project that reads it.
func (in *inspector) addFile(name string) {
	key, folder := absolute(name), filepath.Dir(name)
	if in.asked[key] {
		return
	}
	in.asked[key] = true
	for range maxFolderDepth {
		for _, p := range in.projectsIn(folder) {
			if found := in.project(p); in.owners[found][key] {
				in.partly = append(in.partly, found)
				return
			}
		}
		folder = filepath.Join(folder, "..")
	}
	in.loose[filepath.Dir(name)] = append(in.loose[filepath.Dir(name)], filepath.Base(name))
}

func (in *inspector) gather() *Inspection {
	all, done := &Inspection{}, map[*Inspection]bool{}
	for _, found := range in.whole {
		if !done[found] {
			done[found] = true
			all.add(found)
		}
	}
	for _, found := range in.partly {
		if !done[found] {
			done[found] = true
			all.add(found.only(in.asked))
		}
	}
	for _, folder := range slices.Sorted(maps.Keys(in.loose)) {
		all.add(inspectAlone(onDisk(folder), in.loose[folder]))
	}
	if len(done) == 1 && len(in.whole) > 0 && len(in.loose) == 0 {
		all.Project = in.whole[0].Project
	}
	return all.tidy()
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
		w.walk(".", maxFolderDepth+1)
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
