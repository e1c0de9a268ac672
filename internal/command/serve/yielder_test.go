package serve

import (
	"testing"
	"testing/synctest"
	"time"
)

// yieldsIn counts the yields among 1,000 messages that take 10 µs each.
func yieldsIn(t *testing.T, lasting time.Duration) (yields int) {
	synctest.Test(t, func(*testing.T) {
		y := yielder{yield: func() {
			yields++
			time.Sleep(lasting)
		}}
		for range 1000 {
			y.afterMessage()
			time.Sleep(10 * time.Microsecond)
		}
	})
	return yields
}

func TestTheReaderYieldsAtMostHalfOfItsTime(t *testing.T) {
	for lasting, want := range map[time.Duration]int{5 * time.Microsecond: 1000, time.Millisecond: 10, 10 * time.Millisecond: 1} {
		if got := yieldsIn(t, lasting); got != want {
			t.Errorf("%d yields of %v, not %d", got, lasting, want)
		}
	}
}
