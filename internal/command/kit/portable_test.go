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

// written holds the forms that show in the text of a kit's XML or Ada. The model has already resolved some of them.
var written = map[string]*regexp.Regexp{
	constantBound:   regexp.MustCompile(`maxNumber="%`),
	resumedLabel:    regexp.MustCompile(`valnum="[^"]*"/>\s*<value name="\w+"/>`),
	statusParameter: regexp.MustCompile(`type="ECOA:return_status"`),
	nestedComposite: regexp.MustCompile(`implementation\.composite`),
	externalDelay:   regexp.MustCompile(`<external [^>]*>\s*</senders>\s*<receivers>\s*<dynamicTrigger `),
	servedDelay:     regexp.MustCompile(`<service [^>]*>\s*</senders>\s*<receivers>\s*<dynamicTrigger `),
	otherProperty:   regexp.MustCompile(`<propertyValue [^>]*>[^-$ 0-9]`),
	quotedPinfo:     regexp.MustCompile(`\.txt"</`),
	pinfoFolder:     regexp.MustCompile(`/\w+\.txt`),
	pinfoCase:       regexp.MustCompile(`[A-Z]\w*\.txt`),
	declaredQoS:     regexp.MustCompile(` qos="`),
	resolutionCall:  regexp.MustCompile(`_Time_Resolution`),
	recoveryCall:    regexp.MustCompile(`\.Recovery_Action \(`),
	unsigned64:      regexp.MustCompile(`[tT]ype="(ECOA:)?uint64"`),
}

// formsIn finds the forms that are not portable in a language.
func formsIn(t *testing.T, language binding.Language, without []string) (found []string) {
	g := gomega.NewWithT(t)
	project, err := probes.Load(probes.Options{Language: language.Name(), Without: without})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	note := func(form string, holds bool) {
		only, limited := map[string]binding.Language{asyncRequest: binding.CPP, constant: binding.Ada, unsigned64: binding.Ada, variantField: binding.Ada}[form]
		if holds && (!limited || only == language) && !slices.Contains(found, form) {
			found = append(found, form)
		}
	}
	search := func(text []byte, xml bool) {
		for form, pattern := range written {
			note(form, xml != (form == resolutionCall || form == recoveryCall) && pattern.Match(text))
		}
	}
	g.Expect(fs.WalkDir(project.Files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(project.Files, path)
		search(text, true)
		return err
	})).To(gomega.Succeed())
	code, err := probes.Sources(project, binding.Ada)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	for _, f := range code {
		search(f.Content, false)
	}
	noteModelled(project, note)
	return found
}

func noteModelled(project *model.Project, note func(form string, holds bool)) {
	note(secondDeployment, len(project.Deployments) > 1)
	for _, library := range project.Libraries {
		note(constant, library.Name != "ECOA" && len(library.Constants) > 0)
		for _, t := range library.Types {
			note(variantField, slices.ContainsFunc(t.Fields, func(f model.Field) bool { return f.Type.Kind == model.VariantRecord }))
		}
	}
	for _, c := range project.Components {
		placed := project.Deployment.Placements
		note(splitComponent, slices.ContainsFunc(c.Modules, func(m *model.Module) bool { return placed[m].Domain != placed[c.Modules[0]].Domain }))
		provided := map[*model.ServiceDefinition]bool{}
		for _, port := range c.Type.Services {
			hasData := slices.ContainsFunc(port.Definition.Operations, func(op *model.ServiceOperation) bool { return op.Mechanism == model.VersionedData })
			note(likeData, provided[port.Definition] && hasData && project.Deployment.PlatformOf(c).Name == probes.Target)
			provided[port.Definition] = true
		}
		for _, moduleType := range c.Implementation.ModuleTypes {
			for _, op := range moduleType.Operations {
				note(asyncRequest, op.Role == model.RequestSent && !op.IsSynchronous)
				note(arrayOutput, op.IsSynchronous && slices.ContainsFunc(op.Outputs, func(f model.Field) bool { return f.Type.Kind == model.FixedArray }))
			}
		}
	}
}

func TestPortableLeavesOutExactlyWhatIsNotPortable(t *testing.T) {
	for _, language := range languages {
		g := gomega.NewWithT(t)
		without, err := Options{Language: language, Portable: true}.leftOut()
		g.Expect(err).NotTo(gomega.HaveOccurred())
		g.Expect(without).NotTo(gomega.BeEmpty())
		g.Expect(formsIn(t, language, without)).To(gomega.BeEmpty(), "in %s", language)
		features := probes.Features()
		for _, feature := range without {
			// A part comes back only with its whole.
			whole := features[slices.IndexFunc(features, func(f probes.Feature) bool { return f.Name == feature })].PartOf
			putBack := slices.DeleteFunc(slices.Clone(without), func(name string) bool { return name == feature || name == whole })
			g.Expect(formsIn(t, language, putBack)).To(gomega.ContainElement(unportable(feature, language)), "%s in %s", feature, language)
		}
	}
}

func TestAPortableComponentWithADynamicTriggerHasTheNameOfItsImplementation(t *testing.T) {
	g := gomega.NewWithT(t)
	without, err := Options{Language: binding.C, Portable: true}.leftOut()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	project, err := probes.Load(probes.Options{Without: without})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	delaying := slices.DeleteFunc(slices.Clone(project.Components), func(c *model.Component) bool {
		return !slices.ContainsFunc(c.Implementation.Instances, func(i *model.Instance) bool { return i.Kind == model.DynamicTriggerInstance })
	})
	g.Expect(delaying).NotTo(gomega.BeEmpty())
	for _, c := range delaying {
		g.Expect(c.Implementation.Name).To(gomega.Equal(c.Name))
	}
}

func TestAPortableKitNamesAdaFilesAsTheirPackages(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(Write(dir, Options{Language: binding.Ada, Portable: true})).NotTo(gomega.BeNil())
	const module = "4-ComponentImplementations/dataStore_impl/dataStore_writer/"
	g.Expect(fs.Glob(os.DirFS(dir), module+"*")).To(gomega.ConsistOf(module+"dataStore_writer.adb", module+"dataStore_writer_User_Context.ads"))
}

func TestTheLayoutIsAsAskedWhetherPortableOrNot(t *testing.T) {
	const module = "4-ComponentImplementations/timepiece_impl/timepiece_supervisor/"
	g := gomega.NewWithT(t)
	for body, o := range map[string]Options{
		"timepiece_supervisor.c":     {Layout: Flat},
		"src/timepiece_supervisor.c": {Layout: Nested, Portable: true},
	} {
		dir := t.TempDir()
		o.Language, o.Only = binding.C, []string{"clocks"}
		g.Expect(Write(dir, o)).NotTo(gomega.BeNil())
		g.Expect(fs.Stat(os.DirFS(dir), module+body)).NotTo(gomega.BeNil())
	}
	g.Expect(Write(t.TempDir(), Options{Language: binding.C, Layout: "deep"})).Error().To(gomega.MatchError(gomega.HavePrefix("--layout: ")))
}
