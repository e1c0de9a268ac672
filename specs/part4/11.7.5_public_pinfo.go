package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.7.5",
	Requirement("P4-11.7.5-04", "gives each component instance the public file that it names", func(t *Probes) {
		t.Expect(t.Component("gallery").Module("visitor").Call(ReadPinfo("chart", 9))).To(HaveRead("the north"))
		t.Expect(t.Component("galleryTwin").Module("visitor").Call(ReadPinfo("chart", 9))).To(HaveRead("the south"))
	}),

	Requirement("P4-11.7.5-04", "finds a public file that is named in quotes", func(t *Probes) {
		t.Expect(t.Component("quoter").Module("visitor").Call(ReadPinfo("chart", 9))).To(HaveRead("the north"))
	}),
)
