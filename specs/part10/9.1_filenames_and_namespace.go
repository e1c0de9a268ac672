package part10

import (
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P10-9.1",
	Requirement("P10-9.1-01 P4-9.1-02", "declares a library's types in one package", func(t *Ada) {
		for _, library := range t.Project.Libraries {
			t.Expect(AdaFile(library.Name)).To(Exist())
		}
		t.Expect(Gather(t.Libraries(), func(library *model.Library) Claims {
			return append(Each(Map(library.Types, TypeName), Has), Package(library.Name))
		})).To(Compile())
	}),
	Requirement("P10-9.1-02", "makes a nested library a child package", func(t *Ada) {
		nested := Where(t.Libraries(), func(library *model.Library) bool { return strings.Contains(library.Name, ".") })
		t.Expect(Gather(nested, func(library *model.Library) Claims {
			return Claims{Package(library.Name[:strings.LastIndex(library.Name, ".")]), Package(library.Name)}
		})).To(Compile())
	}),
)
