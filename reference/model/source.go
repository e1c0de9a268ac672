package model

import (
	"errors"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"

	"ecoaconf/internal/text/xmltree"
)

// diskFS is a folder on disk. Unlike os.DirFS it follows "..", as ECOAProject files need.
type diskFS string

func (d diskFS) path(name string) string {
	if name = filepath.FromSlash(name); filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(string(d), name)
}

func (d diskFS) Open(name string) (fs.File, error) { return os.Open(d.path(name)) }

// Stat does not open the file, which would block on a pipe.
func (d diskFS) Stat(name string) (fs.FileInfo, error) { return os.Stat(d.path(name)) }

// source is where a project's files come from. Paths in it use "/".
type source struct {
	fs.FS
	name   string
	folded map[string]map[string]string // by folder, then by name in lower case
}

func onDisk(folder string) *source { return &source{FS: diskFS(absolute(folder)), name: folder} }

func absolute(name string) string {
	if abs, err := filepath.Abs(name); err == nil {
		return abs
	}
	return name
}

// title is the name of the project's folder.
func (s *source) title() string {
	if folder, ok := s.FS.(diskFS); ok {
		return filepath.Base(string(folder))
	}
	return filepath.Base(s.name)
}

// whyAbsent explains why a path that the user gave cannot be opened.
func whyAbsent(name string, err error) string {
	if found, ok := (&source{FS: diskFS(".")}).anyCase(path.Clean(filepath.ToSlash(name))); ok && errors.Is(err, fs.ErrNotExist) {
		return "the path is in the wrong letter case; on disk it is " + filepath.FromSlash(found)
	}
	return cause(err)
}

// checkCase warns of a path that leads to its file only in another letter case.
// A folder that many paths get wrong in the same way is reported once.
func (l *loader) checkCase(at Pos, written, found string) {
	wrote, is := strings.Split(path.Clean(slashed(written)), "/"), strings.Split(found, "/")
	for i := min(len(wrote), len(is)); i > 0; i-- {
		w, f := wrote[len(wrote)-i], is[len(is)-i]
		key := path.Join(is[:len(is)-i+1]...)
		if w != f && strings.EqualFold(w, f) && !l.miscased[key] {
			l.miscased[key] = true
			l.warnf(at, "path-case", "%q is in the wrong letter case: on disk it is %q, and many systems tell the two apart", w, f)
			return
		}
	}
}

// display gives a path as the user would type it.
func (s *source) display(name string) string { return diskFS(s.name).path(name) }

// nativePath accepts backslashes in a path that the user gave.
func nativePath(name string) string {
	if _, err := os.Stat(name); err != nil {
		return filepath.FromSlash(slashed(name))
	}
	return name
}

func slashed(name string) string { return strings.ReplaceAll(name, `\`, "/") }

// cause is an error without the path, which a position gives.
func cause(err error) string {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err.Error()
	}
	return err.Error()
}

// readFile reads a regular file, or only its first bytes when head is not 0.
func (s *source) readFile(name string, head int64) ([]byte, error) {
	info, err := fs.Stat(s.FS, name)
	if err != nil {
		return nil, err
	}
	size := info.Size()
	switch {
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case head > 0:
		size = min(size, head)
	case size > xmltree.MaxSize:
		return nil, errors.New(xmltree.TooLarge().Cause)
	}
	f, err := s.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	data := make([]byte, size)
	_, err = io.ReadFull(f, data)
	return data, err
}

// locate finds the file that a URI or a Windows path names, relative to a folder and in any case.
// Where there is none, it gives the path that the file would have.
func (s *source) locate(folder, ref string) (string, bool) {
	ref = strings.TrimPrefix(strings.TrimPrefix(slashed(ref), "file://"), "file:")
	if filepath.IsAbs(ref) {
		folder = ""
	}
	name := path.Join(folder, ref)
	if found, ok := s.anyCase(name); ok {
		return found, true
	}
	if plain, err := url.PathUnescape(ref); err == nil && plain != ref {
		if found, ok := s.anyCase(path.Join(folder, plain)); ok {
			return found, true
		}
	}
	return name, false
}

func (s *source) anyCase(name string) (string, bool) {
	const longestPath = 4096
	if _, err := fs.Stat(s.FS, name); err == nil {
		return name, true
	}
	if path.Dir(name) == name || len(name) > longestPath {
		return name, false
	}
	folder, ok := s.anyCase(path.Dir(name))
	if !ok {
		return name, false
	}
	if s.folded[folder] == nil {
		if s.folded == nil {
			s.folded = map[string]map[string]string{}
		}
		s.folded[folder] = map[string]string{}
		entries, _ := fs.ReadDir(s.FS, folder) // what cannot be listed is not found
		for _, e := range entries {
			s.folded[folder][strings.ToLower(e.Name())] = e.Name()
		}
	}
	base, ok := s.folded[folder][strings.ToLower(path.Base(name))]
	return path.Join(folder, base), ok
}
