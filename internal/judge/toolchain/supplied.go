package toolchain

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// The kit's files are known by how they open, which holds for every layout and release, and for a toolset's copies.
var (
	probeOpening = regexp.MustCompile(`\A\W*(The (module interface of the |contexts of the )?probe \w|A probe module|The state of a probe module|` +
		`What a probe keeps|The interpreter (behind|itself)|Journal entries, instructions)`)
	skeletonOpening = regexp.MustCompile(`\A.*\n\W*This file is yours(: ecoaconf does not overwrite it| to edit: it is never overwritten)\.`)
)

// markSupplied finds the files that came with the kit, and puts them after the toolset's of the same name.
// Our skeletons are the kit's where they lie among probes; elsewhere our generator is the toolset.
func (t *Tree) markSupplied() error {
	t.supplied = map[string]bool{}
	var skeletons []string
	for _, paths := range t.paths {
		for _, path := range paths {
			switch start, err := opening(path); {
			case err != nil:
				return err
			case probeOpening.Match(start):
				t.supplied[path] = true
			case skeletonOpening.Match(start):
				skeletons = append(skeletons, path)
			}
		}
	}
	if len(t.supplied) == 0 {
		return nil
	}
	for _, path := range skeletons {
		t.supplied[path] = true
	}
	for key, paths := range t.paths {
		t.paths[key] = lastWhere(paths, func(path string) bool { return t.supplied[path] })
	}
	hiding := map[string]bool{}
	for _, path := range t.keptAside(true) {
		hiding[filepath.Dir(path)] = true
	}
	t.folders = lastWhere(t.folders, func(folder string) bool { return hiding[folder] })
	return nil
}

func opening(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, 512))
}

// lastWhere moves some paths to the end, and otherwise keeps the order.
func lastWhere(paths []string, last func(string) bool) []string {
	return append(slices.DeleteFunc(slices.Clone(paths), last), slices.DeleteFunc(paths, func(path string) bool { return !last(path) })...)
}

// keptAside gives the kit's files for which the toolset wrote one of the same name, or those for which it did not.
func (t *Tree) keptAside(replaced bool) (list []string) {
	for _, paths := range t.paths {
		for _, path := range paths {
			if t.supplied[path] && t.supplied[paths[0]] != replaced {
				list = append(list, path)
			}
		}
	}
	slices.Sort(list)
	return list
}

// Supplied reports whether the only files of that name are the kit's own.
func (t *Tree) Supplied(name string) bool {
	paths := t.paths[t.Key(name)]
	return len(paths) > 0 && t.supplied[paths[0]]
}

// Notes says which of the kit's files were set aside.
func (t *Tree) Notes() (notes []string) {
	note := func(paths []string, fate string) {
		if len(paths) > 0 {
			notes = append(notes, fmt.Sprintf("%d of the kit's own files, from %s to %s, %s", len(paths), t.relative(paths[0]), t.relative(paths[len(paths)-1]), fate))
		}
	}
	note(t.keptAside(true), "were set aside for the toolset's of the same names")
	note(t.keptAside(false), "were not judged, and served only where the toolset's files need them")
	return notes
}
