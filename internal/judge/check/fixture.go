package check

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing/fstest"

	"go.yaml.in/yaml/v3"

	"ecoaconf/fixtures"
	"ecoaconf/reference/model"
)

// fixture is an example of a rule: edits of the base project, in a valid and an invalid form.
type fixture struct {
	Rule  string `yaml:"rule"`
	Edit  edit   `yaml:",inline"`
	Edits []edit `yaml:"edits"`
	At    string `yaml:"at"`
	// Bare makes the invalid form from an empty folder.
	Bare bool `yaml:"bare"`
	// Requirements narrows the rule's own, for the rule "schema", which stands for many.
	Requirements string `yaml:"requirements"`

	list  string // the file that holds it
	index int
	base  fstest.MapFS
}

type edit struct {
	File    string  `yaml:"file"`
	Replace string  `yaml:"replace"`
	Before  string  `yaml:"before"`
	Write   bool    `yaml:"write"`
	Valid   *string `yaml:"valid"`
	Invalid *string `yaml:"invalid"`
}

// span is the lines of a file that an edit touched.
type span struct {
	file        string
	first, last int
}

var allFixtures = sync.OnceValues(func() ([]fixture, error) {
	files, err := fixtures.RuleFiles()
	if err != nil {
		return nil, err
	}
	base := fstest.MapFS{}
	err = fs.WalkDir(files, "base", func(name string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() {
			file := &fstest.MapFile{}
			base[strings.TrimPrefix(name, "base/")] = file
			file.Data, err = fs.ReadFile(files, name)
		}
		return err
	})
	lists, globErr := fs.Glob(files, "*.yaml")
	if err := errors.Join(err, globErr); err != nil {
		return nil, err
	}
	var all []fixture
	for _, name := range lists {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		var list []fixture
		decoder := yaml.NewDecoder(bytes.NewReader(data))
		decoder.KnownFields(true)
		if err := decoder.Decode(&list); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		for i, f := range list {
			f.list, f.index, f.base = name, i, base
			all = append(all, f)
		}
	}
	return all, nil
})

func (f fixture) name() string { return fmt.Sprintf("case %d of %s", f.index+1, f.list) }

// form gives the project in one of its forms, and the lines that were edited.
func (f fixture) form(valid bool) (fstest.MapFS, []span, error) {
	files, edits := maps.Clone(f.base), f.Edits
	if f.Bare && !valid {
		clear(files)
	}
	if f.Edit.File != "" {
		edits = append([]edit{f.Edit}, edits...)
	}
	var spans []span
	for _, e := range edits {
		text := e.Invalid
		if valid {
			text = e.Valid
		}
		s, grown, err := e.apply(files, text)
		if err != nil {
			return nil, nil, err
		}
		for i, earlier := range spans {
			if earlier.file == s.file && earlier.last >= s.first {
				spans[i].last += grown
			}
			if earlier.file == s.file && earlier.first > s.first {
				spans[i].first += grown
			}
		}
		spans = append(spans, s)
	}
	return files, spans, nil
}

// apply makes an edit, and gives its lines and by how many the file grew.
func (e edit) apply(files fstest.MapFS, text *string) (span, int, error) {
	name := e.File
	matches := slices.DeleteFunc(slices.Collect(maps.Keys(files)), func(file string) bool { return !strings.HasSuffix("/"+file, "/"+name) })
	if len(matches) == 1 {
		name = matches[0]
	}
	switch {
	case e.Write && text == nil:
		delete(files, name)
		return span{file: name}, 0, nil
	case e.Write:
		files[name] = &fstest.MapFile{Data: []byte(*text)}
		return span{name, 0, 1 + strings.Count(*text, "\n")}, 0, nil
	case text == nil:
		return span{}, 0, nil
	case files[name] == nil:
		return span{}, 0, fmt.Errorf("the project has no file %s", name)
	}
	old, anchor := string(files[name].Data), e.Replace+e.Before
	if n := strings.Count(old, anchor); n != 1 {
		return span{}, 0, fmt.Errorf("%s holds %q %d times, not once", name, anchor, n)
	}
	head, tail, _ := strings.Cut(old, anchor)
	files[name] = &fstest.MapFile{Data: []byte(head + *text + e.Before + tail)}
	first, lines := 1+strings.Count(head, "\n"), strings.Count(*text, "\n")
	return span{name, first, first + lines}, lines - strings.Count(e.Replace, "\n"), nil
}

// try sees that the valid form gives no diagnostic, and the invalid one gives one of the rule, in its place.
func (f fixture) try(inspect func(fs.FS) []model.Diagnostic) error {
	files, _, err := f.form(true)
	if err != nil {
		return err
	}
	if found := inspect(files); len(found) > 0 {
		return fmt.Errorf("the valid form gives%s", listed(found))
	}
	files, spans, err := f.form(false)
	if err != nil {
		return err
	}
	switch found := inspect(files); {
	case len(found) == 0:
		return errors.New("the invalid form gives no diagnostic")
	case len(found) > 1 || found[0].Rule != f.Rule:
		return fmt.Errorf("the invalid form should give one diagnostic of %s, but gives%s", f.Rule, listed(found))
	case !f.expectsAt(found[0].Pos, files, spans):
		return fmt.Errorf("the invalid form's diagnostic is in the wrong place:%s", listed(found))
	}
	return nil
}

func (f fixture) expectsAt(pos model.Pos, files fstest.MapFS, spans []span) bool {
	name := filepath.ToSlash(pos.File)
	switch {
	case f.At == "":
		return slices.ContainsFunc(spans, func(s span) bool { return s.file == name && s.first <= pos.Line && pos.Line <= s.last })
	case pos.Line == 0 || files[name] == nil:
		return strings.HasSuffix(name, f.At)
	}
	lines := strings.Split(string(files[name].Data), "\n")
	return pos.Line <= len(lines) && strings.Contains(lines[pos.Line-1], f.At)
}

func listed(found []model.Diagnostic) string {
	var b strings.Builder
	for _, d := range found {
		fmt.Fprintf(&b, "\n%s [%s]", d, d.Rule)
	}
	return b.String()
}
