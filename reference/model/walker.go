package model

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
)

// walker lists the files under a folder that may be ECOA XML.
type walker struct {
	source *source
	flat   bool     // does not look in subfolders
	skip   []string // folders
	failed func(folder string, err error)
	enter  func(folder string) bool // if set, says whether to look in a folder
	links  []fs.FileInfo            // the linked folders already entered
	files  []string
}

func (w *walker) walk(folder string) {
	if w.enter != nil && !w.enter(folder) {
		return
	}
	var entries []fs.DirEntry
	err := errTooDeep
	if strings.Count(folder, "/") < maxFolderDepth {
		entries, err = fs.ReadDir(w.source.FS, folder)
	}
	if err != nil && w.failed != nil {
		w.failed(folder, err)
	}
	for _, e := range entries {
		name, lower := path.Join(folder, e.Name()), strings.ToLower(e.Name())
		switch ext := path.Ext(lower); {
		case strings.HasPrefix(lower, "."), strings.HasPrefix(lower, "~$"):
		case !e.IsDir() && (ext == ".xml" || ext == ".composite" || ext == ".componenttype"):
			w.files = append(w.files, name)
		case w.flat, lower == "pinfo", lower == "__macosx", lower == "6-output", slices.Contains(w.skip, name):
		case e.IsDir(), e.Type()&fs.ModeSymlink != 0 && w.newLinkedFolder(name):
			w.walk(name)
		}
	}
}

func (w *walker) newLinkedFolder(name string) bool {
	info, err := fs.Stat(w.source.FS, name)
	if err != nil || !info.IsDir() || slices.ContainsFunc(w.links, func(seen fs.FileInfo) bool { return os.SameFile(seen, info) }) {
		return false
	}
	// A link to a folder above it would list every file a second time.
	for above := name; above != path.Dir(above); {
		above = path.Dir(above)
		if other, err := fs.Stat(w.source.FS, above); err == nil && os.SameFile(other, info) {
			return false
		}
	}
	w.links = append(w.links, info)
	return true
}

// maxFolderDepth bounds a search, which symbolic links could make endless.
const maxFolderDepth = 64

var errTooDeep = fmt.Errorf("it is more than %d folders deep", maxFolderDepth)
