package check

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/onsi/gomega"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/specs/catalog"
	"ecoaconf/xsd"
)

func TestThePeersProjectHasNoError(t *testing.T) {
	gomega.NewWithT(t).Expect(checked(t, sharedtest.Path(t, "peer", "project")).of(model.SeverityError)).To(gomega.BeEmpty())
}

func TestOneCheckLeavesNothingForTheNext(t *testing.T) {
	a := base(t).replace(fuel, "</types>", `<simple name="Level" type="byte"/></types>`).replace(system, "LITTLE", "SMALL").save()
	b := base(t).replace(fuel, `type="Levels"`, `type="Level"`).save()
	alone := checked(t, b).Diagnostics
	checked(t, a)
	g := gomega.NewWithT(t)
	g.Expect(alone).To(gomega.HaveLen(1))
	g.Expect(checked(t, b).Diagnostics).To(gomega.Equal(alone))
	g.Expect(checked(t, a, b).Diagnostics).To(gomega.ConsistOf(slices.Concat(checked(t, a).Diagnostics, alone)))
}

func TestFilesWithoutTheirProject(t *testing.T) {
	g := gomega.NewWithT(t)
	d, flat := base(t), draft{t, fstest.MapFS{}}
	for file := range d.files {
		if name := filepath.Base(file); strings.HasPrefix(d.text(file), "<?xml") {
			path := filepath.Join(t.TempDir(), name)
			g.Expect(os.WriteFile(path, d.files[file].Data, 0o600)).To(gomega.Succeed())
			r := checked(t, path)
			g.Expect(r.Diagnostics).To(gomega.BeEmpty(), file)
			g.Expect(r.Alone).To(gomega.Equal(1))
			flat.write(name, d.text(file))
		}
	}
	g.Expect(checked(t, flat.save()).Diagnostics).To(gomega.BeEmpty())
	flat.replace("Pump_impl.impl.xml", `implementationName="PumpBoss"`, `implementationName="PumpBos"`)
	found := checked(t, filepath.Join(flat.save(), "Pump_impl.impl.xml")).Diagnostics
	g.Expect(found).To(gomega.ConsistOf(gomega.HaveField("Message", gomega.HaveSuffix(`did you mean "PumpBoss"?`))))
}

func TestAPartIsJudgedWithinItsProject(t *testing.T) {
	g := gomega.NewWithT(t)
	folder := base(t).replace(fuel, "units:Litres", "units:Litrs").save()
	for _, part := range []string{fuel, "0-Types", ".."} {
		g.Expect(checked(t, filepath.Join(folder, part)).Diagnostics).To(gomega.HaveLen(1), part)
	}
	other := checked(t, filepath.Join(folder, units))
	g.Expect(other.Diagnostics).To(gomega.BeEmpty())
	g.Expect(other.Elsewhere).To(gomega.Equal(1))
}

func TestFilesThatNoDeploymentUses(t *testing.T) {
	d := base(t).replace(initial, `target="pump/`, `target="pomp/`)
	d.write("5-Integration/z.logical_system.xml", strings.Replace(d.text(system), "airframe", "sim", 1))
	d.write("5-Integration/z.deployment.xml", strings.NewReplacer("airframe", "sim", `"dial"`, `"dail"`).Replace(d.text(deployed)))
	var files []string
	r := checked(t, d.save())
	for _, e := range r.of(model.SeverityError) {
		files = append(files, filepath.Base(e.Pos.File))
	}
	g := gomega.NewWithT(t)
	g.Expect(files).To(gomega.Equal([]string{"tanker.composite", "z.deployment.xml"}))
	g.Expect(r.Project).NotTo(gomega.BeNil())
}

func TestTwoFaultsOfOneElementAreBothTold(t *testing.T) {
	if !xsd.Available {
		t.Skip(noSchemas)
	}
	r := checked(t, base(t).replace(pump, `language="C" moduleType="Boss"`, `language="Cobol" moduleType="Bos"`).save())
	gomega.NewWithT(t).Expect(r.Diagnostics).To(gomega.HaveLen(2))
}

