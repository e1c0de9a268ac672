package ada

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/specs/internal/witness"
)

// Claim is something about Ada sources that holds if a few declarations compile.
type Claim struct {
	// Says is the claim as a noun phrase. With none, nothing is claimed.
	Says string
	// Given holds declarations that other requirements judge: if they do not compile, nothing is decided.
	Given []string
	// Shows holds the declarations that decide, each on one line. They see those of Given.
	Shows []string

	provides []string // the packages whose existence is the claim
	when     Reading
	instead  *Claim
}

// Claims is what a spec expects to compile. With none, the spec is skipped.
type Claims []Claim

// Each makes a claim about each example.
func Each[E any](examples []E, claim func(E) Claim) Claims { return witness.Map(examples, claim) }

// Or puts another claim in its place in some readings.
func (c Claim) Or(when Reading, instead Claim) Claim {
	c.when, c.instead = when, &instead
	return c
}

// Name is an entity of a package.
type Name struct{ Package, Entity string }

// ECOA names a predefined entity.
func ECOA(entity string) Name { return Name{"ECOA", entity} }

func (n Name) String() string { return n.Package + "." + n.Entity }

// Plus adds a suffix or an attribute.
func (n Name) Plus(suffix string) Name { return Name{n.Package, n.Entity + suffix} }

// Code is fmt.Sprintf, with %s alone, for a line of Ada. A Name brings its package along, marked by braces.
func Code(format string, parts ...any) string {
	return fmt.Sprintf(format, witness.Map(parts, func(part any) any {
		if n, isName := part.(Name); isName {
			return "{" + n.Package + "}." + n.Entity
		}
		return fmt.Sprint(part)
	})...)
}

var marked = regexp.MustCompile(`\{([\w.]+)\}`)

// fromStandard writes a line's names in full, so that nothing in a witness can hide them.
func fromStandard(line string) string { return marked.ReplaceAllString(line, "Standard.$1") }

// uses gives the packages that the claim's lines name.
func (c Claim) uses() []string {
	lines := strings.Join(slices.Concat(c.Given, c.Shows), "\n")
	return witness.Map(marked.FindAllStringSubmatch(lines, -1), func(match []string) string { return match[1] })
}

// Declared gives lines that compile if the names exist, whatever they are and however overloaded.
func Declared(names ...Name) []string {
	return witness.Map(witness.FirstOfEach(names, Name.String), func(n Name) string { return Code("pragma Annotate (Witness, Declared, %s);", n) })
}

// Package claims that there is such a package.
func Package(name string) Claim { return Claim{Says: "the package " + name, provides: []string{name}} }

// Has claims a declaration.
func Has(n Name) Claim { return Claim{Says: "a declaration of " + n.String(), Shows: Declared(n)} }

// Lacks rests on the rule that two use clauses which offer one name hide it.
func Lacks(n Name) Claim {
	return Claim{Says: "no declaration of " + n.String(), Shows: []string{
		Code("package Rival is %s : constant := 0; end Rival; use Rival, {%s}; Unhidden : constant := %[1]s;", n.Entity, n.Package),
	}}
}

// Static gives a line that compiles if the compiler can tell that the condition is true.
func Static(format string, parts ...any) string {
	condition := Code(format, parts...)
	return fmt.Sprintf("pragma Compile_Time_Error (not (%s), %q);", condition, "it is not so that "+strings.NewReplacer("{", "", "}", "").Replace(condition))
}

// Derived gives lines that compile if a type descends from another, and is no mere subtype of it.
func Derived(t, from Name) []string {
	return []string{
		Code("generic type Descendant is new %s; package Descent is end; package Derived is new Descent (%s);", from, t),
		Code("procedure Distinct (X : %s) is begin null; end; procedure Distinct (X : %s) is begin null; end;", t, from),
	}
}

// Holding gives a line that compiles if a record has a field of that name and type.
func Holding(record Name, field string, of Name) string {
	return Code("procedure Has_%s (R : %s) is F : %s renames R.%[1]s; begin null; end;", field, record, of)
}

// Composed gives lines that compile if a record has just these fields, in order. An aggregate that gives
// the first few by position and the rest by name is legal only if the two sets do not meet.
// A variant record has the value of its discriminant first.
func Composed(record Name, discriminant string, list ...Items) (lines []string) {
	fields := slices.Concat(list...)
	for positional := range fields {
		values := fields.actuals("V", positional)
		if discriminant != "" {
			values = slices.Insert(values, 0, discriminant)
		}
		lines = append(lines, Code("procedure Order_%s%s is R : %s := (%s); begin null; end;", positional, fields.formals("V", ""), record, strings.Join(values, ", ")))
	}
	return lines
}
