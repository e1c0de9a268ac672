package check

import (
	"fmt"
	"io/fs"

	"go.yaml.in/yaml/v3"

	"ecoaconf/fixtures"
	"ecoaconf/internal/text/origin"
)

// RulesOf says where the rules that cite a requirement are declared.
func RulesOf(id string) (found []origin.Named) {
	for _, name := range citing(id) {
		found = append(found, origin.Named{Name: name, Place: rules[name].at})
	}
	return found
}

// ExamplesOf says where the examples that decide a requirement are written. Each is named for its rule.
func ExamplesOf(id string) (found []origin.Named, err error) {
	files, err := fixtures.RuleFiles()
	if err != nil {
		return nil, err
	}
	lists := map[string][]yaml.Node{}
	for _, f := range fixturesFor(id) {
		list := lists[f.list]
		if list == nil {
			data, err := fs.ReadFile(files, f.list)
			if err == nil {
				err = yaml.Unmarshal(data, &list)
			}
			if err != nil {
				return nil, fmt.Errorf("%s: %w", f.list, err)
			}
			lists[f.list] = list
		}
		found = append(found, origin.Named{Name: f.Rule, Place: origin.Place{File: "fixtures/rules/" + f.list, Line: list[f.index].Line}})
	}
	return found, nil
}
