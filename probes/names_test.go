package probes

import (
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

func load(t *testing.T, o Options) *model.Project {
	t.Helper()
	project, err := Load(o)
	if err != nil {
		t.Fatal(err)
	}
	return project
}

func TestNamesAreUniqueInTheProject(t *testing.T) {
	owners := map[string]string{}
	for _, impl := range load(t, Options{}).Implementations {
		var names []string
		for _, i := range impl.Instances {
			names = append(names, i.Name)
		}
		for _, m := range impl.ModuleImplementations {
			names = append(names, m.Name, m.Type.Name)
		}
		for _, name := range names {
			if owner, taken := owners[strings.ToLower(name)]; taken {
				t.Errorf("%s and %s both have a %s", owner, impl.Name, name)
			}
			owners[strings.ToLower(name)] = impl.Name
		}
	}
}

// In Ada a field hides a type of its name, whatever the case.
func TestNoFieldIsNamedAsAType(t *testing.T) {
	for _, library := range load(t, Options{}).Libraries {
		for _, record := range library.Types {
			fields := append(slices.Clone(record.Fields), record.Selector)
			for _, m := range record.Members {
				fields = append(fields, m.Field)
			}
			for _, f := range fields {
				if library.Name != "ECOA" && slices.ContainsFunc(library.Types, func(other *model.Type) bool { return strings.EqualFold(other.Name, f.Name) }) {
					t.Errorf("%v has a field %s", record, f.Name)
				}
			}
		}
	}
}

func TestEachFeatureLoadsWithNoOtherButThatOfWhichItIsPart(t *testing.T) {
	for _, f := range Features() {
		var without []string
		for _, other := range Features() {
			if other.Name != f.Name && other.Name != f.PartOf {
				without = append(without, other.Name)
			}
		}
		project := load(t, Options{Without: without})
		for _, name := range f.Components {
			gomega.NewWithT(t).Expect(project.Component(name)).NotTo(gomega.BeNil(), name)
		}
	}
}

func TestAProbeRefersOnlyToTheCallsOfItsFeature(t *testing.T) {
	for _, c := range []struct {
		without []string
		users   map[string][]string // the implementations, by a call in Ada
	}{
		{nil, map[string][]string{
			"_Time_Resolution":          {"timepieceFine"},
			"Get_Relative_Local_Time (": {"timepiece", "timepieceFine", "rewound"},
			"Log_Trace":                 {"diary", "masked", "moved", "timepieceApart"},
			"Save_Non_Volatile_Context": {"supervised", "recoveryA", "recoveryB", "recoveryC", "redeployed", "busy", "busyTwin", "strained", "ward", "wardNeighbour", "wardVisitor"},
			".Recovery_Action (":        {"handler"},
		}},
		{[]string{"recovery", "recoverySplit", "recoveryDeployment"}, map[string][]string{".Recovery_Action (": nil}},
	} {
		g := gomega.NewWithT(t)
		files, err := Sources(load(t, Options{Language: "Ada", Without: c.without}), binding.Ada)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		for call, want := range c.users {
			var users []string
			for _, f := range files {
				if folders := strings.Split(f.Path, "/"); folders[0] != "0-Types" && strings.Contains(string(f.Content), call) {
					users = append(users, strings.TrimSuffix(folders[1], "_impl"))
				}
			}
			g.Expect(slices.Compact(users)).To(gomega.ConsistOf(want), call)
		}
	}
}
