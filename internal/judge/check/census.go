package check

import (
	"path/filepath"

	"ecoaconf/internal/text/xmltree"
	"ecoaconf/reference/model"
)

// subject is a kind of element that a rule looks at, or one attribute of it.
type subject struct{ parent, element, attribute string }

// census says what some files hold.
type census struct {
	at       map[model.Pos]subject
	elements map[subject]int // without attributes
}

func takeCensus(files []model.File) census {
	c := census{map[model.Pos]subject{}, map[subject]int{}}
	for _, f := range files {
		note := func(pos xmltree.Pos, s subject) {
			c.at[model.Pos{File: f.Name, Line: int(pos.Line), Column: int(pos.Column)}] = s
		}
		for _, p := range placesIn(f.Data) {
			s := subject{element: p.element.Name}
			if p.parent != nil {
				s.parent = p.parent.Name
			}
			c.elements[s]++
			note(p.element.Pos, s)
			for _, a := range p.element.Attrs {
				s.attribute = a.Name
				note(a.Pos, s)
			}
		}
	}
	return c
}

func (c census) count(subjects map[subject]bool) int {
	n, counted := 0, map[subject]bool{}
	for s := range subjects {
		if s.attribute = ""; !counted[s] {
			n, counted[s] = n+c.elements[s], true
		}
	}
	return n
}

// subjectsOf learns what a requirement is about from where its invalid examples are faulted.
func subjectsOf(id string) map[subject]bool {
	subjects := map[subject]bool{}
	for _, f := range fixturesFor(id) {
		files, _, err := f.form(false)
		if err != nil {
			continue
		}
		for _, d := range inspectFixture(f.Rule == "schema")(files) {
			if file := files[filepath.ToSlash(d.Pos.File)]; file != nil {
				if s, ok := takeCensus([]model.File{{Name: d.Pos.File, Data: file.Data}}).at[d.Pos]; ok {
					subjects[s] = true
				}
			}
		}
	}
	return subjects
}
