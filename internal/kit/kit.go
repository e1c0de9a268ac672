// Package kit writes the probe project as a vendor gets it.
package kit

import (
	"errors"
	"fmt"
	"io/fs"
	"net/netip"
	"os"
	"path/filepath"
	"slices"

	"ecoaconf/internal/targetfile"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// The kit's own files, beside the project's folders.
const (
	Guide      = "README.md"
	TargetFile = "target.yaml"
)

// Options shapes a kit.
type Options struct {
	Language  binding.Language
	Without   []string
	Portable  bool
	Addresses map[string]netip.AddrPort
}

// Kit is what was written.
type Kit struct {
	Without []string // the features that it lacks
	Files   int
}

// Write writes a kit into a folder that is new or empty. When it fails, it leaves nothing there.
func Write(dir string, o Options) (*Kit, error) {
	without, err := o.leftOut()
	if err != nil {
		return nil, err
	}
	switch entries, err := os.ReadDir(dir); {
	case len(entries) > 0:
		return nil, fmt.Errorf("%s is not empty: name a new folder for the kit", dir)
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("cannot write the kit: %w", err)
	}
	files, err := contents(o, without)
	if err != nil {
		return nil, err
	}
	if err := Put(dir, files); err != nil {
		return nil, fmt.Errorf("cannot write the kit: %w", err)
	}
	return &Kit{Without: without, Files: len(files)}, nil
}

func (o Options) leftOut() ([]string, error) {
	if err := o.Language.Check(); err != nil {
		return nil, fmt.Errorf("--lang: %w", err)
	}
	if err := targetfile.CheckFeatures(o.Without); err != nil {
		return nil, fmt.Errorf("--without: %w", err)
	}
	var without []string
	all := probes.Features()
	for _, f := range all {
		if slices.Contains(o.Without, f.Name) || o.Portable && unportable(f.Name, o.Language) != "" {
			without = append(without, f.Name)
		}
	}
	if len(without) == len(all) {
		return nil, errors.New("every feature is left out, so there is nothing to build")
	}
	return without, nil
}

func contents(o Options, without []string) ([]binding.File, error) {
	xml, err := probes.Files(probes.Options{Language: o.Language.Name(), Without: without, Addresses: o.Addresses})
	if found, ok := errors.AsType[model.Diagnostics](err); ok && len(o.Addresses) > 0 {
		return nil, fmt.Errorf("--address: %s", found[0].Message) // its file was never written
	} else if err != nil {
		return nil, err
	}
	project, err := model.LoadFS(xml, "probes")
	if err != nil {
		return nil, err
	}
	if err := checkPlatforms(project, o.Addresses); err != nil {
		return nil, err
	}
	files, err := moduleCode(project, o.Language)
	if err != nil {
		return nil, err
	}
	if o.Portable && o.Language == binding.Ada {
		keepCase(project, files)
	}
	err = fs.WalkDir(xml, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(xml, path)
		files = append(files, binding.File{Path: path, Content: content})
		return err
	})
	if err != nil {
		return nil, err
	}
	pages, err := pages(project, o.Language, without)
	return append(files, pages...), err
}

// moduleCode gives the probes, and skeletons for the modules of the suite's platforms, since a
// toolset may insist on building those too. It leaves out the generated interfaces: they are the
// toolset's to write, and ours in their place would earn it a pass on Parts 9 and 10.
func moduleCode(project *model.Project, language binding.Language) ([]binding.File, error) {
	files, err := probes.Sources(project, language)
	if err != nil {
		return nil, err
	}
	generated, err := binding.Generate(project, language)
	if err != nil {
		return nil, err
	}
	probed := map[string]bool{}
	for _, f := range files {
		probed[f.Path] = true
	}
	for _, f := range generated {
		if f.Editable && !probed[f.Path] {
			files = append(files, f)
		}
	}
	return files, nil
}

// Put writes files into a folder that holds none of them, and takes them back if it cannot write all.
// It does not wait for the disk, as binding.Write does for files that it replaces.
func Put(dir string, files []binding.File) (err error) {
	var written []string
	defer func() {
		if err == nil {
			return
		}
		for _, path := range written {
			// Remove takes a folder only once it is empty.
			for path != "." && os.Remove(filepath.Join(dir, path)) == nil {
				path = filepath.Dir(path)
			}
		}
	}()
	for _, f := range files {
		path := filepath.Join(dir, f.Path)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil {
			return err
		}
		written = append(written, f.Path)
		_, err = file.Write(f.Content)
		if err := errors.Join(err, file.Close()); err != nil {
			return err
		}
	}
	return nil
}
