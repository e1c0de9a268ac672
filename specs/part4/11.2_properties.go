package part4

import (
	"math"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.2",
	Requirement("P4-11.2-04", "passes an assembly property down to the modules that refer to it", func(t *Probes) {
		t.Expect(t.Component("tuned").Module("first").Call(GetProperty("fleet"))).To(HaveValues(7001))
		t.Expect(t.Component("tunedTwin").Module("first").Call(GetProperty("fleet"))).To(HaveValues(7002))
	}),

	Requirement("P4-11.2.1-02", "gives each component instance its own values", func(t *Probes) {
		t.Expect(t.Component("tuned").Module("first").Call(GetProperty("pace"))).To(HaveValues(10))
		for _, module := range []string{"first", "second"} {
			t.Expect(t.Component("tunedTwin").Module(module).Call(GetProperty("pace"))).To(HaveValues(35))
		}
	}),

	gives("P4-11.2.2-16", "reads numbers",
		scalars.is("decimal", 16), scalars.is("hexadecimal", 0xFFFFFFFF), scalars.is("minus", -10), scalars.is("lowest", 0x80000001),
		scalars.is("single", single(100.234)), scalars.is("precise", double(-456.99)...), scalars.is("whole", single(-10)), scalars.is("share", 100)),
	gives("P4-11.2.2-24", "reads 64-bit integers", wide.is("lowest", 0x80000000, 1), wide.is("highest", 0xFFFFFFFF, 0xFFFFFFFF),
		wide.is("odd", 0x00200000, 1)), // 2^53 + 1, which no double holds
	gives("P4-11.2.2-02", "reads true and false", named.is("yes", 1), named.is("no", 0)),
	gives("P4-11.2.2-13", "reads a character from its code", scalars.is("letter", 'K'), texts.is("codes", 2, 'A', 'z')),
	gives("P4-11.2.2-17", "reads enum labels", named.is("numbered", 9), named.is("counted", 2)),
	gives("P4-11.2.2-18", "reads records", structured.is("point", 10, -20), structured.is("nested", 7, 5, 6, 2)),
	gives("P4-11.2.2-19", "reads variant records", structured.is("flying", 1, 2, 3, 4), structured.is("parked", 2, 5, 6)),
	gives("P4-11.2.2-20", "reads a fixed array", structured.is("exact", 1, 2, 3, 4, 5)),
	// The first word of a variable array is its length.
	gives("P4-11.2.2-21", "reads variable arrays", structured.is("empty", 0), structured.is("partial", 2, 100, -329),
		structured.is("full", 4, 4, 3, 2, 1).full(), structured.is("points", 2, 1, 2, 3, 4)),
	gives("P4-11.2.2-09", "reads strings", texts.is("exact", 0x41, 0x42, 0x43, 0x44, 0x45), texts.is("partial", 2, 'a', 'B'),
		texts.is("full", 8, 'a', ',', ' ', '[', 'b', ']', ':', 'c').full()),
	gives("P4-11.2.2-22", "reads escaped quotes", texts.is("quoted", '"', 'A', 'B', 'C', 'D', 'E', '"')),
	gives("P4-11.2.2-10", "repeats an element a given number of times",
		repeated.is("amid", 5, 1, 7, 7, 7, 2), repeated.is("grid", 4, 4, 4, 4, 4, 4), repeated.is("couples", 2, 8, 9, 8, 9)),
	gives("P4-11.2.2-11", "repeats an element to the end of the array",
		repeated.is("filled", 1, 2, 3, 999, 999, 999), repeated.is("topped", 6, 5, 6, 6, 6, 6, 6).full()),
	gives("P4-11.2.2-23", "reads library constants", constants.is("whole", -32), constants.is("fraction", double(2.5)...)),

	Requirement("P4-11.2.3-01 P4-11.2.1-02", "shares a component property between module instances, but not a literal", func(t *Probes) {
		tuned := t.Component("tuned")
		first := tuned.Module("first").Do(GetProperty("pace"), GetProperty("own"))
		second := tuned.Module("second").Do(GetProperty("pace"), GetProperty("own"))
		t.Expect(first[0]).To(HaveValues(10))
		t.Expect(second[0]).To(HaveValues(10))
		t.Expect(first[1]).To(HaveValues(20))
		t.Expect(second[1]).To(HaveValues(2))
	}),
)

// holder is a component whose supervisor has properties of one form.
type holder string

const (
	scalars, wide, named, texts     holder = "scalarValues", "wideValues", "namedValues", "stringValues"
	structured, repeated, constants holder = "structuredValues", "repeatedValues", "constantValues"
)

type property struct {
	holder
	name   string
	words  []uint32
	isFull bool
}

func (h holder) is(name string, words ...int64) property {
	p := property{holder: h, name: name}
	for _, w := range words {
		p.words = append(p.words, uint32(w))
	}
	return p
}

// full marks a variable array at its greatest size.
func (p property) full() property {
	p.isFull = true
	return p
}

func gives(id, title string, properties ...property) Spec {
	return Requirement(id, title, func(t *Probes) {
		for _, p := range properties {
			if module := t.Dormant(string(p.holder)).Supervisor; !p.isFull || module.FillsArrays() {
				t.Expect(module.Call(GetProperty(p.name))).To(HaveValues(p.words...))
			}
		}
	})
}

func single(f float32) int64 { return int64(math.Float32bits(f)) }

func double(f float64) []int64 {
	bits := math.Float64bits(f)
	return []int64{int64(bits >> 32), int64(uint32(bits))}
}
