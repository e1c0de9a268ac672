package kit

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// formsIn finds the forms that are not portable. The model has already resolved some, so those are read from the XML.
func formsIn(t *testing.T, language binding.Language, without []string) (forms []string) {
	project, err := probes.Load(probes.Options{Language: language.Name(), Without: without})
	if err != nil {
		t.Fatal(err)
	}
	note := func(form string, found bool) {
		if found && !slices.Contains(forms, form) {
			forms = append(forms, form)
		}
	}
	bound, resumed := regexp.MustCompile(`maxNumber="%`), regexp.MustCompile(`valnum="[^"]*"/>\s*<value name="\w+"/>`)
	wide := regexp.MustCompile(`[tT]ype="(ECOA:)?uint64"`)
	err = fs.WalkDir(project.Files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(project.Files, path)
		note(constantBound, bound.Match(text))
		note(resumedLabel, resumed.Match(text))
		note(unsigned64, language == binding.Ada && wide.Match(text))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, library := range project.Libraries {
		note(constant, language == binding.Ada && library.Name != "ECOA" && len(library.Constants) > 0)
	}
	for _, implementation := range project.Implementations {
		for _, moduleType := range implementation.ModuleTypes {
			for _, op := range moduleType.Operations {
				note(asyncRequest, language == binding.CPP && op.Role == model.RequestSent && !op.IsSynchronous)
				note(arrayOutput, op.IsSynchronous && slices.ContainsFunc(op.Outputs, func(f model.Field) bool { return f.Type.Kind == model.FixedArray }))
			}
		}
	}
	return forms
}

func TestPortableLeavesOutExactlyWhatIsNotPortable(t *testing.T) {
	for _, language := range languages {
		g := gomega.NewWithT(t)
		without, err := Options{Language: language, Portable: true}.leftOut()
		g.Expect(err).NotTo(gomega.HaveOccurred())
		g.Expect(without).NotTo(gomega.BeEmpty())
		g.Expect(formsIn(t, language, without)).To(gomega.BeEmpty(), "in %s", language)
		for i, feature := range without {
			putBack := slices.Delete(slices.Clone(without), i, i+1)
			g.Expect(formsIn(t, language, putBack)).To(gomega.ContainElement(unportable(feature, language)), "%s in %s", feature, language)
		}
	}
}

func TestAPortableKitNamesAdaFilesAsTheirPackages(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(Write(dir, Options{Language: binding.Ada, Portable: true})).NotTo(gomega.BeNil())
	const module = "4-ComponentImplementations/dataStore_impl/dataStore_writer/"
	g.Expect(fs.Glob(os.DirFS(dir), module+"*/*")).To(gomega.ConsistOf(module+"src/dataStore_writer.adb", module+"inc/dataStore_writer_User_Context.ads"))
}
