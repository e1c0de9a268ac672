package rig

import (
	"fmt"
	"time"

	"ecoaconf/specs/internal/bench"
)

// ShareSystemTime requires that the absolute system time of one module, read between two readings by
// another, lies between those. The standard sets no precision, so the lateness allowance stands for it.
func (t *Rig) ShareSystemTime(one, other *Module) {
	read := GetTime(SystemTime)
	readings := Journal{one.Call(read), other.Call(read), one.Call(read)}
	for _, e := range readings {
		if e.Returned() == ClockUnsynchronized {
			t.Skip(bench.NotApplicable("the platform reports its absolute system time as unsynchronized"))
		}
		t.Given("the absolute system time (P4-11.6.3)", func() { t.Returns(e, OK) })
	}
	precision := t.Offer.Allowances.Lateness + one.ClockStep()
	behind, ahead := readings[0].Stamp.Sub(readings[1].Stamp), readings[1].Stamp.Sub(readings[2].Stamp)
	t.Require(max(behind, ahead) <= precision,
		fmt.Sprintf("the second reading between the other two, to within %v", precision.Round(time.Millisecond)), readings)
}
