package reference_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"ecoaconf/fixtures"
	"ecoaconf/reference"
)

func TestStandInsRunAWholeProject(t *testing.T) {
	project, err := fixtures.Survey()
	if err != nil {
		t.Fatal(err)
	}
	s := newSystem(t, project)
	alpha := s.start(reference.Config{Platform: "Alpha"})
	s.start(reference.Config{Platform: "Charlie"})
	s.forget()
	alpha.Receive("Bravo", management(4, 9, all))
	s.sent("Bravo", management(3, 9, 2, 101, 1, 102, 1))
	s.start(reference.Config{Platform: "Bravo"})
	equal(t, s.security.String(), "")
}

func TestStandInOutlivesAnInstanceThatPanics(t *testing.T) {
	var faults bytes.Buffer
	s := newSystem(t, testProject("ACB"))
	s.hook("best/work", func(reference.Container, reference.Entry) { panic("bug") })
	a, err := reference.New(reference.Config{
		Project: s.project, Platform: "A", Transport: transport{s, "A"}, FaultLog: &faults,
		Modules: map[string]reference.Factory{"work": s.module},
	})
	if err != nil {
		t.Fatal(err)
	}
	defer a.Stop()
	a.Start()
	a.Settle()
	s.forget()
	a.Receive("B", management(4, 9, all))
	s.sent("B", management(3, 9, 1, 0x10, 1))
	equal(t, strings.Contains(faults.String(), "FATAL_ERROR in best/work"), true)
}

func TestNames(t *testing.T) {
	equal(t, fmt.Sprint(reference.Status(12), reference.Status(13), reference.Status(14)), "PENDING_STATE_TRANSITION INVALID_PARAMETER return_status(14)")
}
