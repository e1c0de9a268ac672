package specs_test

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/command/kit"
	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// build is a small kit, into which our generator writes as a toolset would.
type build struct {
	*gomega.WithT
	t        *testing.T
	dir      string
	language binding.Language
	project  *model.Project
}

func kitOf(t *testing.T, o kit.Options) build {
	t.Helper()
	if testing.Short() {
		t.Skip("it compiles generated sources")
	}
	if missing := toolchain.Missing(string(o.Language)); missing != "" && os.Getenv("CI") == "" {
		t.Skip(missing)
	}
	b := build{WithT: gomega.NewWithT(t), t: t, dir: t.TempDir(), language: o.Language}
	_, err := kit.Write(b.dir, o)
	b.Expect(err).To(gomega.Succeed())
	b.project, err = model.LoadFS(os.DirFS(b.dir), "kit")
	b.Expect(err).To(gomega.Succeed())
	return b
}

func generatedFor(t *testing.T, language binding.Language, features ...string) build {
	t.Helper()
	return kitOf(t, kit.Options{Language: language, Only: features}).generate(true)
}

// generate writes into a folder that comes after the kit's in the order of the paths.
func (b build) generate(skeletons bool) build {
	files, err := binding.Generate(b.project, b.language)
	b.Expect(err).To(gomega.Succeed())
	var written []binding.File
	for _, f := range files {
		if skeletons || !f.Editable {
			written = append(written, binding.File{Path: "toolset/" + path.Base(f.Path), Content: []byte(strings.Replace(string(f.Content), "This file is yours", "Edit it", 1))})
		}
	}
	b.Expect(kit.Put(b.dir, written)).To(gomega.Succeed())
	return b
}

// edit replaces a regular expression in the toolset's files that match a glob.
func (b build) edit(glob, pattern, replacement string) build {
	b.t.Helper()
	names, _ := filepath.Glob(filepath.Join(b.dir, "toolset", glob))
	changed := false
	for _, name := range names {
		text, err := os.ReadFile(name)
		b.Expect(err).To(gomega.Succeed())
		edited := regexp.MustCompile(pattern).ReplaceAllString(string(text), replacement)
		changed = changed || edited != string(text)
		b.Expect(os.WriteFile(name, []byte(edited), 0o600)).To(gomega.Succeed())
	}
	b.Expect(changed).To(gomega.BeTrue(), "nothing in %s matches %s", glob, pattern)
	return b
}

type sliceOfSources struct {
	target.Target
	slice *results.Slice
}

func (s sliceOfSources) Describe() target.Description {
	d := s.Target.Describe()
	d.Slice = s.slice
	return d
}

// judged requires verdicts, each followed by its cause or by what blocks it.
func (b build) judged(want map[string]string) *specs.Results {
	b.t.Helper()
	var only []string
	for id := range want {
		only = append(only, id)
	}
	slice, err := kit.ReadSlice(b.dir)
	b.Expect(err).To(gomega.Succeed())
	sources := target.OfSources("a toolset", b.project, target.Sources{Dir: b.dir, Language: string(b.language)})
	doc, err := specs.Run(b.t.Context(), sliceOfSources{sources, slice}, specs.Options{Only: only})
	b.Expect(err).To(gomega.Succeed())
	for id, verdict := range want {
		r := rowOf(doc, id)
		if got := strings.TrimSpace(string(r.Verdict) + " " + string(r.Cause) + strings.Join(r.BlockedBy, " ")); got != verdict {
			b.t.Errorf("%s is %q, not %q: %s", id, got, verdict, r.Reason)
		}
	}
	return doc
}

func rowOf(doc *specs.Results, id string) (row specs.Requirement) {
	for _, r := range doc.Requirements {
		if r.ID == id {
			row = r
		}
	}
	return row
}

const notRun = "skipped not-run"

