package check

import (
	"slices"
	"testing"

	"ecoaconf/specs/catalog"
	"ecoaconf/xsd"
)

func fixturesOf(t *testing.T) []fixture {
	t.Helper()
	all, err := allFixtures()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestFixtures(t *testing.T) {
	for _, f := range fixturesOf(t) {
		t.Run(f.Rule, func(t *testing.T) {
			if _, ok := rules[f.Rule]; !ok {
				t.Errorf("%s: the rule is not declared", f.name())
			}
			if f.Rule != "schema" {
				if err := f.try(inspectFixture(false)); err != nil {
					t.Fatalf("%s: %v", f.name(), err)
				}
			}
			if xsd.Available {
				if err := f.try(inspectFixture(true)); err != nil {
					t.Errorf("%s, with the schemas: %v", f.name(), err)
				}
			}
		})
	}
}

func TestEveryRuleHasAFixture(t *testing.T) {
	for _, name := range ruleNames() {
		if !slices.ContainsFunc(fixturesOf(t), func(f fixture) bool { return f.Rule == name }) {
			t.Errorf("%s has no fixture", name)
		}
	}
}

func TestRulesAndRequirementsMatch(t *testing.T) {
	for _, r := range catalog.All() {
		switch {
		case r.Subject != catalog.Project || r.Unobservable != "":
		case len(citing(r.ID)) == 0:
			t.Errorf("no rule cites %s: %s", r.ID, r.Text)
		case xsd.Available && len(fixturesFor(r.ID)) == 0:
			t.Errorf("no fixture bears on %s: %s", r.ID, r.Text)
		}
	}
	for _, name := range ruleNames() {
		for _, id := range rules[name].cited() {
			if _, ok := catalog.Find(id); !ok {
				t.Errorf("%s cites %s, which the catalogue lacks", name, id)
			}
		}
	}
}
