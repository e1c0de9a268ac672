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
		t.Expect(t.Component("tunedTwin").Module("first").Call(GetProperty("pace"))).To(HaveValues(35))
	}),

	Requirement("P4-11.2.2-16", "reads numbers", func(t *Probes) {
		holds := propertiesOf(t, "scalarValues")
		holds("decimal", 16)
		holds("hexadecimal", 0xFFFFFFFF)
		holds("minus", propertyInt(-10))
		holds("lowest", 0x80000001)
		holds("single", math.Float32bits(100.234))
		holds("precise", propertyDouble(-456.99)...)
		holds("whole", math.Float32bits(-10))
		holds("share", 100)
	}),

	Requirement("P4-11.2.2-24", "reads 64-bit integers", func(t *Probes) {
		holds := propertiesOf(t, "wideValues")
		holds("lowest", 0x80000000, 1)
		holds("highest", 0xFFFFFFFF, 0xFFFFFFFF)
		holds("odd", 0x00200000, 1) // 2^53 + 1, which no double holds
	}),

	Requirement("P4-11.2.2-02", "reads true and false", func(t *Probes) {
		holds := propertiesOf(t, "namedValues")
		holds("yes", 1)
		holds("no", 0)
	}),

	Requirement("P4-11.2.2-13", "reads a character from its code", func(t *Probes) {
		propertiesOf(t, "scalarValues")("letter", 'K')
		propertiesOf(t, "stringValues")("codes", 2, 'A', 'z')
	}),

	Requirement("P4-11.2.2-17", "reads enum labels", func(t *Probes) {
		holds := propertiesOf(t, "namedValues")
		holds("numbered", 9)
		holds("counted", 2)
	}),

	Requirement("P4-11.2.2-18", "reads records", func(t *Probes) {
		holds := propertiesOf(t, "structuredValues")
		holds("point", 10, propertyInt(-20))
		holds("nested", 7, 5, 6, 2)
	}),

	Requirement("P4-11.2.2-19", "reads variant records", func(t *Probes) {
		holds := propertiesOf(t, "structuredValues")
		holds("flying", 1, 2, 3, 4)
		holds("parked", 2, 5, 6)
	}),

	Requirement("P4-11.2.2-20", "reads a fixed array", func(t *Probes) {
		propertiesOf(t, "structuredValues")("exact", 1, 2, 3, 4, 5)
	}),

	// The first word of a variable array is its length.
	Requirement("P4-11.2.2-21", "reads variable arrays", func(t *Probes) {
		holds := propertiesOf(t, "structuredValues")
		holds("empty", 0)
		holds("partial", 2, 100, propertyInt(-329))
		if t.Dormant("structuredValues").Supervisor.FillsArrays() {
			holds("full", 4, 4, 3, 2, 1)
		}
		holds("points", 2, 1, 2, 3, 4)
	}),

	Requirement("P4-11.2.2-09", "reads strings", func(t *Probes) {
		holds := propertiesOf(t, "stringValues")
		holds("exact", 0x41, 0x42, 0x43, 0x44, 0x45)
		holds("partial", 2, 'a', 'B')
		if t.Dormant("stringValues").Supervisor.FillsArrays() {
			holds("full", 8, 'a', ',', ' ', '[', 'b', ']', ':', 'c')
		}
	}),

	Requirement("P4-11.2.2-22", "reads escaped quotes", func(t *Probes) {
		propertiesOf(t, "stringValues")("quoted", '"', 'A', 'B', 'C', 'D', 'E', '"')
	}),

	Requirement("P4-11.2.2-10", "repeats an element a given number of times", func(t *Probes) {
		holds := propertiesOf(t, "repeatedValues")
		holds("amid", 5, 1, 7, 7, 7, 2)
		holds("grid", 4, 4, 4, 4, 4, 4)
		holds("couples", 2, 8, 9, 8, 9)
	}),

	Requirement("P4-11.2.2-11", "repeats an element to the end of the array", func(t *Probes) {
		holds := propertiesOf(t, "repeatedValues")
		holds("filled", 1, 2, 3, 999, 999, 999)
		if t.Dormant("repeatedValues").Supervisor.FillsArrays() {
			holds("topped", 6, 5, 6, 6, 6, 6, 6)
		}
	}),

	Requirement("P4-11.2.2-23", "reads library constants", func(t *Probes) {
		holds := propertiesOf(t, "constantValues")
		holds("whole", propertyInt(-32))
		holds("fraction", propertyDouble(2.5)...)
	}),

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

// propertiesOf gives a check that a property of a component's supervisor reads as these words.
func propertiesOf(t *Probes, component string) func(property string, words ...uint32) {
	module := t.Dormant(component).Supervisor
	return func(property string, words ...uint32) {
		t.Expect(module.Call(GetProperty(property))).To(HaveValues(words...))
	}
}

func propertyInt(n int32) uint32 { return uint32(n) }

func propertyDouble(f float64) []uint32 {
	bits := math.Float64bits(f)
	return []uint32{uint32(bits >> 32), uint32(bits)}
}
