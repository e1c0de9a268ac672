package reference_test

import (
	"bytes"
	"strings"
	"testing"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

func TestPropertyIsACopy(t *testing.T) {
	var faults bytes.Buffer
	s := newSystem(t, testProject("AAA"))
	for _, name := range []string{"best", "spare"} {
		s.project.Component(name).Modules[1].Properties = map[string]model.Value{"name": model.Text(name)}
	}
	s.start(reference.Config{Platform: "A", FaultLog: &faults})
	s.as("best/work").Property("name").Bytes()[0] = 'r'
	equal(t, string(s.as("best/work").Property("name").Bytes()), "best")
	equal(t, string(s.as("spare/work").Property("name").Bytes()), "spare")
	s.as("best/work").Property("other")
	equal(t, strings.Count(faults.String(), `no property "other"`), 1)
}
