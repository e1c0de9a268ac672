package model

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
)

// walker lists the files under a folder that may be ECOA XML.
type walker struct {
	source *source
	skip   []string // folders
	failed func(folder string, err error)
	enter  func(folder string) bool // if set, says whether to look in a folder
	links  []fs.FileInfo            // the linked folders already entered
	files  []string
}

func (w *walker) walk(folder string, depth int) {
	if w.enter != nil && !w.enter(folder) {
		return
	}
	entries, err := fs.ReadDir(w.source.FS, folder)
	if err != nil && w.failed != nil {
		w.failed(folder, err)
	}
	for _, e := range entries {
		name, lower := path.Join(folder, e.Name()), strings.ToLower(e.Name())
		switch ext := path.Ext(lower); {
		case strings.HasPrefix(lower, "."), strings.HasPrefix(lower, "~$"):
		case !e.IsDir() && (ext == ".xml" || ext == ".composite" || ext == ".componenttype"):
			w.files = append(w.files, name)
		case depth == 0, lower == "pinfo", lower == "__macosx", lower == "6-output", slices.Contains(w.skip, name):
		case e.IsDir(), e.Type()&fs.ModeSymlink != 0 && w.newLinkedFolder(name):
			w.walk(name, depth-1)
		}
	}
}

func (w *walker) newLinkedFolder(name string) bool {
	info, err := fs.Stat(w.source.FS, name)
	if err != nil || !info.IsDir() || slices.ContainsFunc(w.links, func(seen fs.FileInfo) bool { return os.SameFile(seen, info) }) {
		return false
	}
	w.links = append(w.links, info)
	return true
}

// maxFolderDepth bounds a search, which symbolic links could make endless.
const maxFolderDepth = 8
