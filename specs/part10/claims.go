package part10

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
)

type claim = witness.Claim

// reading is a project with one choice among the forms that the standard's issues allow.
type reading struct {
	*model.Project
	t *witness.T

	aside         bool // handles and IDs are in <module>_Container_Types
	noTimeStatus  bool // Get_Relative_Local_Time has the profile of Issue 5
	warmStartName bool // the context is saved under the name of Issue 5
	narrow        bool // there are no 64-bit integers
}

// requirement makes a spec that passes if its claims hold in some reading. With no claims it is skipped.
func requirement(ids, title string, claims func(r reading) []claim) bench.Spec {
	return ada.Spec(ids, title, func(t *witness.T) { holds(t, claims) })
}

// prototype is requirement for procedures that Parts 3 and 4 also demand. Those parts give the context no
// mode and the parameters no Ada names, so it registers a more lenient spec for their requirements.
func prototype(ids, title string, claims func(r reading) []claim) bench.Spec {
	own, others, _ := strings.Cut(ids, " ")
	bench.Clause(own[:strings.LastIndexByte(own, '-')], ada.Spec(others, title+", whatever the context's mode", func(t *witness.T) {
		holds(t, claims, withContext("in out"), withContext("in"))
	}))
	return requirement(own, title, claims)
}

// holds tries each reading as it stands, and then as each of the leniencies makes it.
func holds(t *witness.T, claims func(r reading) []claim, leniencies ...func(claim) []claim) {
	hasAside := slices.ContainsFunc(modules(t.Project), func(m module) bool { return t.Has(witness.AdaFile(m.name() + typesSuffix)) })
	var readings [][]claim
	add := func(list []claim) {
		if len(list) > 0 && !slices.ContainsFunc(readings, func(other []claim) bool { return reflect.DeepEqual(list, other) }) {
			readings = append(readings, list)
		}
	}
	for choice := range 16 {
		r := reading{t.Project, t, choice&1 != 0, choice&2 != 0, choice&4 != 0, choice&8 != 0}
		if r.aside && !hasAside {
			continue
		}
		add(claims(r))
	}
	for _, list := range slices.Clone(readings) {
		for _, lenient := range leniencies {
			add(each(list, lenient))
		}
	}
	if len(readings) == 0 {
		t.Skip("the project has no example of it")
	}
	for i, list := range readings {
		readings[i] = withUnits(list)
	}
	t.Holds(readings...)
}

// name is an entity of a package. It is written from Standard, so that nothing in a witness can hide it.
type name struct{ unit, entity string }

func ecoa(entity string) name { return name{"ECOA", entity} }

func (n name) String() string { return n.unit + "." + n.entity }

func (n name) plus(suffix string) name { return name{n.unit, n.entity + suffix} }

// qualified matches a name as code writes it: the braces mark the unit, for withUnits.
var qualified = regexp.MustCompile(`\{([\w.]+)\}`)

// code is fmt.Sprintf for a line of Ada, where a name brings its unit along.
func code(format string, parts ...fmt.Stringer) string {
	args := make([]any, len(parts))
	for i, part := range parts {
		args[i] = part
		if n, isName := part.(name); isName {
			args[i] = n.code()
		}
	}
	return fmt.Sprintf(format, args...)
}

func (n name) code() string { return "{" + n.unit + "}." + n.entity }

// text is a piece of Ada that code takes as it is.
type text string

func (t text) String() string { return string(t) }

func number[N int | uint32](n N) text { return text(fmt.Sprint(n)) }

// withUnits has each claim use the units that its lines name.
func withUnits(claims []claim) []claim {
	var done []claim
	for _, c := range claims {
		resolve := func(lines []string) (resolved []string) {
			for _, l := range lines {
				for _, match := range qualified.FindAllStringSubmatch(l, -1) {
					c.Uses = append(c.Uses, match[1])
				}
				resolved = append(resolved, qualified.ReplaceAllString(l, "Standard.$1"))
			}
			return resolved
		}
		given, shows := resolve(c.Given), resolve(c.Shows)
		c.Given, c.Shows = given, shows
		done = append(done, c)
	}
	return done
}

// declared gives lines that compile if the names exist, whatever they are and however overloaded.
func declared(names ...name) (lines []string) {
	for _, n := range names {
		if l := code("pragma Annotate (Witness, Declared, %s);", n); !slices.Contains(lines, l) {
			lines = append(lines, l)
		}
	}
	return lines
}

func has(n name) claim { return claim{Says: "a declaration of " + n.String(), Shows: declared(n)} }

// lacks rests on the rule that two use clauses which offer one name hide it.
func lacks(n name) claim {
	entity := text(n.entity)
	return claim{Says: "no declaration of " + n.String(), Shows: []string{
		code("package Rival is %s : constant := 0; end Rival; use Rival, {%s}; Unhidden : constant := %[1]s;", entity, text(n.unit)),
	}}
}

// assert gives a line that compiles if the compiler can tell that the condition is true.
func assert(format string, parts ...fmt.Stringer) string {
	condition := code(format, parts...)
	return fmt.Sprintf("pragma Compile_Time_Error (not (%s), %q);", condition, "it is not so that "+strings.NewReplacer("{", "", "}", "").Replace(condition))
}

// derived gives lines that compile if a type descends from another, and is no mere subtype of it.
func derived(t, from name) []string {
	return []string{
		code("generic type Descendant is new %s; package Descent is end; package Derived is new Descent (%s);", from, t),
		code("procedure Distinct (X : %s) is begin null; end; procedure Distinct (X : %s) is begin null; end;", t, from),
	}
}

// field is a component of a record.
type field struct {
	name string
	of   name
}

// holding gives a line that compiles if a record has a field of that name and type.
func holding(record name, f field) string {
	return code("procedure Has_%s (R : %s) is F : %s renames R.%[1]s; begin null; end;", text(f.name), record, f.of)
}

// composed gives lines that compile if a record has just these fields, in order. An aggregate that gives
// the first few by position and the rest by name is legal only if the two sets do not meet.
// A variant record has the value of its discriminant first.
func composed(record name, discriminant string, fields ...field) (lines []string) {
	var formals []string
	for i, f := range fields {
		formals = append(formals, code("V%s : %s", number(i), f.of))
	}
	profile := " (" + strings.Join(formals, "; ") + ")"
	for positional := range fields {
		var values []string
		if discriminant != "" {
			values = append(values, discriminant)
		}
		for i, f := range fields {
			value := fmt.Sprintf("V%d", i)
			if i >= positional {
				value = f.name + " => " + value
			}
			values = append(values, value)
		}
		lines = append(lines, code("procedure Order_%s%s is R : %s := (%s); begin null; end;", number(positional), text(profile), record, text(strings.Join(values, ", "))))
	}
	return lines
}

func typesOf(fields []field) (types []name) {
	for _, f := range fields {
		types = append(types, f.of)
	}
	return types
}

// each gathers the claims about several examples.
func each[E any](examples []E, claims func(E) []claim) (all []claim) {
	for _, e := range examples {
		all = append(all, claims(e)...)
	}
	return all
}

// one adapts a function that makes one claim to each.
func one[E any](f func(E) claim) func(E) []claim {
	return func(e E) []claim { return []claim{f(e)} }
}
