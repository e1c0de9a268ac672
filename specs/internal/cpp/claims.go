package cpp

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/specs/internal/witness"
)

// The prelude includes no system header, since their macros clash with the language binding's names.
const prelude = `template <class A, class B> struct witness_same { enum { yes = 0 }; };
template <class A> struct witness_same<A, A> { enum { yes = 1 }; };
`

// Claims is a witness in the making, with one claim on each line.
type Claims struct {
	uses         []string
	declarations []string // at namespace scope
	statements   []string // in main
	alternatives []*Claims
}

func Including(headers ...string) *Claims {
	c := &Claims{}
	c.Include(headers...)
	return c
}

func (c *Claims) Include(headers ...string) {
	for _, header := range headers {
		if !slices.Contains(c.uses, header) {
			c.uses = append(c.uses, header)
		}
	}
}

func (c *Claims) Declare(format string, args ...any) {
	c.declarations = append(c.declarations, fmt.Sprintf(format, args...))
}

func (c *Claims) State(format string, args ...any) {
	c.statements = append(c.statements, "{ "+fmt.Sprintf(format, args...)+" }")
}

var NotInName = regexp.MustCompile(`\W+`)

// Holds claims a constant condition. The compiler's error quotes what.
func (c *Claims) Holds(what, condition string) {
	c.State("typedef char expected_%s[(%s) ? 1 : -1];", NotInName.ReplaceAllString(what, "_"), condition)
}

// Evaluates claims a condition that C++98 can only decide by running.
func (c *Claims) Evaluates(condition string) {
	c.State("if (!(%s)) __builtin_puts(%q);", condition, "false: "+condition)
}

// Distinct claims that no two constants are equal, since two cases with one value do not compile.
func (c *Claims) Distinct(scope string, constants []string) {
	cases := witness.Map(constants, func(name string) string { return fmt.Sprintf("case %s::%s: break;", scope, name) })
	c.statements = slices.Concat(c.statements, []string{"switch (0U) {"}, cases, []string{"}"})
}

// Namespace claims that there is such a namespace.
func (c *Claims) Namespace(name string) {
	c.Declare("namespace witness_%d = %s;", len(c.declarations), name)
}

// Complete claims that there are such types, and that they are complete.
func (c *Claims) Complete(names ...string) {
	for _, name := range names {
		c.State("(void) sizeof(%s);", name)
	}
}

func (c *Claims) SameType(name, want string) {
	c.Holds(name+" to be "+want, fmt.Sprintf("witness_same< %s, %s >::yes", name, want))
}

func (c *Claims) HasType(expression, want string) {
	c.Holds(expression+" to be a "+want, fmt.Sprintf("witness_same< __typeof__(%s), %s >::yes", expression, want))
}

func (c *Claims) Equals(expression, value string) {
	c.Holds(expression+" to be "+strings.Replace(value, "-", "minus ", 1), expression+" == "+value)
}

// lacksMember claims that a class has no member of that name, which would make the name ambiguous.
func (c *Claims) lacksMember(class, name string) {
	c.State("struct witness_absent { enum { %[2]s }; }; struct witness_both : %[1]s, witness_absent {}; (void) witness_both::%[2]s;", class, name)
}

// LacksName claims that a namespace declares no such name, which would clash with a new namespace.
func (c *Claims) LacksName(namespace, name string) {
	c.Declare("namespace %s { namespace %s {} }", namespace, name)
}

// Headers gives those that the claims include.
func (c *Claims) Headers() []string { return c.uses }

// Or lets other claims do instead.
func (c *Claims) Or(other *Claims) *Claims {
	c.alternatives = append(c.alternatives, other)
	return c
}

// Program writes the witness.
func (c *Claims) Program() witness.Program {
	lines := slices.Concat(c.declarations, []string{"int main() {"}, c.statements, []string{`__builtin_puts("done"); }`})
	return witness.Program{Uses: c.uses, Text: prelude + strings.Join(lines, "\n"), Prints: "done"}
}

// Runnable is Program, but ends a spec for which the project gave nothing to claim.
func (c *Claims) Runnable(t *witness.T, what string) witness.Program {
	if len(c.declarations)+len(c.statements) == 0 {
		t.Skip("the project has no example of " + what)
	}
	return c.Program()
}

// Decide makes claims a subject of Compile. A spec on methods has the words in its title.
func (c *Claims) Decide(t *witness.T, what string) {
	what = cmp.Or(what, strings.TrimPrefix(t.Title, "the classes have "))
	t.CompileAny(what, slices.Insert(witness.Map(c.alternatives, (*Claims).Program), 0, c.Runnable(t, what))...)
}
