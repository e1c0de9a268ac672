package model

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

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
	w.walk(".")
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
	files := l.ofKind(l.list(".", true), projectFile)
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

// maxFoldersAbove is how far a file may lie below the project that it is judged with.
const maxFoldersAbove = 8

// addFile looks in the folders above a file for a project that reads it.
func (in *inspector) addFile(name string) {
	key, folder := absolute(name), filepath.Dir(name)
	if in.asked[key] {
		return
	}
	in.asked[key] = true
	for range maxFoldersAbove {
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

var errNoFiles = errors.New("holds no ECOA file")
