package virtualtime_test

import (
	"fmt"
	"testing"
	"time"

	"ecoaconf/internal/host/virtualtime"
)

func TestTimersFireInOrderAtTheirInstant(t *testing.T) {
	start := time.Unix(100, 0)
	c := virtualtime.New(start)
	got := ""
	at := func(name string, d time.Duration) func() {
		return c.AfterFunc(d, func() { got += fmt.Sprint(name, "@", c.Now().Sub(start), " ") })
	}
	at("late", 6*time.Second)
	at("first", 2*time.Second)
	stop := at("stopped", time.Second)
	at("second", 2*time.Second)
	c.AfterFunc(3*time.Second, func() { at("nested", 2*time.Second) })
	stopFired := at("past", -time.Second)
	stop()
	stop()
	for c.Step(start.Add(5 * time.Second)) {
		stopFired()
	}
	if want := "past@0s first@2s second@2s nested@5s "; got != want {
		t.Errorf("fired %q, want %q", got, want)
	}
	if next, ok := c.Next(); !ok || next.Sub(start) != 6*time.Second {
		t.Errorf("next is %v, %t", next, ok)
	}
}

func TestStepWithNoTimerMovesOnlyForward(t *testing.T) {
	c := virtualtime.New(time.Unix(100, 0))
	if c.Step(time.Unix(200, 0)) || c.Step(time.Unix(150, 0)) || c.Now().Unix() != 200 {
		t.Errorf("the clock is at %v", c.Now())
	}
}
