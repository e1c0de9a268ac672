package kit

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/dev/soak"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

type slicedTarget struct {
	target.Target
	slice *target.Slice
}

func (s slicedTarget) Describe() target.Description {
	d := s.Target.Describe()
	d.Slice = s.slice
	return d
}

// judged writes a kit, and runs each part on the reference, with the Go probes in place of its own.
func judged(t *testing.T, o Options) (*Kit, []results.File) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	made, err := Write(dir, o)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	var files []results.File
	for _, part := range made.Parts {
		folder, options := filepath.Join(dir, part.Folder), builtin.API()
		options.Project = func() (*model.Project, error) { return builtin.Load(folder) }
		reference, err := inprocess.New(options)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		slice, err := ReadSlice(folder)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		doc, err := specs.Run(t.Context(), slicedTarget{reference, slice}, specs.Options{})
		g.Expect(err).NotTo(gomega.HaveOccurred())
		doc.Run.Language = string(o.Language)
		saved := filepath.Join(folder, "results.json")
		g.Expect(results.Write(saved, doc)).To(gomega.Succeed())
		doc, err = results.Read(saved)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		files = append(files, results.File{Name: saved, Document: doc})
	}
	return made, files
}

func merge(t *testing.T, files ...results.File) *results.Document {
	doc, err := results.MergeFiles(files...)
	gomega.NewWithT(t).Expect(err).NotTo(gomega.HaveOccurred())
	return doc
}

func expectSameVerdicts(t *testing.T, got, want *results.Document) {
	t.Helper()
	for i, w := range want.Requirements {
		if r := got.Requirements[i]; r.Verdict != w.Verdict || r.Cause != w.Cause {
			t.Errorf("%s: %s %s (%.200s), but with the whole kit %s %s", r.ID, r.Verdict, r.Cause, r.Reason, w.Verdict, w.Cause)
		}
	}
	gomega.NewWithT(t).Expect(got.Overall()).To(gomega.Equal(want.Overall()), "%v", got.PartialReasons())
}

func TestMergedSlicesDecideWhatTheWholeKitDecides(t *testing.T) {
	for _, o := range []Options{
		{Language: binding.Ada}, {Language: binding.CPP}, {Language: binding.C},
		{Language: binding.C, Portable: true, Without: []string{"faultHandler", "logs"}},
	} {
		t.Run(string(o.Language), func(t *testing.T) {
			if !soak.Full() && o.Language != binding.Ada {
				t.Skip("one language is enough, except in make soak")
			}
			g := gomega.NewWithT(t)
			_, whole := judged(t, o)
			o.MaxModules = 24
			made, parts := judged(t, o)
			for _, part := range made.Parts {
				g.Expect(part.Modules).To(gomega.BeNumerically("<=", 24))
			}
			expectSameVerdicts(t, merge(t, parts...), whole[0].Document)
			g.Expect(merge(t, parts...).Run.Features).To(gomega.Equal(whole[0].Run.Features))

			// Merged in two steps, in another order.
			slices.Reverse(parts)
			half := results.File{Name: "half", Document: merge(t, parts[:len(parts)/2]...)}
			expectSameVerdicts(t, merge(t, append(slices.Clone(parts[len(parts)/2:]), half)...), whole[0].Document)

			lacking := merge(t, slices.Delete(parts, len(parts)-2, len(parts)-1)...)
			g.Expect(lacking.ExitCode()).To(gomega.Equal(results.ExitNotDone))
			g.Expect(lacking.PartialReasons()).To(gomega.ContainElement(gomega.MatchRegexp(`^slice 2 of \d+ is missing$`)))
		})
	}
}

func TestKitsOfChosenFeaturesMakeUpForEachOther(t *testing.T) {
	g := gomega.NewWithT(t)
	_, logs := judged(t, Options{Language: binding.C, Only: []string{"logs"}})
	_, events := judged(t, Options{Language: binding.C, Only: []string{"events"}})
	g.Expect(logs[0].Run.Features).To(gomega.Equal(map[string]bool{"logs": true}))
	g.Expect(logs[0].Run.Partial).To(gomega.BeEmpty())
	both := merge(t, logs[0], events[0])
	g.Expect(both.Counts().Pass).To(gomega.BeNumerically(">", max(logs[0].Counts().Pass, events[0].Counts().Pass)))
	g.Expect(both.Counts().Fail + both.Counts().Inconclusive).To(gomega.BeZero())
	g.Expect(both.PartialReasons()).To(gomega.ContainElement(gomega.HavePrefix("no kit in c held")))
}

