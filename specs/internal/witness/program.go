package witness

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/specs/target"
)

// Program is a witness.
type Program struct {
	// Uses names the generated headers ("ECOA.hpp") or Ada units ("a.b") that it includes or withs.
	// If they do not compile by themselves, the spec tries other examples.
	Uses []string
	// Text follows them. In Ada it is any further context clauses, and a procedure named Witness.
	Text string
	// Prints is what it prints if all is well, apart from white space.
	Prints string
}

// Accepts reports whether a program compiles. It gives no verdict and no evidence.
func (t *T) Accepts(p Program) bool { return t.Check(t.source(p)).OK }

// refused ends the spec: with a failure, unless what the program uses is itself broken.
func (t *T) refused(allowed string, p Program, r toolchain.Result) {
	t.Needing(p.Uses...)
	t.Fail(excerpt(t.source(p), r.Output), allowed, firstErrors(r.Output))
}

func (t *T) answer(r toolchain.Result) toolchain.Result {
	if r.Err != nil {
		t.Blocked("the compiler gave no answer: " + r.Err.Error())
	}
	return r
}

func (t *T) empty(uses []string) Program {
	if t.tree.Language == target.Ada {
		return Program{Uses: uses, Text: "procedure Witness is begin null; end Witness;"}
	}
	return Program{Uses: uses}
}

func (t *T) source(p Program) string {
	var text strings.Builder
	form := "with %s;\n"
	if t.tree.Language == target.CPP {
		text.WriteString("#define ECOA_64BIT_SUPPORT 1\n")
		form = "#include \"%s\"\n"
	}
	for _, use := range t.inOrder(p.Uses) {
		fmt.Fprintf(&text, form, use)
	}
	return text.String() + p.Text + "\n"
}

// firstErrors keeps the first of a compiler's errors, without the notes around them.
func firstErrors(output string) string {
	lines := strings.Split(strings.TrimSpace(output), "\n")
	errs := slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		return !strings.Contains(line, "error: ") && !strings.Contains(line, "undefined reference")
	})
	if len(errs) > 0 {
		lines = errs
	}
	return strings.Join(lines[:min(len(lines), 4)], "\n")
}

var witnessLine = regexp.MustCompile(`witness\.(?:cpp|adb):(\d+)`)

// excerpt gives a short witness whole, and of a long one the lines that the compiler names.
func excerpt(text, output string) string {
	const short = 25
	lines := strings.Split(strings.TrimSpace(text), "\n")
	var named []string
	for _, match := range witnessLine.FindAllStringSubmatch(output, -1) {
		n, _ := strconv.Atoi(match[1])
		if n < 1 || n > len(lines) {
			continue
		}
		if line := fmt.Sprintf("%d: %s", n, lines[n-1]); len(named) < 6 && !slices.Contains(named, line) {
			named = append(named, line)
		}
	}
	if len(lines) <= short || len(named) == 0 {
		return strings.Join(lines[:min(len(lines), short)], "\n")
	}
	return "a test program with these lines:\n" + strings.Join(named, "\n")
}

// FirstLine gives a text up to its first line break.
func FirstLine(s string) string {
	line, _, _ := strings.Cut(s, "\n")
	return line
}
