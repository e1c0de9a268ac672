package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P4-11.7.5",
	Probed("P4-11.7.5-04", "gives each component instance the public file that it names", func(t *Rig) {
		t.Reads(t.Component("gallery").Module("visitor").Call(ReadPinfo("chart", 9)), "the north")
		t.Reads(t.Component("galleryTwin").Module("visitor").Call(ReadPinfo("chart", 9)), "the south")
	}),

	Probed("P4-11.7.5-04", "finds a public file that is named in quotes", func(t *Rig) {
		t.Reads(t.Component("quoter").Module("visitor").Call(ReadPinfo("chart", 9)), "the north")
	}),
)
