package specs_test

import (
	"bytes"
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/onsi/ginkgo/v2/reporters"
	"github.com/onsi/ginkgo/v2/types"
	. "github.com/onsi/gomega"

	"ecoaconf/specs"
	"ecoaconf/specs/results"
	"ecoaconf/specs/target"
)

// variation is the variable by which these tests change the suite of the process that they start.
const variation = "ECOACONF_TEST_VARIATION"

const (
	markRequirement = "P6-6.1.1-01" // every message begins with the ECOA mark
	hindsight       = "shows nothing wrong in hindsight"
)

func varied(s specs.Suite) specs.Suite {
	switch os.Getenv(variation) {
	case "part 6":
		s.Options.Only = []string{"P6-6.1.1", "P6-6.3"}
	case "one target":
		s.Options.Only, s.Parallel = []string{"P6-6.3"}, false
	case "no target":
		s.Target = func() (target.Target, error) { return nil, errors.New("the board is off") }
	case "late":
		late := &lateMalformed{}
		s.Options.Interim = func(*specs.Results) { late.due = true }
		s.Target = func() (_ target.Target, err error) {
			late.Target, err = onReference.Target()
			return late, err
		}
	}
	return s
}

// lateMalformed sends its last datagram again when that is due, with a spoilt ECOA mark.
type lateMalformed struct {
	target.Target
	last target.Datagram
	due  bool
}

func (l *lateMalformed) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	d, ok := l.Target.Receive(ctx, deadline)
	if ok {
		l.last, l.last.Data = d, bytes.Clone(d.Data)
	} else if l.due {
		l.due = false
		l.last.Data[3]++ // the channel's counter
		l.last.Data[4] ^= 0xff
		return l.last, true
	}
	return d, ok
}

// ginkgoRun is what the ginkgo command made of this package's suite.
type ginkgoRun struct {
	passed  bool
	its     types.SpecReports // but for those on hindsight
	junit   []reporters.JUnitTestCase
	results *specs.Results
}

func runGinkgo(t *testing.T, vary string, flags ...string) (run ginkgoRun) {
	t.Helper()
	g, dir := NewWithT(t), t.TempDir()
	self, err := os.Executable()
	g.Expect(err).NotTo(HaveOccurred())
	flags = append(flags, "--output-dir", dir, "--json-report", "report.json", "--junit-report", "junit.xml", self)
	command := exec.CommandContext(t.Context(), "go", append([]string{"tool", "ginkgo"}, flags...)...)
	command.Env = append(os.Environ(), variation+"="+vary)
	output, err := command.CombinedOutput()
	run.passed = err == nil

	var reports []types.Report
	var junit reporters.JUnitTestSuites
	data, _ := os.ReadFile(filepath.Join(dir, "report.json"))
	g.Expect(json.Unmarshal(data, &reports)).To(Succeed(), "%s", output)
	data, _ = os.ReadFile(filepath.Join(dir, "junit.xml"))
	g.Expect(xml.Unmarshal(data, &junit)).To(Succeed(), "%s", output)
	run.junit = junit.TestSuites[0].TestCases
	run.its = slices.DeleteFunc(reports[0].SpecReports.WithLeafNodeType(types.NodeTypeIt), func(s types.SpecReport) bool { return s.LeafNodeText == hindsight })
	run.results, err = onReference.Results(reports[0])
	g.Expect(err).NotTo(HaveOccurred())
	return run
}

