package ada

import (
	"cmp"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/specs/internal/witness"
)

// Reading is a set of choices among the forms that the standard's issues allow.
type Reading uint8

// The choices.
const (
	typesAside    Reading = 1 << iota // handles and IDs are in <module>_Container_Types
	NoTimeStatus                      // Get_Relative_Local_Time has the profile of Issue 5
	WarmStartName                     // the context is saved under the name of Issue 5
	Narrow                            // there are no 64-bit integers
	everyReading
)

// eitherSuffix ends the name of a package that typesAside changes.
const eitherSuffix = "_Container[_Types]"

// under gives the claims of one reading.
func (all Claims) under(r Reading) (list Claims) {
	suffix := "_Container"
	if r&typesAside != 0 {
		suffix = typesSuffix
	}
	spell := strings.NewReplacer(eitherSuffix, suffix).Replace
	for _, c := range all {
		if r&c.when != 0 {
			c = *c.instead
		}
		if c.Says != "" {
			list = append(list, Claim{Says: spell(c.Says), Given: witness.Map(c.Given, spell), Shows: witness.Map(c.Shows, spell), provides: c.provides})
		}
	}
	return list
}

// readings is claims as a subject of Compile. They word themselves.
type readings struct {
	*Ada
	claims Claims
}

// distinct gives each reading as it stands, and then as a lenient spec also takes it.
func (t readings) distinct() (all []Claims) {
	hasAside := slices.ContainsFunc(t.AllModules(), func(m Module) bool { return t.Has(witness.AdaFile(m.Name + typesSuffix)) })
	add := func(list Claims) {
		if len(list) > 0 && !slices.ContainsFunc(all, func(other Claims) bool { return reflect.DeepEqual(list, other) }) {
			all = append(all, list)
		}
	}
	for r := range everyReading {
		if r&typesAside == 0 || hasAside {
			add(t.claims.under(r))
		}
	}
	for _, list := range slices.Clone(all) {
		for _, mode := range t.contextModes {
			add(Each(list, withContext(mode)))
		}
	}
	if len(all) == 0 {
		t.Skip("the project has no example of it")
	}
	return all
}

// Decide requires all the claims of any one reading. A reading takes one compilation.
func (t readings) Decide(*witness.T, string) {
	var failed, undecided *objection
	for _, claims := range t.distinct() {
		switch o := t.objectionTo(claims); {
		case o == nil:
			evidence := "a test program compiled with " + claims[0].Says
			if len(claims) > 1 {
				evidence += fmt.Sprintf(", and %d more", len(claims)-1)
			}
			t.Saw(evidence)
			return
		case o.inUnit:
			t.Avoid(witness.Gather(claims, func(c Claim) []string { return slices.Concat(c.provides, c.uses()) }))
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
	t.Blocked("a declaration that it rests on does not compile: "+undecided.message, t.declaring(undecided.text)...)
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

func (t *Ada) objectionTo(claims Claims) *objection {
	lines := layOut(claims)
	r := t.Check(strings.Join(witness.Map(lines, func(l line) string { return l.text + "\n" }), ""))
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
		return &objection{message: witness.FirstLine(r.Output), inUnit: true}
	}
	// An error in a claim counts unless its own ground, or a unit, gave way before it.
	for i, o := range objections {
		if o.decides && !slices.ContainsFunc(objections[:i], func(e objection) bool { return e.says == o.says || e.says == "" }) {
			return &o
		}
	}
	return &objections[0]
}

// layOut gives each claim a scope of its own, so that claims may use the same names.
func layOut(claims Claims) []line {
	var head, body []line
	var units []string
	with := func(unit, says string) {
		if !slices.Contains(units, unit) {
			units, head = append(units, unit), append(head, line{"with " + unit + ";", says, says != ""})
		}
	}
	for _, c := range claims {
		for _, unit := range c.provides {
			with(unit, c.Says)
		}
	}
	for i, c := range claims {
		for _, unit := range c.uses() {
			with(unit, "")
		}
		body = append(body, line{text: fmt.Sprintf("procedure Claim_%d is", i)})
		for _, text := range c.Given {
			body = append(body, line{fromStandard(text), c.Says, false})
		}
		for _, text := range c.Shows {
			body = append(body, line{fromStandard(text), c.Says, true})
		}
		body = append(body, line{text: "begin null; end;"})
	}
	return slices.Concat(head, []line{{text: "procedure Witness is"}}, body, []line{{text: "begin null; end Witness;"}})
}