func TestEveryUnitIsCompiled(t *testing.T) {
	for _, file := range []string{"eventsspare_supervisor.ads", "ecoa-faulthandler.ads", "driver_impl_external_interface.ads"} {
		generatedFor(t, binding.Ada, "events", "driver").edit(file, `(?m)^end `, "Stray : Unknown;\nend ").
			judged(map[string]string{"P10-6-01": "fail", "P10-10.1.3-01": "pass"})
	}
	for _, file := range []string{"eventsSpare_supervisor.hpp", "eventsSpare_supervisor_container_types.hpp"} {
		generatedFor(t, binding.CPP, "events").edit(file, `namespace \w+ \{`, "${0} unknown stray;").
			judged(map[string]string{"P9-6-03": "fail", "P9-6.1-02": "pass", "P9-10.1.3-01": "pass"})
	}
}

func TestABrokenLibraryBlocksOnlyWhatNeedsIt(t *testing.T) {
	// A field with the name of its type is illegal, unless the type's name is written in full.
	generatedFor(t, binding.Ada, "events", "defaultValues").edit("defaultvalues.ads", `(?m)^end `, "type Pair is record grade : Grade; end record;\nend ").
		judged(map[string]string{
			"P10-6-01": "fail", "P10-9.3.5-01": "inconclusive P10-6-01",
			"P10-9.3.7-01": "pass", "P10-10.1.3-01": "pass", "P10-11.5.1-01": "pass", "P10-8-01": "pass",
		})
	generatedFor(t, binding.CPP, "events", "defaultValues").edit("defaultValues.hpp", `namespace \w+ \{`, "${0} unknown stray;").
		judged(map[string]string{
			"P9-9.1-01": "fail", "P9-9.3.5-01": "inconclusive P9-9.1-01", "P9-6-03": "inconclusive P9-9.1-01",
			"P9-9.3.7-01": "pass", "P9-10.1.3-01": "pass", "P9-11.5.1-01": "pass", "P9-6.5-01": "pass",
		})
}

func TestAMissingTypeIsNamedAsWhatBlocks(t *testing.T) {
	generatedFor(t, binding.Ada, "events").edit("*.ads", `\bLog_Type\b`, "Text_Type").judged(map[string]string{
		"P10-9.4.6-01": "fail", "P10-11.5.1-01": "inconclusive P10-9.4.6-01", "P10-13-03": "inconclusive P10-9.4.6-01",
	})
}

func TestADuplicateAssetLabelIsOneCause(t *testing.T) {
	b := generatedFor(t, binding.CPP, "faultHandler").edit("ECOA__FaultHandler.hpp", `PF_Target = \d+,`, "${0} ${0}")
	doc := b.judged(map[string]string{"P9-9.4.10-02": "fail", "P9-9.4.10-03": "inconclusive P9-9.4.10-02", "P9-6.5-01": "pass", "P9-6-03": "pass"})
	b.Expect(regexp.MustCompile(`\w+\.hpp`).FindAllString(rowOf(doc, "P9-9.4.10-03").Reason, -1)).To(gomega.HaveEach("ECOA__FaultHandler.hpp"))
	b.edit("probe.hpp", `_PROBE_HPP`, "_PROBE_HH").judged(map[string]string{"P9-6.5-01": "fail"})
}

func TestAMissingExampleIsNoPass(t *testing.T) {
	b := generatedFor(t, binding.CPP, "events", "defaultValues")
	doc := b.judged(map[string]string{"P9-9.3.3-03": notRun, "P4-9.3.3-01": notRun, "P9-6.1-03": notRun, "P9-6.2-04": notRun, "P9-9.3.3-01": "pass"})
	b.Expect(doc.Run.Verdict).To(gomega.BeEquivalentTo("partial"))
	b.edit("*.hpp", `void script__received[^;]*;`, "").judged(map[string]string{"P9-6.1-03": "fail"})
	generatedFor(t, binding.Ada, "events", "defaultValues").
		judged(map[string]string{"P10-9.3.3-02": notRun, "P4-9.3.3-01": notRun, "P10-6.1-01": notRun, "P10-11.3.2-03": notRun})
	generatedFor(t, binding.CPP, "serial_implied").judged(map[string]string{"P9-9.3.3-03": "pass"})
}

