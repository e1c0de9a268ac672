package witness

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// Binding is what a part of the standard makes of a project.
type Binding struct {
	Language string
	// Units lists what a toolset generates, each unit after those that it may use.
	Units func(t *T) []Unit
	// Declaring names the requirements or clauses that judge the names in a line of a claim's Given.
	Declaring func(t *T, line string) []string
}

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

// fault is why a unit, and any that uses it, cannot be compiled.
type fault struct {
	unit    Unit
	message string
	// judge is the requirement that fails for it: none, if the cause is not in the toolset's files.
	judge string
}

func (f *fault) String() string { return f.unit.Name + " cannot be compiled: " + f.message }

// again ends an attempt at a spec that met a broken unit. The next takes other examples.
type again struct{}

func (t *T) units() []Unit {
	if t.listed == nil {
		t.listed = t.binding.Units(t)
		t.named = map[string]Unit{}
		for _, u := range t.listed {
			t.named[u.Name] = u
		}
	}
	return t.listed
}

func (t *T) fileOf(unit string) string {
	if t.tree.Language == target.Ada {
		return AdaFile(unit)
	}
	return unit
}

// inOrder puts before each unit those that it comes after.
func (t *T) inOrder(uses []string) []string {
	t.units()
	return earlierFirst(uses, func(name string) []string {
		return slices.DeleteFunc(slices.Clone(t.named[name].After), func(earlier string) bool { return !t.Has(t.fileOf(earlier)) })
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

// survey compiles every unit, and gives the fault of each broken one by its name. Sound units take
// one compilation between them, and a unit that uses a broken one takes none. The tree keeps the answers.
func (t *T) survey() map[string]*fault {
	if t.faults != nil {
		return t.faults
	}
	faults, byFile := map[string]*fault{}, map[string]*fault{}
	blame := func(u Unit, f *fault) { faults[u.Name], byFile[t.tree.Key(t.fileOf(u.Name))] = f, f }
	var try func(units []Unit)
	try = func(units []Unit) {
		var names []string
		units = slices.DeleteFunc(slices.Clone(units), func(u Unit) bool {
			if !t.Has(t.fileOf(u.Name)) {
				blame(u, &fault{u, "there is no file " + t.fileOf(u.Name), u.Present})
			} else if f := t.inherited(u, byFile); f != nil {
				blame(u, f)
			} else {
				names = append(names, u.Name)
			}
			return faults[u.Name] != nil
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
			f := &fault{units[0], firstLine(firstErrors(r.Output)), units[0].Legal}
			if t.tree.Supplied(t.fileOf(f.unit.Name)) || lacksFile.MatchString(f.message) {
				f.judge = ""
			}
			blame(f.unit, f)
		}
	}
	try(t.units())
	t.faults = faults
	return faults
}

// inherited gives the fault of a broken file that a unit leads to.
func (t *T) inherited(u Unit, byFile map[string]*fault) *fault {
	if len(byFile) == 0 {
		return nil
	}
	for _, file := range t.tree.Reaches(t.source(t.empty([]string{u.Name}))) {
		if f := byFile[file]; f != nil {
			return f
		}
	}
	return nil
}

// Legal requires that every unit which a requirement judges is there and compiles.
func (t *T) Legal(requirement string) {
	faults := t.survey()
	var own, others []*fault
	count := 0
	for _, u := range t.units() {
		if u.Legal != requirement || t.tree.Supplied(t.fileOf(u.Name)) {
			continue
		}
		switch f := faults[u.Name]; {
		case f == nil:
			count++
		case f.judge != requirement:
			others = append(others, f)
		case !slices.Contains(own, f):
			own = append(own, f)
		}
	}
	if len(own) > 0 {
		var came []string
		for _, f := range own[:min(len(own), mostFaults)] {
			came = append(came, f.message)
		}
		if len(own) > 1 {
			came[0] += fmt.Sprintf(" (the first of %d units)", len(own))
		}
		t.Fail(t.source(t.empty([]string{own[0].unit.Name})), own[0].unit.Name+" to compile", strings.Join(came, "\n"))
	}
	if len(others) > 0 {
		t.blockedBy(others)
	}
	if count > 0 {
		t.Saw(fmt.Sprintf("compiled every unit, %d in all", count))
	}
}

// mostFaults bounds the units that a failure lists.
const mostFaults = 20

// Usable reports whether a spec may take its examples from a module, a library or a component.
func (t *T) Usable(owner string) bool { return !t.avoided[owner] }

// avoid is for a witness whose units do not compile. If some are broken, the spec begins again without
// any that is broken in the same place, or is blocked if it cannot do without them.
func (t *T) avoid(uses []string) {
	faults := t.survey()
	var met []*fault
	before := len(t.avoided)
	for _, name := range uses {
		if faults[name] == nil {
			continue
		}
		met = append(met, faults[name])
		for _, u := range t.units() {
			if u.Kind == t.named[name].Kind && u.Owner != "" && faults[u.Name] != nil {
				t.avoided[u.Owner] = true
			}
		}
	}
	if len(t.avoided) > before {
		t.met = append(t.met, met...)
		panic(again{})
	}
	if len(met) > 0 {
		t.blockedBy(met)
	}
}

// Needing requires that units which other requirements judge compile.
func (t *T) Needing(uses ...string) {
	if r := t.answer(t.check(t.source(t.empty(uses)))); !r.OK {
		t.avoid(uses)
		t.Blocked("the generated files do not compile together: " + firstLine(firstErrors(r.Output)))
	}
}

func (t *T) blockedBy(faults []*fault) { panic(blockedBy(faults)) }

// blockedBy tells of one cause, however many files it breaks.
func blockedBy(faults []*fault) bench.Outcome {
	o := blocked(faults[0].String())
	for _, f := range faults {
		if f.judge != "" && !slices.Contains(o.BlockedBy, f.judge) {
			o.BlockedBy = append(o.BlockedBy, f.judge)
		}
	}
	return o
}
