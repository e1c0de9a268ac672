package reference

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"ecoaconf/reference/internal/store"
	"ecoaconf/reference/model"
)

// original is a PINFO file of the project, or the reason why it cannot be had.
type original struct {
	data []byte
	err  error
}

// pinfoOriginals reads each of a project's PINFO files once.
type pinfoOriginals struct {
	files fs.FS
	read  map[string]original
}

func (o pinfoOriginals) get(path string) original {
	file, known := o.read[path]
	if known {
		return file
	}
	if file.err = fs.ErrNotExist; o.files != nil && path != "" {
		file.data, file.err = store.ReadFile(o.files, path, store.MaxSize)
	}
	if file.err != nil {
		file.err = fmt.Errorf("cannot read %q: %w", path, file.err)
	}
	o.read[path] = file
	return file
}

// openPinfo finds the PINFO of a module. The modules of one component instance that name the same
// private file share one copy of it (Part 3 7.10.4).
func openPinfo(s *store.Store, originals pinfoOriginals, m *model.Module) (map[string]*pinfo, error) {
	all := map[string]*pinfo{}
	for _, declared := range m.Instance.Type.Pinfo {
		path := m.PinfoFiles[declared.Name]
		f := &pinfo{Pinfo: declared, original: originals.get(path), copy: new(store.Cell)}
		all[declared.Name] = f
		if declared.Public || path == "" {
			continue
		}
		var err error
		if f.copy, err = s.Cell(store.Pinfo, m.Component.Name, pinfoName(path)); err != nil {
			return nil, err
		}
		if errors.Is(f.original.err, fs.ErrNotExist) && hasWriter(m.Component, path) {
			f.original = original{}
		}
	}
	return all, nil
}

func hasWriter(c *model.Component, path string) bool {
	for _, m := range c.Modules {
		for _, declared := range m.Instance.Type.Pinfo {
			if declared.WriteAccess && strings.EqualFold(m.PinfoFiles[declared.Name], path) {
				return true
			}
		}
	}
	return false
}

// pinfoName gives the path within the Pinfo folder, in which case does not count (Part 3 7.10.2).
func pinfoName(path string) string {
	path = "/" + strings.ToLower(path)
	if _, name, found := strings.Cut(path, "/pinfo/"); found {
		return name
	}
	return path
}
