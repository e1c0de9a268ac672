package report

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Time   string       `xml:"time,attr,omitempty"`
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Failure *junitMessage `xml:"failure"`
	Error   *junitMessage `xml:"error"`
	Skipped *junitMessage `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitMessage struct {
	Message string `xml:"message,attr"`
	Detail  string `xml:",chardata"`
}

var exitWords = [...]string{results.ExitOK: "PASS", results.ExitFailed: "FAIL", results.ExitNotDone: "INCONCLUSIVE"}

func junit(w io.Writer, doc *results.Document) error {
	root := junitSuites{Name: "ecoaconf"}
	word := exitWords[doc.ExitCode()]
	if len(doc.PartialReasons()) > 0 {
		root.Name += " (PARTIAL run)"
		word += " (partial)"
	}
	if doc.Run != nil {
		root.Time = fmt.Sprintf("%.3f", doc.Run.Seconds)
	}
	properties := junitProperties(doc, word)
	addSuite := func(name string, cases []junitCase) {
		suite := junitSuite{Name: name, Properties: properties, Cases: cases}
		for _, c := range cases {
			suite.count(c)
			root.count(c)
		}
		root.Suites = append(root.Suites, suite)
	}
	if problem := runProblem(doc); problem != "" {
		message := &junitMessage{lines(problem)[0], strings.Join(lines(problem), "\n")}
		addSuite("The run", []junitCase{{Name: "the run reaches a verdict", Class: "run", Error: message}})
	}
	if cases := junitStale(doc); len(cases) > 0 {
		addSuite("Known failures", cases)
	}
	notes := annotate(doc)
	for _, subject := range doc.Totals() {
		for _, part := range subject.Parts {
			var cases []junitCase
			for _, clause := range part.Clauses {
				for _, r := range clause.Requirements {
					cases = append(cases, junitRequirement(doc, r, notes))
				}
			}
			addSuite(totalsHeading(subject.Subject, part.Part), cases)
		}
	}
	data, err := xml.MarshalIndent(root, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, data)
	}
	return err
}

func (n *junitCounts) count(c junitCase) {
	n.Tests++
	switch {
	case c.Failure != nil:
		n.Failures++
	case c.Error != nil:
		n.Errors++
	case c.Skipped != nil:
		n.Skipped++
	}
}

// runProblem is a cause of exit code 2 that no requirement's test case shows.
func runProblem(doc *results.Document) string {
	switch {
	case doc.Run != nil && doc.Run.Error != "":
		return doc.Run.Error
	case len(doc.MissingShards()) > 0:
		return strings.Join(doc.MissingShards(), "\n")
	case doc.ExitCode() == results.ExitNotDone && doc.Deciding().Inconclusive == 0:
		return cmp.Or(doc.ProjectProblem(), doc.NothingPassed())
	}
	return ""
}

func junitProperties(doc *results.Document, exitWord string) []junitProperty {
	properties := []junitProperty{{"conformance", conformity(doc.Overall())}, {"covers", covered(doc)}, {"verdict", exitWord}}
	if outcome := knownOutcome(doc); outcome != "" {
		properties = append(properties, junitProperty{"exit", printable.Line(outcome)})
	}
	for _, list := range review(doc, true) {
		properties = append(properties, junitProperty{list.key, printable.Line(list.heading + ": " + strings.Join(list.items, "; "))})
	}
	for _, reason := range partial(doc) {
		properties = append(properties, junitProperty{"partial", printable.Line(reason)})
	}
	for _, f := range tested(doc) {
		properties = append(properties, junitProperty{strings.ToLower(f.name), printable.Line(f.value)})
	}
	if doc.Run != nil {
		for _, note := range doc.Run.Notes {
			properties = append(properties, junitProperty{"note", printable.Line(note)})
		}
	}
	return properties
}

// junitStale gives a failed case for each stale entry, since it fails the job.
func junitStale(doc *results.Document) (cases []junitCase) {
	if doc.Review != nil {
		for _, k := range doc.Review.Stale {
			cases = append(cases, junitCase{
				Name: printable.Line(k.ID + " still fails"), Class: "known-failures", Failure: &junitMessage{Message: printable.Line("stale entry " + entry(k))},
			})
		}
	}
	return cases
}

func junitRequirement(doc *results.Document, r results.Requirement, notes annotations) junitCase {
	// CI systems read the dots of a class name as packages.
	class := fmt.Sprintf("%s.P%d-%s", r.Subject, r.Part, strings.ReplaceAll(r.Clause, ".", "_"))
	c := junitCase{Name: printable.Line(r.ID + " " + r.Text), Class: printable.Line(class)}
	message := &junitMessage{Message: printable.Line(r.Reason)}
	if reason, known := notes.known[r.ID]; known {
		message.Message = printable.Line(fmt.Sprintf("known failure (%s): %s", reason, r.Reason))
	}
	details := slices.Concat(notes.of(r), evidence(r))
	if r.Verdict != results.Pass && r.Verdict != results.Skipped {
		details = append(details, filled(field{"Repeat", printable.Line(r.Repeat)})...)
	}
	for _, f := range details {
		message.Detail += f.name + ": " + strings.Join(lines(f.value), "\n  ") + "\n"
	}
	switch {
	case r.Verdict == results.Pass:
		c.Output = strings.TrimSpace(message.Message + "\n" + message.Detail)
	case r.Verdict == results.Skipped:
		c.Skipped = message
	case r.Verdict == results.Fail && doc.Decides(r):
		c.Failure = message
	case r.Verdict == results.Fail:
		message.Message = fmt.Sprintf("failed (%s): %s", printable.Line(level(doc, r)), message.Message)
		c.Skipped = message
	default:
		c.Error = message
	}
	return c
}
