package part9

import (
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P9-9.1",
	Requirement("P9-9.1-01 P4-9.1-02", "one header, named for its library, holds each type", func(t *CPP) {
		t.Expect(UnitsOf("P9-9.1-01")).To(Compile())
		typed := Where(t.Libraries(), func(library *model.Library) bool { return len(library.Types) > 0 })
		if len(typed) == 0 {
			t.Skip("the project has no library with a type")
		}
		for _, library := range typed {
			header := LibraryHeader(library.Name)
			c := Including(header)
			c.Complete(Map(library.Types, TypeName)...)
			t.Expect(c).To(Compile("the types of " + library.Name + " in " + header))
		}
	}),
	Requirement("P9-9.1-02", "a nested library is in nested namespaces", func(t *CPP) {
		c := Including(ECOAHeader)
		for i, library := range t.Libraries() {
			if strings.Contains(library.Name, ".") {
				c.Include(LibraryHeader(library.Name))
				c.Declare("namespace witness_%d = %s;", i, Namespace(library.Name))
				c.Complete(Map(library.Types, TypeName)...)
			}
		}
		t.Expect(c).To(Compile("a nested library in nested namespaces"))
	}),
)
