package ratio

import (
	"io"
	"math"
	"testing"
	"time"
)

func TestOfIsTheMedianAfterAWarmUp(t *testing.T) {
	times := []time.Duration{9000, 500, 20, 30}
	work := func() (d time.Duration) {
		d, times = times[0], times[1:]
		return d
	}
	if got := Of(3, work, func() time.Duration { return 10 }); got != 3 {
		t.Errorf("got %v", got)
	}
}

func TestMeanIsTheTimeOfOneMeasurement(t *testing.T) {
	var d time.Duration
	longer := func() time.Duration {
		d += 10
		return d
	}
	if got := Mean(4, longer)(); got != 25 {
		t.Errorf("got %v", got)
	}
}

type benchmark struct {
	testing.TB
	failed bool
}

func (b *benchmark) Fail()           { b.failed = true }
func (*benchmark) Output() io.Writer { return io.Discard }

func TestAMissedTargetFails(t *testing.T) {
	for figure, want := range map[float64][2]bool{1: {false, true}, 2: {false, false}, 3: {true, false}, math.NaN(): {true, true}} {
		most, least := &benchmark{TB: t}, &benchmark{TB: t}
		AtMost(most, "", figure, 2)
		AtLeast(least, "", figure, 2)
		if got := [2]bool{most.failed, least.failed}; got != want {
			t.Errorf("%v against 2: failed %v", figure, got)
		}
	}
}
