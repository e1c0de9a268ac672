package kit

import (
	"fmt"
	"path"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// Layout says where a module's files are.
type Layout string

// The layouts. With none, a portable kit is flat and any other is nested.
const (
	Nested Layout = "nested" // in src and inc, within the module's folder
	Flat   Layout = "flat"   // directly in the module's folder
)

func (l Layout) check() error {
	if l != "" && l != Nested && l != Flat {
		return fmt.Errorf("--layout: unknown layout %q; use %s or %s", l, Nested, Flat)
	}
	return nil
}

func (o Options) flat() bool { return o.Layout == Flat || o.Layout == "" && o.Portable }

// arrange moves and renames the modules' files as the options ask.
func (o Options) arrange(project *model.Project, files []binding.File) {
	folders, names := map[string]bool{}, map[string]string{}
	for _, u := range source.Units(project) {
		folders[u.Folder()] = o.flat()
		// Some toolsets name Ada files in the case of their packages. Under GNAT's lower-case names
		// ours would stand beside their skeletons, not in their place.
		if o.Portable && o.Language == binding.Ada {
			names[ada.BodyPath(u)] = u.Module.Name + ".adb"
			names[ada.UserContextPath(u)] = ada.UserContextPackage(u) + ".ads"
		}
	}
	for i, f := range files {
		folder, name := path.Dir(f.Path), path.Base(f.Path)
		if kept, ok := names[f.Path]; ok {
			name = kept
		}
		if folders[path.Dir(folder)] {
			folder = path.Dir(folder)
		}
		files[i].Path = path.Join(folder, name)
	}
}
