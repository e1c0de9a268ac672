package check

import (
	"io/fs"
	"testing"

	"ecoaconf/reference/model"
)

func TestFixtures(t *testing.T) {
	all, err := allFixtures()
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range all {
		t.Run(f.Rule, func(t *testing.T) {
			if _, ok := rules[f.Rule]; !ok {
				t.Errorf("%s: the rule is not declared", f.origin)
			}
			if err := f.try(func(files fs.FS) []model.Diagnostic { return model.InspectFS(files, ".") }); err != nil {
				t.Errorf("%s: %v", f.origin, err)
			}
		})
	}
}
