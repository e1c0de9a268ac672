package ada

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// item is a formal parameter, or with no mode a record's field. Its name is empty where no listing gives one.
type item struct {
	name, mode string
	of         Name
}

// Items is a run of parameters or of fields.
type Items []item

func In(name string, of Name) Items    { return Items{{name, "in ", of}} }
func Out(name string, of Name) Items   { return Items{{name, "out ", of}} }
func Field(name string, of Name) Items { return Items{{name, "", of}} }

// Passed gives an operation's own parameters, In or Out, whose names the language binding leaves open.
func Passed(mode func(string, Name) Items, fields []model.Field) Items {
	return witness.Gather(fields, func(f model.Field) Items { return mode("", TypeName(f.Type)) })
}

// Types gives the type of each.
func (items Items) Types() []Name { return witness.Map(items, func(i item) Name { return i.of }) }

// formals writes a profile with the items' own modes, or with one mode throughout.
func (items Items) formals(prefix, mode string) string {
	var list []string
	for i, f := range items {
		list = append(list, Code("%s%s : %s%s", prefix, i, cmp.Or(mode, f.mode), f.of))
	}
	return parenthesised(list, "; ")
}

// actuals hands on what formals declares: the first few by position, and the rest by name.
func (items Items) actuals(prefix string, positional int) (list []string) {
	for i, f := range items {
		actual := prefix + strconv.Itoa(i)
		if i >= positional {
			actual = f.name + " => " + actual
		}
		list = append(list, actual)
	}
	return list
}

func parenthesised(list []string, separator string) string {
	if len(list) == 0 {
		return ""
	}
	return " (" + strings.Join(list, separator) + ")"
}

// Procedure is an entry point or a container call, as the standard gives it.
type Procedure struct {
	Name       Name
	Parameters Items

	when    Reading
	instead *Procedure
}

// EntryPoint is a procedure of the module's package. The context comes before the other parameters.
func (m Module) EntryPoint(name string, parameters ...Items) Procedure {
	return Procedure{Name: Name{m.Name, name}, Parameters: append(Items{{"Context", "in out ", m.Context()}}, slices.Concat(parameters...)...)}
}

// Call is a procedure of the module's container.
func (m Module) Call(name string, parameters ...Items) Procedure {
	p := m.EntryPoint(name, parameters...)
	p.Name = m.InContainer(name)
	return p
}

// Unlisted is for a procedure whose listing, and so the names of its parameters, did not survive.
func (p Procedure) Unlisted() Procedure {
	p.Parameters = witness.Map(p.Parameters, func(i item) item { return item{"", i.mode, i.of} })
	return p
}

// Or puts another procedure in its place in some readings.
func (p Procedure) Or(when Reading, instead Procedure) Procedure {
	p.when, p.instead = when, &instead
	return p
}

func (p Procedure) String() string {
	return p.Name.String() + parenthesised(witness.Map(p.Parameters, func(f item) string {
		return strings.TrimPrefix(f.name+" : "+f.mode+f.of.String(), " : ")
	}), "; ")
}

// Of makes a claim about each procedure, in every reading.
func Of(claim func(Procedure) Claim, procedures ...Procedure) Claims {
	return Each(procedures, func(p Procedure) Claim {
		if p.instead != nil {
			return claim(p).Or(p.when, claim(*p.instead))
		}
		return claim(p)
	})
}

// Offered claims a procedure for each example.
func Offered[E any](examples []E, f func(E) Procedure) Claims {
	return Of(Profile, witness.Map(examples, f)...)
}

// Withheld claims that a procedure is missing for each example.
func Withheld[E any](examples []E, f func(E) Procedure) Claims {
	return Of(Absence, witness.Map(examples, f)...)
}

func Presence(p Procedure) Claim { return Has(p.Name) }
func Absence(p Procedure) Claim  { return Lacks(p.Name) }

// Profile claims the names, modes and types of the parameters.
func Profile(p Procedure) Claim {
	return Claim{Says: "the procedure " + p.String(), Given: Declared(p.Parameters.Types()...), Shows: []string{p.renamed(), p.called(p.unnamed())}}
}

// Modes claims only those, since a call with variables is legal whatever they are.
func Modes(p Procedure) Claim {
	return Claim{Says: "the modes of " + p.String(), Given: []string{p.called(len(p.Parameters))}, Shows: []string{p.renamed()}}
}

// ContextFirst leaves the other parameters to their own clause, as far as their names allow.
func ContextFirst(p Procedure) Claim {
	c := Claim{Says: "the context first in " + p.Name.String(), Given: Declared(append(p.Parameters.Types(), p.Name)...), Shows: []string{p.called(len(p.Parameters))}}
	if p.unnamed() == 0 {
		c.Given, c.Shows = append(c.Given, p.called(0)), []string{p.called(1)}
	}
	return c
}

// renamed gives a line that compiles if the procedure has just these types and modes, in order.
func (p Procedure) renamed() string {
	return Code("procedure Renamed%s renames %s;", p.Parameters.formals("P", ""), p.Name)
}

// called gives a line that compiles if the procedure can be called with variables, the first few by position.
func (p Procedure) called(positional int) string {
	return Code("procedure Call_%s%s is begin %s%s; end;", positional, p.Parameters.formals("P", "in out "), p.Name, parenthesised(p.Parameters.actuals("P", positional), ", "))
}

// unnamed counts the parameters up to the last that has no name.
func (p Procedure) unnamed() (n int) {
	for i, f := range p.Parameters {
		if f.name == "" {
			n = i + 1
		}
	}
	return n
}

var renamedContext = regexp.MustCompile(`^(procedure Renamed \(P0 : )(?:in out|in)( \S+\.Context_Type)`)

// withContext leaves of a procedure's claim its types and modes, with the given mode for the context.
func withContext(mode string) func(Claim) Claim {
	return func(c Claim) Claim {
		if len(c.Shows) > 0 && renamedContext.MatchString(c.Shows[0]) {
			c.Shows = []string{renamedContext.ReplaceAllString(c.Shows[0], "${1}"+mode+"${2}")}
		}
		return c
	}
}
