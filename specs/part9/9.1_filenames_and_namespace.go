package part9

import (
	"strings"

	"ecoaconf/specs/internal/witness"
)

var _ = spec("P9-9.1-01 P4-9.1-02", "one header, named for its library, holds each type", func(t *witness.T) {
	if len(libraries(t)) == 0 {
		t.Skip("the project has no type library")
	}
	dependsOn(t, ecoaHeader)
	for _, library := range libraries(t) {
		header := libraryHeader(library.Name)
		t.File(header)
		// The clause does not say that a library's header includes those that it uses.
		c := including(ecoaHeader)
		for _, used := range library.Uses {
			c.include(libraryHeader(used.Name))
		}
		c.declare("#include %q", header)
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
