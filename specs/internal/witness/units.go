package witness

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// Unit is a header or a package specification.
type Unit struct {
	// Name is as in Program.Uses.
	Name string
	// Owner is the module, library or component that it belongs to, and Kind tells it from the owner's other units.
	Owner, Kind string
	// After names the headers that a witness includes first, since only one requirement asks that it include them itself.
	After []string
	// Present and Legal are the requirements that fail if it is missing, and if it does not compile.
	Present, Legal string
}

// breakage is why a unit, and any that uses it, cannot be compiled.
type breakage struct {
	unit    Unit
	message string
	// judge is the requirement that fails for it: none, if the cause is not in the toolset's files.
	judge string
}

func (b *breakage) String() string { return b.unit.Name + " cannot be compiled: " + b.message }

// again ends an attempt at a spec that met a broken unit. The next takes other examples.
type again struct{}

// AdaFile names the file of a package's specification.
func AdaFile(unit string) string { return strings.ReplaceAll(unit, ".", "-") + ".ads" }

func (t *T) fileOf(unit string) string {
	if t.tree.Language == target.Ada {
		return AdaFile(unit)
	}
	return unit
}

// inOrder puts before each unit those that it comes after.
func (t *T) inOrder(uses []string) []string {
	return earlierFirst(uses, func(name string) []string {
		return Where(t.named[name].After, func(earlier string) bool { return t.Has(t.fileOf(earlier)) })
	})
}

func earlierFirst[E comparable](list []E, earlier func(E) []E) (ordered []E) {
	seen := map[E]bool{}
	var add func([]E)
	add = func(list []E) {
		for _, e := range list {
			if !seen[e] {
				seen[e] = true
				add(earlier(e))
				ordered = append(ordered, e)
			}
		}
	}
	add(list)
	return ordered
}

// batches is the number of parts in which units that do not compile together are tried.
const batches = 8

var lacksFile = regexp.MustCompile(`file "[^"]*" not found|No such file or directory`)

// breakages compiles every unit, and gives the breakage of each broken one by its name. Sound units take
// one compilation between them, and a unit that uses a broken one takes none. The tree keeps the answers.
func (t *T) breakages() map[string]*breakage {
	if t.broken != nil {
		return t.broken
	}
	broken, byFile := map[string]*breakage{}, map[string]*breakage{}
	blame := func(u Unit, b *breakage) { broken[u.Name], byFile[t.tree.Key(t.fileOf(u.Name))] = b, b }
	var try func(units []Unit)
	try = func(units []Unit) {
		var names []string
		units = slices.DeleteFunc(slices.Clone(units), func(u Unit) bool {
			if !t.Has(t.fileOf(u.Name)) {
				blame(u, &breakage{u, "there is no file " + t.fileOf(u.Name), u.Present})
			} else if b := t.inherited(u, byFile); b != nil {
				blame(u, b)
			} else {
				names = append(names, u.Name)
			}
			return broken[u.Name] != nil
		})
		if len(units) == 0 {
			return
		}
		switch r := t.answer(t.tree.Check(t.source(t.empty(names)))); {
		case r.OK:
		case len(units) > 1:
			for batch := range slices.Chunk(units, (len(units)+batches-1)/batches) {
				try(batch)
			}
		default:
			b := &breakage{units[0], FirstLine(firstErrors(r.Output)), units[0].Legal}
			if t.tree.Supplied(t.fileOf(b.unit.Name)) || lacksFile.MatchString(b.message) {
				b.judge = ""
			}
			blame(b.unit, b)
		}
	}
	try(t.units)
	t.broken = broken
	return broken
}

// inherited gives the breakage of a broken file that a unit leads to.
func (t *T) inherited(u Unit, byFile map[string]*breakage) *breakage {
	if len(byFile) == 0 {
		return nil
	}
	for _, file := range t.tree.Reaches(t.source(t.empty([]string{u.Name}))) {
		if b := byFile[file]; b != nil {
			return b
		}
	}
	return nil
}

// UnitsOf is every unit that a requirement judges. To compile, each must be there.
type UnitsOf string

// Decide makes the units a subject of Compile.
func (id UnitsOf) Decide(t *T, _ string) {
	requirement := string(id)
	broken := t.breakages()
	var own, others []*breakage
	count := 0
	for _, u := range t.units {
		if u.Legal != requirement || t.tree.Supplied(t.fileOf(u.Name)) {
			continue
		}
		switch b := broken[u.Name]; {
		case b == nil:
			count++
		case b.judge != requirement:
			others = append(others, b)
		case !slices.Contains(own, b):
			own = append(own, b)
		}
	}
	if len(own) > 0 {
		var came []string
		for _, b := range own[:min(len(own), mostListed)] {
			came = append(came, b.message)
		}
		if len(own) > 1 {
			came[0] += fmt.Sprintf(" (the first of %d units)", len(own))
		}
		t.Fail(t.source(t.empty([]string{own[0].unit.Name})), own[0].unit.Name+" to compile", strings.Join(came, "\n"))
	}
	if len(others) > 0 {
		panic(blockedBy(others))
	}
	if count > 0 {
		t.Saw(fmt.Sprintf("compiled every unit, %d in all", count))
	}
}

// mostListed bounds the units that a failure lists.
const mostListed = 20

// Usable reports whether a spec may take its examples from a module, a library or a component.
func (t *T) Usable(owner string) bool { return !t.avoided[owner] }

// Avoid is for a witness whose units do not compile. If some are broken, the spec begins again without
// any that is broken in the same place, or is blocked if it cannot do without them.
func (t *T) Avoid(uses []string) {
	broken := t.breakages()
	var met []*breakage
	before := len(t.avoided)
	for _, name := range uses {
		if broken[name] == nil {
			continue
		}
		met = append(met, broken[name])
		for _, u := range t.units {
			if u.Kind == t.named[name].Kind && u.Owner != "" && broken[u.Name] != nil {
				t.avoided[u.Owner] = true
			}
		}
	}
	if len(t.avoided) > before {
		t.met = append(t.met, met...)
		panic(again{})
	}
	if len(met) > 0 {
		panic(blockedBy(met))
	}
}

// Needing requires that units which other requirements judge compile.
func (t *T) Needing(uses ...string) {
	if r := t.Check(t.source(t.empty(uses))); !r.OK {
		t.Avoid(uses)
		t.Blocked("the generated files do not compile together: " + FirstLine(firstErrors(r.Output)))
	}
}

// blockedBy tells of one cause, however many files it breaks.
func blockedBy(broken []*breakage) bench.Outcome {
	o := blocked(broken[0].String())
	for _, b := range broken {
		if b.judge != "" && !slices.Contains(o.BlockedBy, b.judge) {
			o.BlockedBy = append(o.BlockedBy, b.judge)
		}
	}
	return o
}
