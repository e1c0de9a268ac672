package part10

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/reference/model"
)

// parameter is a formal parameter. Its name is empty where no listing gives one.
type parameter struct {
	name, mode string
	of         name
}

func in(called string, of name) parameter  { return parameter{called, "in", of} }
func out(called string, of name) parameter { return parameter{called, "out", of} }

var (
	uint32Type  = ecoa("Unsigned_32_Type")
	booleanType = ecoa("Boolean_8_Type")
	statusType  = ecoa("Return_Status_Type")
	addressType = name{"System", "Address"}
	status      = out("Status", statusType)
)

// passed gives an operation's own parameters, whose names the binding leaves open.
func passed(mode string, fields []model.Field) (list []parameter) {
	for _, f := range fields {
		list = append(list, parameter{"", mode, typeName(f.Type)})
	}
	return list
}

// procedure is an entry point or a container call, as the standard gives it.
type procedure struct {
	name       name
	parameters []parameter
}

// procedure puts the module's context before the other parameters.
func (m module) procedure(n name, parameters ...parameter) procedure {
	return procedure{n, append([]parameter{{"Context", "in out", m.context()}}, parameters...)}
}

// lost is for a procedure whose listing, and so the names of its parameters, did not survive.
func (p procedure) lost() procedure {
	p.parameters = slices.Clone(p.parameters)
	for i := range p.parameters {
		p.parameters[i].name = ""
	}
	return p
}

func (p procedure) String() string {
	var list []string
	for _, f := range p.parameters {
		list = append(list, strings.TrimPrefix(fmt.Sprintf("%s : %s %s", f.name, f.mode, f.of), " : "))
	}
	return p.name.String() + parenthesised(list, "; ")
}

func parenthesised(list []string, separator string) string {
	if len(list) == 0 {
		return ""
	}
	return " (" + strings.Join(list, separator) + ")"
}

// formals writes the profile with its own modes, or with one mode throughout.
func (p procedure) formals(mode text) text {
	var list []string
	for i, f := range p.parameters {
		own := mode
		if own == "" {
			own = text(f.mode)
		}
		list = append(list, code("P%s : %s %s", number(i), own, f.of))
	}
	return text(parenthesised(list, "; "))
}

// renamed gives a line that compiles if the procedure has just these types and modes, in order.
func (p procedure) renamed() string {
	return code("procedure Renamed%s renames %s;", p.formals(""), p.name)
}

// called gives a line that compiles if the procedure can be called with variables: the first few by
// position, and the rest by name.
func (p procedure) called(positional int) string {
	var actuals []string
	for i, f := range p.parameters {
		actual := fmt.Sprintf("P%d", i)
		if i >= positional {
			actual = f.name + " => " + actual
		}
		actuals = append(actuals, actual)
	}
	return code("procedure Call_%s%s is begin %s%s; end;", number(positional), p.formals("in out"), p.name, text(parenthesised(actuals, ", ")))
}

// unnamed counts the parameters up to the last that has no name.
func (p procedure) unnamed() (n int) {
	for i, f := range p.parameters {
		if f.name == "" {
			n = i + 1
		}
	}
	return n
}

func (p procedure) types() (types []name) {
	for _, f := range p.parameters {
		types = append(types, f.of)
	}
	return types
}

// exists claims the whole profile.
func (p procedure) exists() claim {
	return claim{Says: "the procedure " + p.String(), Given: declared(p.types()...), Shows: []string{p.renamed(), p.called(p.unnamed())}}
}

var renamedContext = regexp.MustCompile(`^(procedure Renamed \(P0 : )(?:in out|in)( \S+\.Context_Type)`)

// withContext leaves of a procedure's claim its types and modes, with the given mode for the context.
func withContext(mode string) func(claim) []claim {
	return one(func(c claim) claim {
		if len(c.Shows) > 0 && renamedContext.MatchString(c.Shows[0]) {
			c.Shows = []string{renamedContext.ReplaceAllString(c.Shows[0], "${1}"+mode+"${2}")}
		}
		return c
	})
}

// offered claims a procedure for each example.
func offered[E any](examples []E, f func(E) procedure) []claim {
	return each(examples, one(func(e E) claim { return f(e).exists() }))
}

// withheld claims that a name is missing for each example.
func withheld[E any](examples []E, f func(E) name) []claim {
	return each(examples, one(func(e E) claim { return lacks(f(e)) }))
}

// ofEveryModule claims a procedure that every module has.
func ofEveryModule(f func(m module) procedure) func(reading) []claim {
	return func(r reading) []claim { return offered(r.modulesThat(), f) }
}

// entryPoints gives what an operation adds to its module's package.
func (r reading) entryPoints(o operation) []procedure {
	switch {
	case o.Role == model.EventReceived:
		return []procedure{o.received()}
	case o.Role == model.RequestReceived:
		return []procedure{o.requestReceived()}
	case o.Role == model.RequestSent && !o.IsSynchronous:
		return []procedure{o.responseReceived()}
	case o.Role == model.DataRead && o.Notifying:
		return []procedure{r.updated(o)}
	}
	return nil
}

// calls gives what an operation adds to its module's container.
func (r reading) calls(o operation) []procedure {
	switch {
	case o.Role == model.EventSent:
		return []procedure{o.send()}
	case o.Role == model.RequestReceived:
		return []procedure{o.responseSend()}
	case o.Role == model.RequestSent && o.IsSynchronous:
		return []procedure{o.requestSync()}
	case o.Role == model.RequestSent:
		return []procedure{o.requestAsync()}
	case o.Role == model.DataRead:
		return []procedure{r.getAccess("Read")(o), r.endAccess("Release_Read")(o)}
	case o.Role == model.DataWritten:
		return []procedure{r.getAccess("Write")(o), r.endAccess("Cancel_Write")(o), r.endAccess("Publish_Write")(o)}
	}
	return nil
}

// everyRole gives an operation of each form.
func (r reading) everyRole() []operation {
	// Those with the most parameters say the most.
	all := r.allOperations()
	slices.SortStableFunc(all, func(a, b operation) int {
		return min(len(b.Inputs), 1) + min(len(b.Outputs), 1) - min(len(a.Inputs), 1) - min(len(a.Outputs), 1)
	})
	return sample(all, func(o operation) string { return fmt.Sprint(o.Role, o.IsSynchronous, o.Notifying) })
}

// form is a kind of operation that the binding gives procedures of its own.
type form struct {
	what string
	is   func(operation) bool
}

func inRole(role model.Role) func(operation) bool {
	return func(o operation) bool { return o.Role == role }
}

var (
	receivedRequest     = form{"a received request", inRole(model.RequestReceived)}
	asynchronousRequest = form{"an asynchronous request", func(o operation) bool { return o.Role == model.RequestSent && !o.IsSynchronous }}

	entered = []form{{"a received event", inRole(model.EventReceived)}, receivedRequest, asynchronousRequest, {"a notifying read", operation.notifying}}
	calling = []form{
		{"a sent event", inRole(model.EventSent)}, receivedRequest, asynchronousRequest,
		{"a synchronous request", func(o operation) bool { return o.Role == model.RequestSent && o.IsSynchronous }},
		{"a read", inRole(model.DataRead)}, {"a write", inRole(model.DataWritten)},
	}
)

// ofEachForm is everyRole for a requirement that needs each of some forms.
func (r reading) ofEachForm(forms []form) []operation {
	examples := r.everyRole()
	for _, f := range forms {
		examples = needing(r, examples, r.allOperations(), f.what, f.is)
	}
	return examples
}
