package results

import (
	"testing"

	"github.com/onsi/gomega"
)

// sliceWith holds one requirement of two specs.
func sliceWith(number int, language string, first, second SpecVerdict) File {
	first.Title, second.Title = "first", "second"
	row := Requirement{ID: "P3-7-01", Level: shall, Subject: string(Platform), Specs: []SpecVerdict{first, second}}
	row.Skip(Skip{NotRun, NeedsSlice, "left"})
	return File{"slice", &Document{Format: Format, Requirements: []Requirement{row}, Run: &Run{
		Target: "platform Target", Platform: "Target", Project: language + string(rune('0'+number)), Kit: true, Language: language,
		Subjects: []Subject{Platform}, Slice: &Slice{Number: number, Of: 2},
	}}}
}

func TestARequirementPassesOnlyWhenEachSpecHasPassedInSomeSlice(t *testing.T) {
	passed, left := SpecVerdict{Verdict: Pass, Reason: "seen"}, SpecVerdict{Verdict: Skipped, Cause: NotRun, Remedy: NeedsSlice}
	needsRestart := SpecVerdict{Verdict: Skipped, Cause: NotRun, Remedy: NeedsRestart}
	for name, c := range map[string]struct {
		second  File
		verdict Verdict
		remedy  Remedy
	}{
		"both halves":         {sliceWith(2, "c", left, passed), Pass, ""},
		"the same half twice": {sliceWith(2, "c", passed, left), Skipped, NeedsSlice},
		"a half not run":      {sliceWith(2, "c", left, needsRestart), Skipped, NeedsRestart},
		"another language":    {sliceWith(2, "ada", left, passed), Skipped, NeedsSlice},
	} {
		g := gomega.NewWithT(t)
		merged, err := MergeFiles(sliceWith(1, "c", passed, left), c.second)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		g.Expect(merged.Requirements[0].Verdict).To(gomega.Equal(c.verdict), name)
		g.Expect(merged.Requirements[0].Remedy).To(gomega.Equal(c.remedy), name)
		g.Expect(merged.Overall() == Conformant).To(gomega.Equal(c.verdict == Pass), name)
	}
}

func TestOneSliceNamesTheOthers(t *testing.T) {
	alone := sliceWith(2, "c", SpecVerdict{}, SpecVerdict{})
	gomega.NewWithT(t).Expect(alone.PartialReasons()).To(gomega.ContainElement("slice 1 of 2 is missing"))
}

func TestTheKitIsTheKitInAnyFolder(t *testing.T) {
	g := gomega.NewWithT(t)
	// As the first release wrote them: only a run on the platform has features.
	file := func(folder, language, platform string, features map[string]bool) File {
		return File{folder, &Document{Run: &Run{Project: folder, Language: language, Platform: platform, Features: features, ProjectDigest: "sha256:" + language}}}
	}
	probed := map[string]bool{"events": true}
	g.Expect(MergeFiles(file("k4", "cpp", "Target", probed), file("kc", "c", "Target", probed), file("copy", "cpp", "", nil))).NotTo(gomega.BeNil())
	witnessed := file("ka", "ada", "", nil)
	witnessed.Requirements = []Requirement{{ID: "P10-6-01", Subject: string(Binding), Verdict: Pass, Exchange: []Step{{Text: "with propertyScalars;"}}}}
	witnessed.migrate()
	g.Expect(MergeFiles(file("kc", "c", "Target", probed), witnessed)).To(gomega.HaveField("Run.Project", "the kit"))
	for _, other := range []File{file("radar", "ada", "", nil), file("k4", "cpp", "Target", probed), file("radar", "", "Target", nil)} {
		g.Expect(MergeFiles(other, file("sonar", "", "Target", nil))).Error().To(gomega.MatchError(gomega.ContainSubstring("the project is")))
	}
}
