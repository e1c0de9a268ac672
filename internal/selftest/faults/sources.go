package faults

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/text/origin"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// generated holds the texts of generated sources, by the files' names without their folders.
type generated map[string]string

// edit changes generated sources, as a toolset with a bug or another style would have written them.
type edit func(files generated) error

// seedSources registers mutants of what a generator writes for the built-in project.
func seedSources(language string, generate func(*model.Project) ([]source.File, error), list ...Mutant) bool {
	return seedSourcesOf("the probes", builtin.Project, language, generate, list...)
}

// seedSourcesOf is seedSources for another project, which has a name of its own.
func seedSourcesOf(name string, load func() (*model.Project, error), language string, generate func(*model.Project) ([]source.File, error), list ...Mutant) bool {
	project := sync.OnceValues(load)
	original := sync.OnceValues(func() (generated, error) {
		p, err := project()
		if err != nil {
			return nil, err
		}
		files, err := generate(p)
		texts := generated{}
		for _, f := range files {
			texts[path.Base(f.Path)] = string(f.Content)
		}
		return texts, err
	})
	for _, m := range list {
		m.Language, m.project, m.generate = language, project, original
		m.Original = fmt.Sprintf("the %s sources of %s", language, name)
		mutants = append(mutants, m)
	}
	return true
}

// miswritten makes a seeded fault in generated sources that breaks requirements, separated by spaces.
func miswritten(breaks, name string, edits ...edit) Mutant {
	return Mutant{Name: name, Breaks: strings.Fields(breaks), At: origin.OfDeclaration(), edits: edits}
}

// restyled makes a legal variant of generated sources.
func restyled(name string, edits ...edit) Mutant { return miswritten("", name, edits...) }

// replacing replaces each match of a regular expression in the files whose names match a glob.
// ${1} stands for a group. It is an error if nothing changes.
func replacing(glob, pattern, replacement string) edit {
	return func(files generated) error {
		expression, err := regexp.Compile(pattern)
		if err != nil {
			return err
		}
		changed := false
		for name, text := range files {
			if matches, _ := path.Match(glob, name); matches {
				files[name] = expression.ReplaceAllString(text, replacement)
				changed = changed || files[name] != text
			}
		}
		if !changed {
			return fmt.Errorf("nothing in %s matches %s", glob, pattern)
		}
		return nil
	}
}

// removing leaves out the files whose names match a glob.
func removing(glob string) edit {
	return func(files generated) error {
		before := len(files)
		maps.DeleteFunc(files, func(name, _ string) bool {
			matches, _ := path.Match(glob, name)
			return matches
		})
		if len(files) == before {
			return fmt.Errorf("no file matches %s", glob)
		}
		return nil
	}
}

func (m Mutant) runOnSources(ctx context.Context, o specs.Options) (*specs.Results, error) {
	files, err := m.generate()
	if err != nil {
		return nil, err
	}
	files = maps.Clone(files)
	for _, change := range m.edits {
		if err := change(files); err != nil {
			return nil, err
		}
	}
	dir, err := os.MkdirTemp("", "ecoaconf-fault-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			return nil, err
		}
	}
	project, err := m.project()
	if err != nil {
		return nil, err
	}
	return specs.Run(ctx, target.OfSources("a generator that "+m.Name, project, target.Sources{Dir: dir, Language: m.Language}), o)
}
