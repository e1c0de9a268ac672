package reference_test

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// handled makes Fault Handlers of the supervisors of some components, and names the assets:
// deployments d0 and d1, a node for each platform, and a protection domain for each module.
func handled(p *model.Project, components ...string) *model.Project {
	for _, c := range p.Components {
		boss := *c.Modules[0].Instance
		kind := *boss.Type
		kind.IsFaultHandler, kind.ActivatingErrorNotifs = slices.Contains(components, c.Name), true
		boss.Type, c.Modules[0].Instance = &kind, &boss
	}
	for _, platform := range p.Platforms {
		platform.Nodes = []*model.Node{{Name: platform.Name, Platform: platform}}
	}
	for _, w := range p.Wires {
		for _, op := range w.Operations {
			op.Key = w.Service.Component.Name + ":" + op.Operation.Name
		}
	}
	for i, d := range p.Deployments {
		d.Name = fmt.Sprint("d", i)
		for _, c := range p.Components {
			node := d.PlatformOf(c).Nodes[0]
			for _, m := range c.Modules {
				domain := &model.ProtectionDomain{Name: c.Name + "." + m.Instance.Name, Node: node}
				d.Placements[m], d.ProtectionDomains = &model.Placement{Domain: domain}, append(d.ProtectionDomains, domain)
			}
		}
	}
	return p
}

// told checks the faults that a handler has had since the last check, as type and asset label.
func (s *system) told(name string, want ...string) []reference.Fault {
	s.t.Helper()
	s.settle()
	faults := s.faults[name]
	delete(s.faults, name)
	var got []string
	for _, f := range faults {
		label := "unknown"
		for _, a := range s.project.Assets() {
			if a.ID == f.AssetID && a.Type == f.AssetType {
				label = a.Label
			}
		}
		got = append(got, fmt.Sprint(f.Type, " ", label))
	}
	if !slices.Equal(got, want) {
		s.t.Fatalf("%s was told %q, want %q", name, got, want)
	}
	return faults
}

func TestErrorsOfAModuleGoToItsSupervisor(t *testing.T) {
	s := running(t, handled(testProject("AAA"), "spare"))
	work := s.as("user/work")
	work.Log(reference.LogWarning, "no error")
	work.Log(reference.LogError, "error")
	s.saw("user/boss", "{work false}")
	equal(t, s.as("user/boss").LifecycleState("work"), reference.Running)
	work.Log(reference.LogFatal, "fatal")
	work.Log(reference.LogError, "void")
	work.Send("in", model.Uint(1))
	s.saw("user/boss", "{work true}")
	s.saw("user/work")
	s.saw("best/work")
	equal(t, s.as("user/boss").LifecycleState("work"), reference.Idle)
	s.told("spare/boss")
}

func TestErrorNotificationsNeedNotActivate(t *testing.T) {
	s := running(t, testProject("AAA"))
	s.as("user/work").Log(reference.LogError, "error")
	s.saw("user/boss")
	s.as("best/boss").SetServiceAvailability("s", false)
	s.saw("user/boss", "{work false}", "{s}")
}

func TestErrorsOfASupervisorGoToTheFaultHandler(t *testing.T) {
	s := running(t, handled(testProject("AAA"), "spare"))
	s.as("best/boss").Log(reference.LogError, "error")
	s.saw("user/boss")
	s.advance(time.Second)
	s.as("best/boss").Log(reference.LogFatal, "fatal")
	faults := s.told("spare/boss", "ERROR CMP_best", "FATAL_ERROR CMP_best")
	equal(t, faults[0].ErrorID != faults[1].ErrorID, true)
	equal(t, faults[1].Timestamp, epoch.Add(time.Second))
	s.saw("user/boss", "{s}")
	equal(t, s.alive(), "spare/boss spare/work user/boss user/work")
}

// alive lists the modules whose containers still have an effect.
func (s *system) alive() string {
	var names []string
	for _, c := range s.project.Components {
		for _, name := range []string{c.Name + "/boss", c.Name + "/work"} {
			if c := s.as(name); c.WarmStartContext() == c.WarmStartContext() { //nolint:staticcheck // a void container gives a new one each time
				names = append(names, name)
			}
		}
	}
	return strings.Join(names, " ")
}

func TestFatalErrorOfAFaultHandler(t *testing.T) {
	s := running(t, handled(testProject("AAB"), "spare"))
	s.as("spare/boss").Log(reference.LogFatal, "fatal")
	equal(t, s.alive(), "user/boss user/work")
	s.saw("user/boss", "{s false}")

	s = running(t, handled(testProject("AAB"), "spare", "best"))
	s.as("spare/boss").Log(reference.LogFatal, "fatal")
	equal(t, s.alive(), "best/boss best/work user/boss user/work")
	s.told("best/boss", "FATAL_ERROR CMP_spare")
}

