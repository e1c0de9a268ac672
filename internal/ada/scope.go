package ada

import (
	"strings"

	"ecoaconf/reference/model"
)

// scope holds the names of one declarative region, by their lower case.
type scope map[string]declaration

type declaration struct {
	name string
	pos  model.Pos // zero for a name that the binding fixes
}

// qualify starts a full name from Standard if the scope hides its package.
func (s scope) qualify(name string) string {
	if _, hidden := s[strings.ToLower(root(name))]; hidden && strings.Contains(name, ".") {
		return "Standard." + name
	}
	return name
}
