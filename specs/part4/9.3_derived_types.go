package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-9.3",
	Requirement("P4-9.3.5-04", "passes a variant record with its fixed field and each member", func(t *Probes) {
		const falling, flat, rising = 0xFFFFFFFE, 0, 258
		derivedArrives(t, "marked", falling, 0xA1, 0x01020304)
		derivedArrives(t, "marked", flat, 0xA2, 0x05)
		derivedArrives(t, "marked", rising, 0xA3, 0x0607)
	}),

	Requirement("P4-9.3.6-02", "passes every element of a fixed array", func(t *Probes) {
		derivedArrives(t, "triple", 0x0102, 0x0304, 0x0506)
		derivedArrives(t, "triple", 7, 0, 0)
	}),

	Requirement("P4-9.3.7-02", "passes a variable array at its own size, from full to empty", func(t *Probes) {
		if t.Component("serial_local").Supervisor.FillsArrays() {
			derivedArrives(t, "series", 4, 11, 12, 13, 14)
		}
		derivedArrives(t, "series", 3, 21, 22, 23)
		derivedArrives(t, "series", 1, 31)
		derivedArrives(t, "series", 0)
	}),
)

// derivedArrives requires that a value goes unchanged from one module to another.
func derivedArrives(t *Probes, event string, value ...uint32) {
	local := t.Component("serial_local")
	receiver := local.Module("receiver")
	receiver.Forget()
	local.Supervisor.Do(Send(event, value...))
	t.Expect(receiver.Entry(Event, event)).To(HaveValues(value...))
}
