package witness

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Claim is something about Ada sources that holds if a few declarations compile.
type Claim struct {
	// Says is the claim as a noun phrase.
	Says string
	// Uses names the units that it needs, and Provides those whose existence is part of the claim.
	Uses, Provides []string
	// Given holds declarations that other requirements judge: if they do not compile, nothing is decided.
	Given []string
	// Shows holds the declarations that decide, each on one line. They see those of Given.
	Shows []string
}

// Holds requires all the claims of any one reading of a clause. A reading takes one compilation.
func (t *T) Holds(readings ...[]Claim) {
	var failed, undecided *objection
	for _, claims := range readings {
		switch o := t.objectionTo(claims); {
		case o == nil:
			evidence := "a test program compiled with " + claims[0].Says
			if len(claims) > 1 {
				evidence += fmt.Sprintf(", and %d more", len(claims)-1)
			}
			t.Saw(evidence)
			return
		case o.inUnit:
			t.avoid(slices.Concat(unitsOf(claims)...))
			undecided = cmp.Or(undecided, o)
		case o.decides && failed == nil:
			failed = o
		case undecided == nil:
			undecided = o
		}
	}
	if failed != nil {
		t.Fail(failed.text, failed.says, "the compiler's error: "+failed.message)
	}
	t.Blocked("a declaration that it rests on does not compile: "+undecided.message, t.binding.Declaring(t, undecided.text)...)
}

func unitsOf(claims []Claim) (lists [][]string) {
	for _, c := range claims {
		lists = append(lists, c.Provides, c.Uses)
	}
	return lists
}

// line is a line of a witness, with what an error on it means.
type line struct {
	text, says string
	decides    bool
}

type objection struct {
	line
	message string
	inUnit  bool // it is to a generated file, and not to a claim
}

var adaError = regexp.MustCompile(`(?m)^(.+?\.ad[sb]):(\d+):\d+: (?:error: )?(.*?)\r?$`)

func (t *T) objectionTo(claims []Claim) *objection {
	lines := layOut(claims)
	var text strings.Builder
	for _, l := range lines {
		text.WriteString(l.text + "\n")
	}
	r := t.answer(t.check(text.String()))
	if r.OK {
		return nil
	}
	var objections []objection
	for _, match := range adaError.FindAllStringSubmatch(r.Output, -1) {
		n, _ := strconv.Atoi(match[2])
		if match[1] == "witness.adb" && n >= 1 && n <= len(lines) {
			objections = append(objections, objection{lines[n-1], match[3], lines[n-1].says == ""})
		} else if !strings.HasPrefix(match[3], "warning: ") {
			return &objection{message: match[0], inUnit: true}
		}
	}
	if len(objections) == 0 {
		return &objection{message: firstLine(r.Output), inUnit: true}
	}
	// An error in a claim counts unless its own ground, or a unit, gave way before it.
	for i, o := range objections {
		if o.decides && !slices.ContainsFunc(objections[:i], func(e objection) bool { return e.says == o.says || e.says == "" }) {
			return &o
		}
	}
	return &objections[0]
}

// AdaFile names the file of a package's specification.
func AdaFile(unit string) string { return strings.ReplaceAll(unit, ".", "-") + ".ads" }

// layOut gives each claim a scope of its own, so that claims may use the same names.
func layOut(claims []Claim) []line {
	var head, body []line
	var units []string
	with := func(unit, says string) {
		if !slices.Contains(units, unit) {
			units, head = append(units, unit), append(head, line{"with " + unit + ";", says, says != ""})
		}
	}
	for _, c := range claims {
		for _, unit := range c.Provides {
			with(unit, c.Says)
		}
	}
	for i, c := range claims {
		for _, unit := range c.Uses {
			with(unit, "")
		}
		body = append(body, line{text: fmt.Sprintf("procedure Claim_%d is", i)})
		for _, text := range c.Given {
			body = append(body, line{text, c.Says, false})
		}
		for _, text := range c.Shows {
			body = append(body, line{text, c.Says, true})
		}
		body = append(body, line{text: "begin null; end;"})
	}
	return slices.Concat(head, []line{{text: "procedure Witness is"}}, body, []line{{text: "begin null; end Witness;"}})
}
