package results

import (
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"
)

// about gives the last row another subject.
func about(s Subject, doc *Document) *Document {
	doc.Requirements[len(doc.Requirements)-1].Subject = string(s)
	return doc
}

func given(subjects ...Subject) *Run { return &Run{Platform: "P1", Subjects: subjects} }

func TestOverallVerdict(t *testing.T) {
	reference := &Run{Target: "the reference, through its API", Subjects: []Subject{Platform, Project}}
	for name, c := range map[string]struct {
		want Overall
		exit int
		doc  *Document
	}{
		"all decided":             {Conformant, 0, document(&Run{}, "shall pass", "shall not-applicable")},
		"lesser levels":           {Conformant, 0, document(&Run{}, "shall pass", "should fail", "should inconclusive", "should not-run", "should inspection")},
		"lesser levels, strictly": {Partial, 0, document(&Run{Strict: true}, "shall pass", "should not-run")},
		"words decide nothing":    {Conformant, 0, document(&Run{Partial: []string{"skipped P6-6.1-02"}}, "shall pass", "should not-run")},
		"to inspect":              {AwaitingInspection, 0, document(&Run{}, "shall pass", "shall inspection")},
		"not run":                 {Partial, 0, document(&Run{}, "shall pass", "shall inspection", "shall not-run")},
		"inconclusive":            {Partial, 2, document(&Run{}, "shall pass", "shall inconclusive")},
		"failed":                  {NotConformant, 1, document(&Run{}, "shall fail", "shall inconclusive", "shall not-run")},
		"broken off":              {Partial, 2, document(&Run{Error: "died"}, "shall pass")},
		"a feature is lacking":    {Partial, 0, document(&Run{Incomplete: true}, "shall pass")},
		"nothing applies":         {Partial, 2, document(&Run{}, "shall not-applicable")},
		"a project error":         {Partial, 2, document(&Run{ProjectErrors: 1}, "shall pass")},
		"one that fails a rule":   {NotConformant, 1, document(&Run{ProjectErrors: 1}, "shall pass", "shall fail")},
		"sources were not given":  {Conformant, 0, about(Binding, document(given(Platform), "shall pass", "shall not-run"))},
		"sources were given":      {Partial, 0, about(Binding, document(given(Platform, Binding), "shall pass", "shall not-run"))},
		"only the XML passes":     {Partial, 2, about(Project, document(given(Platform, Project), "shall not-applicable", "shall pass"))},
		"with no platform":        {Conformant, 0, about(Project, document(given(Project), "shall not-run", "shall pass"))},
		"with the reference":      {Partial, 0, about(Project, document(reference, "shall not-run", "shall pass"))},
		"in one shard":            {Partial, 0, shard(about(Project, document(given(Platform, Project), "shall pass", "shall pass")), 2, 2)},
	} {
		g := gomega.NewWithT(t)
		g.Expect(c.doc.Overall()).To(gomega.Equal(c.want), name)
		g.Expect(c.doc.ExitCode()).To(gomega.Equal(c.exit), name)
		saved := reread(t, c.doc)
		g.Expect(saved.Run.Verdict).To(gomega.Equal(c.want), name)
		g.Expect(saved.ExitCode()).To(gomega.Equal(c.exit), name)
	}
}

func TestAFileCannotClaimAVerdict(t *testing.T) {
	g := gomega.NewWithT(t)
	text := string(must(Encode(document(&Run{}, "shall pass", "shall not-run"))))
	g.Expect(text).To(gomega.ContainSubstring(`"verdict": "partial"`))
	g.Expect(must(readText(t, strings.Replace(text, `"partial"`, `"conformant"`, 1))).Run.Verdict).To(gomega.Equal(Partial))
	g.Expect(readText(t, strings.Replace(text, `"cause": "not-run"`, `"cause": "waived"`, 1))).Error().
		To(gomega.MatchError(gomega.ContainSubstring(`unknown cause "waived"`)))
	g.Expect(readText(t, strings.Replace(text, `"run": {`, `"run": {"subjects": ["none"],`, 1))).Error().
		To(gomega.MatchError(gomega.ContainSubstring(`no subject "none"`)))
}

func TestOneLineSaysWhatWouldDecideTheRest(t *testing.T) {
	doc := document(&Run{}, "shall not-run", "shall not-run", "shall not-run", "should not-run", "shall pass")
	for i, remedy := range []Remedy{NeedsRestart, NeedsKit, NeedsKit, NeedsInvoke} {
		doc.Requirements[i].Remedy = remedy
	}
	gomega.NewWithT(t).Expect(doc.PartialReasons()).To(gomega.ConsistOf("3 not run; to decide the rest takes the kit (2), a restart command (1)"))
}

func TestAMergePicksTheCause(t *testing.T) {
	in := func(language, row string) *Document {
		return document(changed(acme(language), func(r *Run) { r.Cover(Platform) }), "shall "+row, "shall pass")
	}
	sources := document(changed(acme("ada"), func(r *Run) { r.Platform, r.Subjects = "", []Subject{Binding} }), "shall", "shall")
	sources.Requirements[0].Skip(Unjudged(Platform))
	sources.Requirements[1].Skip(Unjudged(Platform))
	for name, c := range map[string]struct {
		row  string
		want Overall
		docs []*Document
	}{
		"a pass, and no such subject":  {"pass", Conformant, []*Document{in("cpp", "pass"), sources}},
		"no use, and no such subject":  {"not-applicable", Conformant, []*Document{in("cpp", "not-applicable"), sources}},
		"not run, and no such subject": {"not-run", Partial, []*Document{in("cpp", "not-run"), sources}},
		"filters that complement":      {"not-applicable", Conformant, []*Document{in("cpp", "not-applicable"), in("cpp", "not-run")}},
		"no use in another language":   {"not-run", Partial, []*Document{in("cpp", "not-applicable"), in("ada", "not-run")}},
		"a pass in another language":   {"pass", Partial, []*Document{in("cpp", "pass"), in("ada", "not-run")}},
		"made up for later":            {"pass", Conformant, []*Document{in("cpp", "pass"), in("ada", "not-run"), in("ada", "not-applicable")}},
		"to inspect in one language":   {"inspection", AwaitingInspection, []*Document{in("cpp", "not-applicable"), in("ada", "inspection")}},
	} {
		for range 2 {
			slices.Reverse(c.docs)
			merged := c.docs[0]
			for _, next := range c.docs[1:] {
				merged = reread(t, must(mergeAll(merged, next)))
			}
			g, r := gomega.NewWithT(t), merged.Requirements[0]
			g.Expect([]string{string(r.Verdict), string(r.Cause)}).To(gomega.ContainElement(c.row), name)
			g.Expect(r.Remedy).To(gomega.BeEmpty(), name)
			g.Expect(merged.Run.Verdict).To(gomega.Equal(c.want), name)
		}
	}
}