func having(doc *specs.Results, verdicts ...results.Verdict) (ids []string) {
	for _, r := range doc.Requirements {
		if slices.Contains(verdicts, r.Verdict) {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

func (r ginkgoRun) decided() []string {
	return having(r.results, results.Pass, results.Fail, results.Inconclusive)
}

func (r ginkgoRun) inJUnit(status string) []reporters.JUnitTestCase {
	return slices.DeleteFunc(slices.Clone(r.junit), func(c reporters.JUnitTestCase) bool { return c.Status != status })
}

func TestADryRunListsEverySpecAndNeedsNoTarget(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "no target", "--dry-run")
	g.Expect(run.passed).To(BeTrue())
	g.Expect(run.decided()).To(BeEmpty())
	labels := map[string][]string{}
	for _, it := range run.its {
		labels[fmt.Sprintf("%s at %s:%d", it.FullText(), filepath.Base(it.FileName()), it.LineNumber())] = it.Labels()
	}
	g.Expect(run.its).To(HaveLen(len(specs.List())))
	for _, s := range specs.List() {
		part, clause, _ := strings.Cut(s.Clause, "-")
		name := fmt.Sprintf("ECOA Part %s %s %s at %s:%d", part[1:], clause, s.Title, filepath.Base(s.File), s.Line)
		g.Expect(labels[name]).To(ContainElements(s.Requirements), name)
		g.Expect(labels[name]).To(ContainElements(strings.Split(s.Requirements[0], "-")[0], BeElementOf(results.Shall, results.Should, results.Provisional)), name)
	}
}

func TestFocusLeavesTheRestSkipped(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "", "--focus", "Part 3 7.2 drops an event that finds its link full")
	g.Expect(run.passed).To(BeTrue())
	g.Expect(run.its.WithState(types.SpecStatePassed)).To(HaveLen(1))
	g.Expect(run.decided()).To(ConsistOf("P3-7.3-03"), "its other requirements have more specs")
	g.Expect(run.results.Run.Verdict).To(Equal(results.Partial))
	g.Expect(run.inJUnit("passed")).To(ContainElement(HaveField("Name", ContainSubstring("P3-7.2-04"))))
}

func TestARequirementWithASpecFilteredOutDoesNotPass(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "", "-p", "--label-filter", "P3-10.3-05 || P6-6.3-04", "--skip", "between remote providers")
	g.Expect(run.passed).To(BeTrue())
	g.Expect(run.its.WithState(types.SpecStatePassed)).To(ContainElement(HaveField("LeafNodeLabels", ContainElement("P3-10.3-05"))))
	g.Expect(run.decided()).To(And(ContainElement("P6-6.3-04"), Not(ContainElement(BeElementOf("P3-10.3-05", markRequirement)))))
}

func TestProcessesShareTheSpecsAndAgreeWithRun(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "part 6", "--procs", "2")
	g.Expect(run.passed).To(BeTrue())
	platform, err := onReference.Target()
	g.Expect(err).NotTo(HaveOccurred())
	alone := specs.Test(t, platform, specs.Options{Only: []string{"P6-6.1.1", "P6-6.3"}})
	g.Expect(having(run.results, results.Pass)).To(And(Equal(having(alone, results.Pass)), ContainElement(markRequirement)))
	g.Expect(run.results.Run.Runs).To(ConsistOf(HaveField("Shards.Have", []int{1, 2})))
}

func TestOneTargetStaysWithOneProcess(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "one target", "--procs", "2")
	g.Expect(run.passed).To(BeTrue())
	g.Expect(run.its).To(HaveEach(HaveField("ParallelProcess", run.its[0].ParallelProcess)))
	g.Expect(run.results.Run.Runs).To(BeEmpty())
	g.Expect(run.decided()).To(ContainElement("P6-6.3-04"))
}

func TestALateMalformedMessageFailsAFilteredRun(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "late", "--label-filter", markRequirement)
	g.Expect(run.passed).To(BeFalse())
	g.Expect(having(run.results, results.Fail)).To(Equal([]string{markRequirement}))
	g.Expect(run.inJUnit("failed")).To(ConsistOf(And(
		HaveField("Name", ContainSubstring(hindsight)), HaveField("Failure.Message", HavePrefix(markRequirement+": fail\nsent: ")))))
}

func TestATargetThatCannotBeMadeFailsTheRun(t *testing.T) {
	g, run := NewWithT(t), runGinkgo(t, "no target", "--label-filter", "P6-6.3-04")
	g.Expect(run.passed).To(BeFalse())
	g.Expect(run.decided()).To(BeEmpty())
	g.Expect(run.inJUnit("failed")).To(HaveEach(HaveField("Failure.Message", "the board is off")))
}

type recordingT struct{ errors []string }

func (*recordingT) Fail() {}

func (r *recordingT) Errorf(format string, args ...any) {
	r.errors = append(r.errors, fmt.Sprintf(format, args...))
}

func TestTestJudgesEachTargetThatItIsGiven(t *testing.T) {
	for _, c := range []struct {
		vary   string
		errors int
	}{{"late", 1}, {"", 0}} {
		t.Setenv(variation, c.vary)
		g, s, told := NewWithT(t), varied(onReference), &recordingT{}
		platform, err := s.Target()
		g.Expect(err).NotTo(HaveOccurred())
		s.Options.Only = []string{markRequirement}
		g.Expect(having(specs.Test(told, platform, s.Options), results.Pass)).To(HaveLen(1 - c.errors))
		g.Expect(told.errors).To(HaveLen(c.errors))
	}
}
