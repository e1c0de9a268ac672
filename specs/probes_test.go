package specs_test

import (
	"slices"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
)

// judgeWithModules runs the reference with other code for some probes, and gives the first requirement.
func judgeWithModules(t *testing.T, change func(modules map[string]reference.Factory), only ...string) specs.Requirement {
	g, o := gomega.NewWithT(t), builtin.API()
	o.Wrap = func() inprocess.Wrapping {
		return inprocess.Wrapping{Config: func(c *reference.Config) { change(c.Modules) }}
	}
	platform, err := inprocess.New(o)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	doc, err := specs.Run(t.Context(), platform, specs.Options{Only: only})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	return doc.Requirements[slices.IndexFunc(doc.Requirements, func(r specs.Requirement) bool { return r.ID == only[0] })]
}

func TestAProbeThatRejectsKeepLeadsToASkip(t *testing.T) {
	// The client's code rejects Keep, since its feature gives it no call to save a context.
	r := judgeWithModules(t, func(modules map[string]reference.Factory) {
		modules["recoveryA_supervisor"] = modules["recoveryClient_supervisor"]
	}, "P4-10.2.1-09")
	g := gomega.NewWithT(t)
	g.Expect(r.Cause).To(gomega.Equal(results.NotRun))
	g.Expect(r.Reason).To(gomega.ContainSubstring(needsNewerProbe))
}

func TestErrorIDsAreCheckedInTheSpecsOfOtherRequirements(t *testing.T) {
	oneIDForOverflows := func(modules map[string]reference.Factory) {
		probe := modules["handler_supervisor"]
		modules["handler_supervisor"] = func(m *model.Module) reference.Module {
			code := probe(m)
			return reference.ModuleFunc(func(c reference.Container, e reference.Entry) {
				if report, is := e.(reference.Fault); is && report.Type == reference.FaultOverflow {
					report.ErrorID = 0
					e = report
				}
				code.Handle(c, e)
			})
		}
	}
	g := gomega.NewWithT(t)
	g.Expect(judgeWithModules(t, oneIDForOverflows, "P4-10.5-04").Verdict).To(gomega.Equal(results.Pass))
	r := judgeWithModules(t, oneIDForOverflows, "P4-10.5-04", "P3-8.3.3-03")
	g.Expect(r.Verdict).To(gomega.Equal(results.Fail))
	g.Expect(r.Reason).To(gomega.ContainSubstring("of an earlier error"))
}
