package ada

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/reference/model"
)

// reserved has the words of later versions too, since a compiler's default is seldom Ada 95.
var reserved = strings.Fields(`abort abs abstract accept access aliased all and array at begin body case constant
	declare delay delta digits do else elsif end entry exception exit for function generic goto if in interface is
	limited loop mod new not null of or others out overriding package pragma private procedure protected raise range
	record rem renames requeue return reverse select separate some subtype synchronized tagged task terminate then
	type until use when while with xor`)

// predefinedUnits are the names that a library unit cannot take: those of package Standard, and the root packages.
var predefinedUnits = strings.Fields(`ECOA Ada System Interfaces GNAT ASCII Boolean False True Integer Natural
	Positive Short_Short_Integer Short_Integer Long_Integer Long_Long_Integer Long_Long_Long_Integer Short_Float Float
	Long_Float Long_Long_Float Character Wide_Character Wide_Wide_Character String Wide_String Wide_Wide_String
	Duration Constraint_Error Numeric_Error Program_Error Storage_Error Tasking_Error`)

var identifier = regexp.MustCompile(`^[A-Za-z](_?[A-Za-z0-9])*$`)

// scope holds the names of one declarative region, by their lower case.
type scope map[string]declaration

type declaration struct {
	name string
	pos  model.Pos // zero for a name that the language binding fixes
}

func fixed(names ...string) scope {
	s := scope{}
	for _, name := range names {
		s[strings.ToLower(name)] = declaration{name: name}
	}
	return s
}

func (s scope) has(name string) bool {
	_, found := s[strings.ToLower(name)]
	return found
}

// qualify starts a full name from Standard if the scope hides its package.
func (s scope) qualify(name string) string {
	if strings.Contains(name, ".") && s.has(root(name)) {
		return "Standard." + name
	}
	return name
}

// checker collects the reasons why a project cannot be written in Ada, one for each place in the XML.
type checker struct{ problems model.Diagnostics }

func (c *checker) errorf(pos model.Pos, rule, format string, args ...any) {
	if !slices.ContainsFunc(c.problems, func(d model.Diagnostic) bool { return d.Pos == pos }) {
		c.problems = append(c.problems,
			model.Diagnostic{Pos: pos, Severity: model.SeverityError, Rule: rule, Message: fmt.Sprintf(format, args...)})
	}
}

// declare adds a name to a scope, and reports it if Ada would not have it there.
func (c *checker) declare(s scope, name string, pos model.Pos) {
	key := strings.ToLower(name)
	switch {
	case slices.Contains(reserved, key):
		c.errorf(pos, "ada-reserved", "%q is a reserved word of Ada", name)
	case key == "standard" || key == "ecoart" || strings.HasPrefix(key, "ecoart_"):
		c.errorf(pos, "ada-reserved", "%q would hide a package that generated Ada needs", name)
	case !identifier.MatchString(name):
		c.errorf(pos, "ada-identifier", "%q is not an Ada identifier: a letter, then letters and digits with single underscores between them", name)
	}
	if first, taken := s[key]; taken {
		c.collision(first, declaration{name, pos})
	} else {
		s[key] = declaration{name, pos}
	}
}

func (c *checker) collision(first, second declaration) {
	if second.pos == (model.Pos{}) {
		first, second = second, first
	}
	origin := "which the language or the binding declares"
	if first.pos != (model.Pos{}) {
		origin = "from " + first.pos.String()
	}
	c.errorf(second.pos, "ada-collision", "%q collides in Ada, which ignores letter case, with %q %s", second.name, first.name, origin)
}

// declareAll adds procedures to a package's scope, and checks their parameters.
func (c *checker) declareAll(s scope, list []Procedure) {
	named := map[string][]Procedure{}
	for _, p := range list {
		key := strings.ToLower(p.Name)
		if len(named[key]) == 0 {
			c.declare(s, p.Name, p.pos)
		}
		for _, q := range named[key] {
			// One of the language binding's own procedures may be overloaded.
			if sameTypes(p, q) || p.pos != (model.Pos{}) && q.pos != (model.Pos{}) {
				c.collision(declaration{q.Name, q.pos}, declaration{p.Name, p.pos})
			}
		}
		named[key] = append(named[key], p)
		params := scope{}
		for _, param := range p.Params {
			var pos model.Pos
			if param.Field != nil {
				pos = param.Field.Pos
			}
			c.declare(params, param.Name, pos)
		}
	}
}

func sameTypes(p, q Procedure) bool {
	return slices.EqualFunc(p.Params, q.Params, func(a, b Param) bool { return a.Type == b.Type })
}