func TestFormats(t *testing.T) {
	g := gomega.NewWithT(t)
	t.Chdir(filepath.Dir(base(t).replace(fuel, `valnum="5"/>`, "valnum=\"0\"/><!-- \u202e\u009b -->").save()))
	r := checked(t, "mon projet d'été")
	lines := strings.Split(rendered(t, r, "text"), "\n")
	g.Expect(lines[0]).To(gomega.HavePrefix(filepath.Join("mon projet d'été", fuel) + ":10:26: error: "))
	g.Expect(lines[1:3]).To(gomega.Equal([]string{
		`   10 |       <value name="DUMP" valnum="0"/><!-- \u202e\u009b -->`,
		`      |                          ^`,
	}))
	g.Expect(lines[3]).To(gomega.ContainSubstring("P4-9.3.3-02"))
	g.Expect(lines[len(lines)-2]).To(gomega.Equal("1 error, 0 warnings in 14 files"))

	var doc document
	g.Expect(json.Unmarshal([]byte(rendered(t, r, "json")), &doc)).To(gomega.Succeed())
	g.Expect(doc.Diagnostics[0].Requirements).To(gomega.ContainElement("P4-9.3.3-02"))
	g.Expect(strings.Join(strings.Fields(rendered(t, r, "sarif")), "")).To(gomega.ContainSubstring(
		`{"artifactLocation":{"uri":"mon%20projet%20d%27%C3%A9t%C3%A9/0-Types/fuel.types.xml"},"region":{"startLine":10,"startColumn":26}}`))

	r.Validated = false
	for _, format := range []string{"text", "json", "sarif"} {
		g.Expect(rendered(t, r, format)).To(gomega.ContainSubstring("schema validation was left out"))
	}
}

// projectVerdicts gives the IDs of the project requirements, by verdict.
func projectVerdicts(newJudge func() func(*results.Requirement)) map[results.Verdict][]string {
	judge, rows := newJudge(), catalog.Document().Requirements
	ids := map[results.Verdict][]string{}
	for i, r := range catalog.All() {
		if r.Subject == catalog.Project && r.Unobservable == "" {
			judge(&rows[i])
			ids[rows[i].Verdict] = append(ids[rows[i].Verdict], r.ID)
		}
	}
	return ids
}

func TestVerdictsOnTheChecker(t *testing.T) {
	g := gomega.NewWithT(t)
	ids := projectVerdicts(JudgeChecker)
	g.Expect(ids[results.Pass]).To(gomega.ContainElement("P4-9.3.3-02"))
	g.Expect(slices.Concat(ids[results.Fail], ids[results.Inconclusive])).To(gomega.BeEmpty())

	// To the verdict, an example with no defect in it looks like a checker that misses one.
	all := fixturesOf(t)
	i := slices.IndexFunc(all, func(f fixture) bool { return slices.Contains(rules[f.Rule].cited(), "P4-9.3.3-02") })
	defer func(f fixture) { all[i] = f }(all[i])
	all[i].Edit, all[i].Edits = edit{}, nil
	g.Expect(projectVerdicts(JudgeChecker)[results.Fail]).To(gomega.ContainElement("P4-9.3.3-02"))
}

func TestVerdictsOnAProject(t *testing.T) {
	g := gomega.NewWithT(t)
	clean := projectVerdicts(checked(t, base(t).save()).Judge)
	g.Expect(clean[results.Pass]).To(gomega.ContainElement("P4-9.3.3-02"))
	g.Expect(slices.Concat(clean[results.Fail], clean[results.Inconclusive])).To(gomega.BeEmpty())

	d := base(t).replace(fuel, `"IDLE" valnum="0"`, `"IDLE" valnum="3"`)
	delete(d.files, binding)
	project, r, err := Project(d.save(), model.Options{})
	g.Expect(err).To(gomega.MatchError(gomega.ContainSubstring("fuel.types.xml:9:")))
	g.Expect(project).NotTo(gomega.BeNil())
	ids := projectVerdicts(r.Judge)
	g.Expect(ids[results.Fail]).To(gomega.Equal([]string{"P4-9.3.3-02"}))
	g.Expect(ids[results.Pass]).To(gomega.ContainElement("P4-9.3.4-02"))
	g.Expect(ids[results.Skipped]).To(gomega.ContainElement("P6-A.1-04"))
}

func BenchmarkJudgeChecker(b *testing.B) {
	for b.Loop() {
		projectVerdicts(JudgeChecker)
	}
}
