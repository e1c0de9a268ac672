package part9

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/specs/internal/witness"
)

const (
	ecoaHeader = "ECOA.hpp"
	// The prelude includes no system header, since their macros clash with the binding's names.
	prelude = `template <class A, class B> struct witness_same { enum { yes = 0 }; };
template <class A> struct witness_same<A, A> { enum { yes = 1 }; };
`
)

// claims is a witness in the making, with one claim on each line.
type claims struct {
	uses         []string
	declarations []string // at namespace scope
	statements   []string // in main
}

func including(headers ...string) *claims {
	c := &claims{}
	c.include(headers...)
	return c
}

func (c *claims) include(headers ...string) {
	for _, header := range headers {
		if !slices.Contains(c.uses, header) {
			c.uses = append(c.uses, header)
		}
	}
}

func (c *claims) declare(format string, args ...any) {
	c.declarations = append(c.declarations, fmt.Sprintf(format, args...))
}

func (c *claims) state(format string, args ...any) {
	c.statements = append(c.statements, "{ "+fmt.Sprintf(format, args...)+" }")
}

var notInName = regexp.MustCompile(`\W+`)

// holds claims a constant condition. The compiler's error quotes what.
func (c *claims) holds(what, condition string) {
	c.state("typedef char expected_%s[(%s) ? 1 : -1];", notInName.ReplaceAllString(what, "_"), condition)
}

// evaluates claims a condition that C++98 can only decide by running.
func (c *claims) evaluates(condition string) {
	c.state("if (!(%s)) __builtin_puts(%q);", condition, "false: "+condition)
}

func (c *claims) complete(name string) { c.state("(void) sizeof(%s);", name) }

func (c *claims) sameType(name, want string) {
	c.holds(name+" to be "+want, fmt.Sprintf("witness_same< %s, %s >::yes", name, want))
}

func (c *claims) hasType(expression, want string) {
	c.holds(expression+" to be a "+want, fmt.Sprintf("witness_same< __typeof__(%s), %s >::yes", expression, want))
}

func (c *claims) equals(expression, value string) {
	c.holds(expression+" to be "+strings.Replace(value, "-", "minus ", 1), expression+" == "+value)
}

// lacksMember claims that a class has no member of that name, which would make the name ambiguous.
func (c *claims) lacksMember(class, name string) {
	c.state("struct witness_absent { enum { %[2]s }; }; struct witness_both : %[1]s, witness_absent {}; (void) witness_both::%[2]s;", class, name)
}

// lacksName claims that a namespace declares no such name, which would clash with a new namespace.
func (c *claims) lacksName(namespace, name string) {
	c.declare("namespace %s { namespace %s {} }", namespace, name)
}

func (c *claims) program() witness.Program {
	lines := slices.Concat(c.declarations, []string{"int main() {"}, c.statements, []string{`__builtin_puts("done"); }`})
	return witness.Program{Uses: c.uses, Text: prelude + strings.Join(lines, "\n")}
}

// skipIfEmpty ends a spec for which the project gave nothing to claim.
func (c *claims) skipIfEmpty(t *witness.T, what string) {
	if len(c.declarations)+len(c.statements) == 0 {
		t.Skip("the project has no example of " + what)
	}
}

// compile requires the claims, or one of their alternatives.
func (c *claims) compile(t *witness.T, what string, alternatives ...*claims) {
	c.skipIfEmpty(t, what)
	var others []witness.Program
	for _, other := range alternatives {
		others = append(others, other.program())
	}
	t.Compiles(what, c.program(), others...)
}

// run requires the claims, those of evaluates included.
func (c *claims) run(t *witness.T, what string) {
	c.skipIfEmpty(t, what)
	t.Prints(what, c.program(), "done")
}
