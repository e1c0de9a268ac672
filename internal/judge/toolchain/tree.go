// Package toolchain finds a toolset's generated files, and compiles programs against them.
package toolchain

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
)

const maxFiles = 200_000

// language is what differs between the compilers.
type language struct {
	name     string
	suffixes []string
	tools    []string
}

var languages = map[string]language{
	target.CPP: {"C++", []string{".hpp", ".h", ".hh", ".hxx", ".cpp"}, []string{"g++"}},
	target.Ada: {"Ada", []string{".ads", ".adb"}, []string{"gnatmake"}},
}

// Name gives a language's name in prose.
func Name(lang string) string { return languages[lang].name }

// Missing says why programs in a language cannot be compiled here, or is empty.
func Missing(lang string) string {
	for _, tool := range languages[lang].tools {
		if _, err := exec.LookPath(tool); err != nil {
			return fmt.Sprintf("it takes the %s compiler %s, which is not on the PATH", Name(lang), tool)
		}
	}
	return ""
}

// Tree is the generated sources of one run. It is safe for concurrent use.
type Tree struct {
	Project  *model.Project
	Language string

	ctx      context.Context
	root     string
	paths    map[string][]string // by key
	folders  []string
	supplied map[string]bool // the paths of the kit's own files
	scratch  string
	prepare  func() error
	units    sync.Map // a unit by its name

	mu      sync.Mutex
	results map[request]func() Result
}

// Open lists the sources, and changes nothing among them.
func Open(ctx context.Context, project *model.Project, sources target.Sources) (*Tree, error) {
	if _, known := languages[sources.Language]; !known {
		return nil, fmt.Errorf("the language of the sources is %q: give cpp or ada", sources.Language)
	}
	t := &Tree{Project: project, Language: sources.Language, ctx: ctx, paths: map[string][]string{}, results: map[request]func() Result{}}
	if err := t.list(sources.Dir, maxFiles); err != nil {
		return nil, fmt.Errorf("cannot read the sources: %w", err)
	}
	if len(t.paths) == 0 {
		return nil, fmt.Errorf("there is no %s source file under %s", Name(t.Language), sources.Dir)
	}
	if err := t.markSupplied(); err != nil {
		return nil, fmt.Errorf("cannot read the sources: %w", err)
	}
	t.prepare = sync.OnceValue(t.stage)
	return t, nil
}

func (t *Tree) list(dir string, most int) (err error) {
	if t.root, err = filepath.Abs(dir); err != nil {
		return err
	}
	if t.root, err = filepath.EvalSymlinks(t.root); err != nil {
		return err
	}
	count := 0
	return filepath.WalkDir(t.root, func(path string, entry fs.DirEntry, err error) error {
		count++
		switch {
		case err != nil:
			return err
		case count > most:
			return fmt.Errorf("%s holds more than %d files", dir, most)
		case path == t.root && !entry.IsDir():
			return fmt.Errorf("%s is not a folder", dir)
		case entry.IsDir() && path != t.root && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		}
		key := t.Key(entry.Name())
		if !slices.Contains(languages[t.Language].suffixes, filepath.Ext(key)) {
			return nil
		}
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			t.paths[key] = append(t.paths[key], path)
			if folder := filepath.Dir(path); filepath.Ext(key) != ".cpp" && !slices.Contains(t.folders, folder) {
				t.folders = append(t.folders, folder)
			}
		}
		return nil
	})
}

// childSeparators makes one form of the ways to name the file of an Ada child package.
var childSeparators = strings.NewReplacer("__", "-", ".", "-", "~", "-")

// Key is a file's name as the language compares it.
func (t *Tree) Key(name string) string {
	if t.Language == target.Ada {
		suffix := filepath.Ext(name)
		return strings.ToLower(childSeparators.Replace(strings.TrimSuffix(name, suffix)) + suffix)
	}
	return name
}

// Find gives the path, from the root of the sources, of the first file of that name.
func (t *Tree) Find(name string) (string, bool) {
	paths := t.paths[t.Key(name)]
	if len(paths) == 0 {
		return "", false
	}
	return t.relative(paths[0]), true
}

// Read gives the text of the file that Find finds.
func (t *Tree) Read(name string) (string, error) {
	path, found := t.Find(name)
	if !found {
		return "", fmt.Errorf("%s: %w", name, fs.ErrNotExist)
	}
	text, err := os.ReadFile(filepath.Join(t.root, path))
	return string(text), err
}

func (t *Tree) relative(path string) string {
	return filepath.ToSlash(strings.TrimPrefix(path, t.root+string(filepath.Separator)))
}

// Close removes what the compilers left.
func (t *Tree) Close() {
	if t.scratch != "" {
		_ = os.RemoveAll(t.scratch) // a leftover changes no verdict
	}
}

// stage makes the files visible to the compiler: g++ gets their folders, and GNAT their lower-case names.
func (t *Tree) stage() (err error) {
	if t.scratch, err = os.MkdirTemp("", "ecoaconf-witness-"); err != nil {
		return err
	}
	if t.Language == target.CPP {
		var options strings.Builder
		quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
		for _, folder := range append(t.folders, t.root) {
			fmt.Fprintf(&options, "\"-I%s\"\n", quote.Replace(folder))
		}
		return os.WriteFile(filepath.Join(t.scratch, "includes"), []byte(options.String()), 0o600)
	}
	for name, paths := range t.paths {
		if name[1] == '-' && strings.ContainsAny(name[:1], "agis") {
			name = name[:1] + "~" + name[2:] // GNAT keeps those prefixes for its own library
		}
		staged := filepath.Join(t.scratch, name)
		if os.Symlink(paths[0], staged) == nil {
			continue
		}
		text, err := os.ReadFile(paths[0])
		if err != nil {
			return err
		}
		if err := os.WriteFile(staged, text, 0o600); err != nil {
			return err
		}
	}
	return nil
}
