package native

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"syscall"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const maxSourceSize = 64 << 20

// findUnits gives the native module implementations of a platform, and reads their files.
func (b *builder) findUnits(project *model.Project, platform string) ([]source.Unit, error) {
	deployed := map[*model.ModuleImplementation]bool{}
	for _, d := range project.Deployments {
		for m, placement := range d.Placements {
			if placement.Domain.Node.Platform.Name == platform {
				deployed[m.Instance.Implementation] = true
			}
		}
	}
	var units []source.Unit
	for _, unit := range source.Units(project) {
		l := languageOf(unit)
		if !deployed[unit.Module] || l == nil || b.Sources == nil {
			continue
		}
		own := tree{}
		if err := own.readCode(b.Sources, unit); err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(own.paths(), l.compiles) {
			continue
		}
		if i := slices.IndexFunc(units, func(u source.Unit) bool { return u.Module.Name == unit.Module.Name }); i >= 0 {
			return nil, fmt.Errorf("%v: %s also has native code for a module implementation %s; on one platform their names must differ",
				unit.Module.Pos, units[i].Component.Name, unit.Module.Name)
		}
		for _, folder := range []string{unit.Folder() + "/inc", unit.ComponentFolder() + "/inc", sharedFolder} {
			if err := own.read(b.Sources, folder); err != nil {
				return nil, err
			}
		}
		maps.Copy(b.files, own)
		units = append(units, unit)
	}
	return units, nil
}

// sharedFolder may hold a user's headers for all modules.
const sharedFolder = "0-Types/inc"

// searchPath lists the folders in which a unit finds what it includes. Fresh interfaces come first.
func searchPath(unit source.Unit) []string {
	own, component := unit.Folder(), unit.ComponentFolder()
	return []string{source.TypesFolder, component + "/inc-gen", own + "/inc-gen", own + "/inc", own + "/src", component + "/inc", sharedFolder}
}

// readCode adds a module's folder src. Where that is empty, the layout is flat: the files that lie directly
// in the module's folder are taken as if they were in src.
func (t tree) readCode(from fs.FS, unit source.Unit) error {
	if err := t.read(from, unit.Folder()+"/src"); err != nil || len(t) > 0 {
		return err
	}
	flat := tree{}
	err := flat.add(from, unit.Folder(), false)
	for name, content := range flat {
		t[unit.Folder()+"/src/"+path.Base(name)] = content
	}
	return err
}

// read adds the files under a folder, if it exists, but for hidden ones.
func (t tree) read(from fs.FS, folder string) error { return t.add(from, folder, true) }

// add is read, which unless deep leaves out the folders within.
func (t tree) add(from fs.FS, folder string, deep bool) error {
	entries, err := fs.ReadDir(from, folder)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil
	} else if err != nil {
		return fmt.Errorf("cannot read a module's sources: %w", err)
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		name := path.Join(folder, entry.Name())
		info, err := fs.Stat(from, name)
		switch {
		case err != nil:
		case info.IsDir() && deep:
			if err := t.read(from, name); err != nil {
				return err
			}
		case info.Size() > maxSourceSize:
			err = fmt.Errorf("%s is larger than 64 MiB", name)
		case info.Mode().IsRegular():
			t[name], err = fs.ReadFile(from, name)
		}
		if err != nil {
			return fmt.Errorf("cannot read a module's sources: %w", err)
		}
	}
	return nil
}
