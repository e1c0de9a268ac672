package native

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// Options says how to build.
type Options struct {
	// Sources is the project's root, with the modules' code. It is the project's Files when nil.
	Sources fs.FS
	// CFlags are further flags for gcc and g++, after those in $ECOACONF_CFLAGS.
	CFlags []string
	// Sanitize turns on the address and undefined-behaviour sanitizers, as $ECOACONF_SANITIZE=1 does.
	Sanitize bool
	// Cache is the folder of objects and programs; by default ecoaconf/native in the user's cache.
	Cache string
	// Progress gets progress and the compilers' warnings, if it is set.
	Progress io.Writer
}

// Program is an executable that can run any protection domain of a platform.
type Program struct {
	Path string
	// Units are its module implementations, in the order of its table.
	Units []source.Unit
	// Compiled counts the files that the cache lacked.
	Compiled int
}

// Build compiles the modules that have sources and that a deployment puts on the platform.
// With none it gives a nil Program, and needs no compiler. It writes only to the cache.
func Build(ctx context.Context, project *model.Project, platform string, o Options) (*Program, error) {
	if o.Sources == nil {
		o.Sources = project.Files
	}
	b := &builder{Options: o, files: tree{}, versions: map[string]string{}}
	units, err := b.findUnits(project, platform)
	if err != nil || len(units) == 0 {
		return nil, err
	}
	if err := b.prepare(ctx, units); err != nil {
		return nil, err
	}
	if err := b.plan(project, units); err != nil {
		return nil, err
	}
	program := &Program{Path: filepath.Join(b.Cache, "programs", b.programKey()), Units: units}
	if !reuse(program.Path) {
		if err := b.make(ctx, program); err != nil {
			return nil, err
		}
	}
	return program, nil
}

// builder holds one build: all its files in memory, and what to do with them.
type builder struct {
	Options
	files    tree
	versions map[string]string // by tool
	jobs     []job
	ada      tree // by GNAT's file name
	adaPaths map[string]string
	work     string
}

func (b *builder) prepare(ctx context.Context, units []source.Unit) error {
	if err := supported(); err != nil {
		return err
	}
	if b.Progress == nil {
		b.Progress = io.Discard
	}
	b.CFlags = append(strings.Fields(os.Getenv("ECOACONF_CFLAGS")), b.CFlags...)
	if value := os.Getenv("ECOACONF_SANITIZE"); b.Sanitize || value != "" && value != "0" {
		b.CFlags = slices.Concat(sanitizerFlags, b.CFlags)
	}
	var err error
	if b.Cache == "" {
		if b.Cache, err = os.UserCacheDir(); err != nil {
			return fmt.Errorf("no folder to build native modules in: %w", err)
		}
		b.Cache = filepath.Join(b.Cache, "ecoaconf", "native")
	}
	if b.Cache, err = filepath.Abs(b.Cache); err != nil {
		return err
	}
	for _, unit := range units {
		for _, l := range []*language{languageOf(unit), languageC} { // the runtime is in C
			if err := b.findCompiler(ctx, l, unit); err != nil {
				return err
			}
		}
	}
	return nil
}

func (b *builder) make(ctx context.Context, program *Program) error {
	for _, folder := range []string{"programs", "objects", "work"} {
		if err := os.MkdirAll(filepath.Join(b.Cache, folder), 0o700); err != nil {
			return fmt.Errorf("cannot make the cache for native modules: %w", err)
		}
	}
	// The lock only spares a second run the same work: files enter the cache whole, by renaming.
	held, err := hold(ctx, program.Path+".lock")
	if err != nil {
		return err
	}
	defer held.Close()
	defer func() { _ = os.Remove(held.Name()) }()
	if reuse(program.Path) {
		return nil
	}
	trim(b.Cache)
	start := time.Now()
	fmt.Fprintf(b.Progress, "building native modules (%d)\n", len(program.Units))
	if b.work, err = os.MkdirTemp(filepath.Join(b.Cache, "work"), ""); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.work) }()
	if err := b.files.write(b.work); err != nil {
		return err
	}
	objects, compiled, err := b.compile(ctx)
	if err != nil {
		return err
	}
	program.Compiled = compiled
	if err := b.link(ctx, objects, program); err != nil {
		return err
	}
	fmt.Fprintf(b.Progress, "built native modules in %v (files compiled: %d)\n", time.Since(start).Round(100*time.Millisecond), program.Compiled)
	return nil
}