func TestPanicsHaveFittingErrorTypes(t *testing.T) {
	var none *reference.Event
	for _, test := range []struct {
		want string
		bug  func(zero int)
	}{
		{"MEMORY_VIOLATION", func(int) { none.Operation = "" }},
		{"MEMORY_VIOLATION", func(zero int) { _ = ""[:zero][zero] }},
		{"NUMERICAL_ERROR", func(zero int) { _ = 1 / zero }},
		{"FATAL_ERROR", func(int) { panic("divide") }},
		{"FATAL_ERROR", func(int) { runtime.Goexit() }},
	} {
		s := running(t, handled(testProject("AAA"), "spare"))
		s.hook("best/work", func(reference.Container, reference.Entry) { test.bug(0) })
		s.as("user/work").Send("in", model.Uint(1))
		s.told("spare/boss", test.want+" CMP_best")
		s.saw("best/boss", "{work true}")
	}
}

func TestFaultsAreBoundedAndFeedNoLoop(t *testing.T) {
	project := handled(testProject("AAA"), "spare", "user")
	project.Deployment.NotificationMaxNumber = map[*model.Platform]int{project.Platforms[0]: 3}
	project.Component("spare").Modules[0].Instance.Type.ActivatingErrorNotifs = false
	s := newSystem(t, project)
	var log bytes.Buffer
	s.start(reference.Config{Platform: "A", ModuleLog: func(m *model.Module) io.Writer {
		if m.Component.Name == "spare" {
			return &log
		}
		return io.Discard
	}})
	s.hook("user/boss", func(c reference.Container, _ reference.Entry) { c.Log(reference.LogError, "echo") })
	s.as("best/boss").Log(reference.LogError, "first")
	s.told("user/boss", "ERROR CMP_best")
	s.told("spare/boss")
	for range 1000 {
		s.as("best/boss").Log(reference.LogError, "more")
	}
	equal(t, strings.Count(log.String(), "ERROR in best/boss: first"), 1)
	equal(t, strings.Count(log.String(), "\n"), 300)

	project.Component("spare").Modules[0].Instance.Type.EnableModuleLifeCycleNotifs = true
	s.as("spare/boss").Command("work", reference.Stop) // its notification finds no room either
	s.told("spare/boss")
	equal(t, s.faults["user/boss"][1000].Type, reference.FaultOverflow)
}

func TestInfrastructureFaultsNameTheirAssets(t *testing.T) {
	project := handled(testProject("ABA"), "user")
	serverEnd(project, 0).Activating = false
	s := running(t, project)
	for range 3 {
		s.as("user/work").Send("in", model.Uint(1))
	}
	s.told("user/boss", "OVERFLOW CMP_best")
	s.platforms["A"].Receive("B", management(5, 0, 0x23))
	s.told("user/boss", "UNKNOWN_OPERATION SOP_spare_ask")
	s.platforms["A"].Receive("B", operation(0x99, 0))
	s.told("user/boss", "COMMUNICATION_ERROR PF_B")
	s.platforms["B"].Stop()
	s.told("user/boss", "UNAVAILABLE PF_B")
}

func withQoS(p *model.Project, qos model.QoS) *model.Project {
	p.Component("best").Services[0].Port.QoS = map[string]model.QoS{"in": qos}
	return p
}

func TestHighestRate(t *testing.T) {
	s := running(t, handled(withQoS(testProject("AAB"), model.QoS{HighestRate: model.Rate{Occurrences: 2, TimeFrame: time.Second}}), "spare"))
	for range 6 {
		s.advance(time.Second / 2)
		s.as("user/work").Send("in", model.Uint(1))
	}
	s.told("spare/boss")
	for range 3 {
		s.as("user/work").Send("in", model.Uint(1))
	}
	s.told("spare/boss", "OPERATION_OVERRATED SOP_best_in")
}

func TestLowestRate(t *testing.T) {
	s := running(t, handled(withQoS(testProject("ABA"), model.QoS{LowestRate: model.Rate{Occurrences: 2, TimeFrame: time.Second}}), "user"))
	for range 6 {
		s.advance(time.Second / 2)
		s.as("user/work").Send("in", model.Uint(1))
	}
	s.advance(time.Second / 2)
	s.told("user/boss")
	s.advance(1)
	s.told("user/boss", "OPERATION_UNDERRATED SOP_best_in")
	s.as("best/boss").SetServiceAvailability("s", false)
	s.advance(time.Minute)
	s.told("user/boss")
}

func TestHandlingTimeCountsFromArrival(t *testing.T) {
	project := handled(withQoS(testProject("AAA"), model.QoS{MaxHandlingTime: time.Second}), "spare")
	serverEnd(project, 0).Activating = false
	s := running(t, project)
	s.as("user/work").Send("in", model.Uint(1))
	s.advance(time.Second)
	s.as("user/work").RequestSync("call", model.Uint(2)) // activates the server, just in time
	s.as("user/work").Send("in", model.Uint(3))
	s.advance(time.Second)
	s.told("spare/boss")
	s.advance(1)
	s.told("spare/boss", "DEADLINE_VIOLATION CMP_best")
}
