package part9

import (
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

var _ = spec("P9-9.1-01 P4-9.1-02", "one header, named for its library, holds each type", func(t *witness.T) {
	t.Legal(librariesCompile)
	typed := slices.DeleteFunc(libraries(t), func(library *model.Library) bool { return len(library.Types) == 0 })
	if len(typed) == 0 {
		t.Skip("the project has no library with a type")
	}
	for _, library := range typed {
		header := libraryHeader(library.Name)
		c := including(header)
		for _, of := range library.Types {
			c.complete(typeName(of))
		}
		c.compile(t, "the types of "+library.Name+" in "+header)
	}
})

var _ = spec("P9-9.1-02", "a nested library is in nested namespaces", func(t *witness.T) {
	c := including(ecoaHeader)
	for i, library := range libraries(t) {
		if strings.Contains(library.Name, ".") {
			c.include(libraryHeader(library.Name))
			c.declare("namespace witness_%d = %s;", i, namespace(library.Name))
			for _, of := range library.Types {
				c.complete(typeName(of))
			}
		}
	}
	c.compile(t, "a nested library in nested namespaces")
})
