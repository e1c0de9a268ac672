// Package kit writes the probe project as a vendor gets it.
package kit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/netip"
	"os"
	"path"
	"path/filepath"

	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// The kit's own files, beside the project's folders.
const (
	Guide        = "README.md"
	FeatureTable = "FEATURES.md"
	TargetFile   = "target.yaml"
)

// Options shapes a kit.
type Options struct {
	Language binding.Language
	// Only names the features to hold. The rest are left to other kits, whereas those of Without are lacked.
	Only, Without []string
	Portable      bool
	// MaxModules, unless 0, divides the kit into slices with at most so many module instances on Target.
	MaxModules int
	Layout     Layout
	Addresses  map[string]netip.AddrPort
}

// Kit is what was written.
type Kit struct {
	Without []string // the features that it lacks
	Files   int
	// Parts are the slices, or else the kit itself.
	Parts []Part
}

// Part is a project that is built and run alone.
type Part struct {
	Folder   string // within the kit's; empty unless it is a slice
	Features []string
	Footprint

	slice *results.Slice
}

// Write writes a kit into a folder that is new or empty. When it fails, it leaves nothing there.
func Write(dir string, o Options) (*Kit, error) { return WriteContext(context.Background(), dir, o) }

// WriteContext is Write, which gives up when the context ends.
func WriteContext(ctx context.Context, dir string, o Options) (*Kit, error) {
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
	made := &Kit{Without: without}
	if made.Parts, err = o.parts(ctx, without); err != nil {
		return nil, err
	}
	var files []binding.File
	for i := range made.Parts {
		part := &made.Parts[i]
		own, err := contents(o, without, part)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		for _, f := range own {
			f.Path = path.Join(part.Folder, f.Path)
			files = append(files, f)
		}
	}
	if o.MaxModules > 0 {
		guide, err := slicesGuide(o, made)
		if err != nil {
			return nil, err
		}
		files = append(files, guide)
	}
	if err := Put(dir, files); err != nil {
		return nil, fmt.Errorf("cannot write the kit: %w", err)
	}
	made.Files = len(files)
	return made, nil
}

func (o Options) leftOut() (featureSet, error) {
	if err := o.Language.Check(); err != nil {
		return nil, fmt.Errorf("--lang: %w", err)
	}
	if err := o.Layout.check(); err != nil {
		return nil, err
	}
	if err := targetfile.CheckFeatures(o.Without); err != nil {
		return nil, fmt.Errorf("--without: %w", err)
	}
	if err := targetfile.CheckFeatures(o.Only); err != nil {
		return nil, fmt.Errorf("--only: %w", err)
	}
	without := featureSet(o.Without).withParts().with(allFeatures().less(o.portable()))
	if len(o.chosen().less(without)) == 0 {
		return nil, errors.New("every feature is left out, so there is nothing to build")
	}
	return without, nil
}

// contents gives the files of a part, and measures it.
func contents(o Options, without []string, part *Part) ([]binding.File, error) {
	xml, err := probes.Files(probes.Options{Language: o.Language.Name(), Without: allFeatures().less(part.Features), Addresses: o.Addresses})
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
	o.arrange(project, files)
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
	if part.slice != nil {
		file, err := sliceFile(*part.slice)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	part.Footprint = measure(project)
	pages, err := pages(project, o, without, part)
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