func TestDroppingAFeatureChangesOnlyTheSlicesThatHeldIt(t *testing.T) {
	g, o := gomega.NewWithT(t), Options{Language: binding.C, MaxModules: 24}
	needs, err := together(t.Context())
	g.Expect(err).NotTo(gomega.HaveOccurred())
	before, err := newSlicer(o).plan(allFeatures(), nil, needs)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(before[0]).To(gomega.ContainElement(probes.Application))
	for _, name := range allFeatures() {
		dropped := featureSet{name}.withParts()
		after, err := newSlicer(o).plan(allFeatures(), dropped, needs)
		g.Expect(after, err).To(gomega.HaveLen(len(before)))
		for i := range before {
			if rest := before[i].less(dropped); len(rest) > 0 {
				g.Expect(after[i]).To(gomega.Equal(rest))
			}
			g.Expect(after[i]).NotTo(gomega.Or(gomega.BeEmpty(), gomega.ContainElement(name)))
		}
	}
}

func TestASlicerKeepsTogetherWhatASpecNeedsAndApartWhatIsRisky(t *testing.T) {
	g := gomega.NewWithT(t)
	s := slicer{limit: 6, modules: map[string]int{"a": 3, "b": 3, "c": 3, "odd": 1}, risk: map[string]int{"odd": 2}}
	all, needs := featureSet{"a", "b", "c", "odd"}, [][]string{{"a", "b"}, {"a", "c"}}
	g.Expect(s.plan(all, nil, needs)).To(gomega.Equal([]featureSet{{"a", "b"}, {"a", "c"}, {"odd"}}))
	s.limit = 5
	g.Expect(s.plan(all, nil, needs)).Error().To(gomega.MatchError(gomega.ContainSubstring("a, b, which one spec uses together, need 6")))
	g.Expect(s.plan(all, featureSet{"a"}, needs)).Error().NotTo(gomega.HaveOccurred())
	s.limit = 2
	g.Expect(s.plan(all, nil, nil)).Error().To(gomega.MatchError(gomega.ContainSubstring("the feature a needs 3")))
}

func TestADamagedSliceFileIsRefused(t *testing.T) {
	for text, cause := range map[string]string{
		"{\n\"format\": 1,\n}":                "slice.json:3: invalid character",
		`{"format": 2}`:                       "reads format 1, not 2",
		`{"format": 1, "number": 3, "of": 2}`: "no slice 3 of 2",
	} {
		g, dir := gomega.NewWithT(t), t.TempDir()
		g.Expect(os.WriteFile(filepath.Join(dir, SliceFile), []byte(text), 0o600)).To(gomega.Succeed())
		g.Expect(ReadSlice(dir)).Error().To(gomega.MatchError(gomega.ContainSubstring(cause)))
	}
}

func TestEveryFileLeadsToItsFeature(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(Write(dir, Options{Language: binding.C})).NotTo(gomega.BeNil())
	table, err := os.ReadFile(filepath.Join(dir, FeatureTable))
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(string(table)).To(gomega.MatchRegexp("(?m)^\\| `logs` \\| mandatory \\| diary, .* diary_impl"))
	for _, pattern := range []string{"0-Types/*.xml", "1-Services/*", "4-*/*", "4-*/*/*/src"} {
		paths, _ := filepath.Glob(filepath.Join(dir, pattern))
		g.Expect(paths).NotTo(gomega.BeEmpty())
		for _, path := range paths {
			name, _, _ := strings.Cut(filepath.Base(strings.TrimSuffix(path, "/src")), ".")
			if name = strings.ReplaceAll(name, "__", "."); !strings.HasPrefix(name, protocol.BenchComponent) {
				g.Expect(regexp.MustCompile(`\b`+name+`\b`).Match(table)).To(gomega.BeTrue(), name)
			}
		}
	}
}