func TestSlicesPoolTheirExamples(t *testing.T) {
	var files []results.File
	features := [][]string{{"events", "syncRequests"}, {"asyncRequests"}, {"notifyingData"}}
	for i, only := range features {
		b := generatedFor(t, binding.CPP, only...)
		doc := b.judged(map[string]string{"P9-6.1-03": notRun})
		doc.Run.Language = target.CPP
		files = append(files, results.File{Name: only[0], Document: doc})
		merged, err := results.MergeFiles(files...)
		b.Expect(err).To(gomega.Succeed())
		b.Expect(rowOf(merged, "P9-6.1-03").Verdict == results.Pass).To(gomega.Equal(i == len(features)-1))
	}
}

func TestTheKitsOwnFilesEarnNothing(t *testing.T) {
	for _, layout := range []kit.Layout{kit.Nested, kit.Flat} {
		cpp := kit.Options{Language: binding.CPP, Only: []string{"events"}, Layout: layout}
		b := kitOf(t, cpp).generate(true).edit("*.hpp", `void script__received[^;]*;`, "")
		doc := b.judged(map[string]string{"P9-6.1-03": "fail", "P9-6-03": "pass"})
		b.Expect(doc.Run.Notes).To(gomega.ContainElement(gomega.ContainSubstring("were set aside")))

		b = kitOf(t, cpp).generate(false)
		doc = b.judged(map[string]string{"P9-6-02": notRun, "P9-6-03": notRun, "P9-6.4-01": notRun, "P9-8.1-01": notRun, "P9-10.2.1-01": notRun, "P9-11.9-01": "pass"})
		b.Expect(doc.Run.Notes).To(gomega.ContainElement(gomega.ContainSubstring("were not judged")))

		kitOf(t, kit.Options{Language: binding.Ada, Only: cpp.Only, Layout: layout}).generate(false).
			judged(map[string]string{"P10-6-02": notRun, "P10-6-04": notRun, "P10-6.3-01": notRun, "P10-6-01": "pass", "P10-8-01": "pass"})
	}
}

func TestEveryModuleFileOfTheKitIsKnownAsItsOwn(t *testing.T) {
	for _, language := range []binding.Language{binding.CPP, binding.Ada} {
		b := kitOf(t, kit.Options{Language: language})
		tree, err := toolchain.Open(t.Context(), b.project, target.Sources{Dir: b.dir, Language: string(language)})
		b.Expect(err).To(gomega.Succeed())
		b.Expect(fs.WalkDir(os.DirFS(b.dir), "4-ComponentImplementations", func(name string, _ fs.DirEntry, err error) error {
			if _, isSource := tree.Find(path.Base(name)); isSource && !tree.Supplied(path.Base(name)) {
				t.Errorf("%s would be taken for a toolset's", name)
			}
			return err
		})).To(gomega.Succeed())
	}
}

func TestOnlyPart10GivesTheContextAModeAndAName(t *testing.T) {
	generatedFor(t, binding.Ada, "events").
		edit("*_container.ads", `(procedure Save_\w+\s+\(Context : in) `, "${1} out ").
		edit("*_container.ads", `(procedure Log_Info\s+\()Context +: in out`, "${1}Self : in").
		judged(map[string]string{"P10-11.9-01": "fail", "P4-11.9-01": "pass", "P10-11.5.3-01": "fail", "P4-11.5.3-01": "pass"})
}

func TestTheConstantsOfBoundsAreOptional(t *testing.T) {
	b := generatedFor(t, binding.CPP, "defaultValues").edit("*.hpp", `.*_minRange.*`, "")
	doc := b.judged(map[string]string{"P9-9.3.1-02": "pass", "P4-9.3.1-02": "fail"})
	b.Expect(rowOf(doc, "P4-9.3.1-02").Level).To(gomega.Equal("should"))
	b.edit("*.hpp", `_maxRange = `, "${0}1 + ").judged(map[string]string{"P9-9.3.1-02": "fail"})
	b.edit("*.hpp", `.*_maxRange.*`, "").judged(map[string]string{"P9-9.3.1-02": "skipped not-applicable"})
}
