package reference_test

import (
	"fmt"
	"testing"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

func ignore(reference.Container, reference.Entry) {}

// serverEnd is the end of a provider's link at which "work" receives: 0 for "in", 2 for "ask".
func serverEnd(p *model.Project, link int) *model.LinkEnd {
	return p.Component("best").Implementation.Links[link].Targets[0]
}

func TestLifecycleTable(t *testing.T) {
	commands := []reference.Lifecycle{reference.Initialize, reference.Start, reference.Stop, reference.Shutdown}
	for _, row := range []struct {
		state reference.State
		reach []reference.Lifecycle
		cells [4][2]string // entry point and new state
	}{
		{reference.Idle, commands[3:], [4][2]string{{"INITIALIZE", "READY"}}},
		{reference.Ready, commands[2:3], [4][2]string{{"REINITIALIZE", "READY"}, {"START", "RUNNING"}, {}, {"SHUTDOWN", "IDLE"}}},
		{reference.Running, nil, [4][2]string{{"REINITIALIZE", "READY"}, {}, {"STOP", "READY"}, {"SHUTDOWN", "IDLE"}}},
	} {
		for i, cell := range row.cells {
			project := testProject("AAA")
			project.Component("best").Modules[0].Instance.Type.EnableModuleLifeCycleNotifs = true
			s := running(t, project)
			for _, command := range row.reach {
				s.as("best/boss").Command("work", command)
			}
			s.forget()
			status := s.as("best/boss").Command("work", commands[i])
			if cell[0] == "" {
				equal(t, status, reference.InvalidTransition)
				s.saw("best/work")
				s.saw("best/boss")
				continue
			}
			equal(t, status, reference.OK)
			s.saw("best/work", cell[0])
			s.saw("best/boss", fmt.Sprintf("{work %v %s}", row.state, cell[1]))
		}
	}
}

func TestQueueOrderAndSize(t *testing.T) {
	s := running(t, testProject("AAA"))
	user, boss := s.as("user/work"), s.as("best/boss")
	entered, release := make(chan bool, 9), make(chan bool)
	s.hook("best/work", func(reference.Container, reference.Entry) { entered <- true; <-release })
	user.Send("in", model.Uint(1))
	<-entered
	for n := range uint64(3) {
		user.Send("in", model.Uint(2+n))
	}
	equal(t, boss.Command("work", reference.Stop), reference.OK)
	equal(t, boss.Command("work", reference.Shutdown), reference.PendingStateTransition)
	user.RequestAsync("ask", model.Uint(5))
	close(release)
	s.saw("best/work", "in 1", "in 2", "in 3", "STOP")
	s.saw("user/work", "NO_RESPONSE 0")
	user.Send("in", model.Uint(6))
	boss.Command("work", reference.Start)
	user.Send("in", model.Uint(7))
	s.saw("best/work", "START", "in 7")
}

func TestNonActivating(t *testing.T) {
	everywhere(t, func(t *testing.T, project *model.Project) {
		serverEnd(project, 0).Activating = false
		s := running(t, project)
		s.as("user/work").Send("in", model.Uint(1))
		s.saw("best/work")
		s.as("user/work").RequestAsync("ask", model.Uint(2))
		s.as("user/work").Send("in", model.Uint(3))
		s.saw("best/work", "in 1", "ask 2")
	})
}

func TestEventsFollowTheActiveProvider(t *testing.T) {
	for _, multicast := range []bool{false, true} {
		everywhere(t, func(t *testing.T, project *model.Project) {
			project.Wires[1].AllEventsMulticasted = multicast
			s := running(t, project)
			exchange := func(best, spare, user []string) {
				t.Helper()
				s.as("user/work").Send("in", model.Uint(0))
				s.as("best/work").Send("out", model.Uint(1))
				s.as("spare/work").Send("out", model.Uint(2))
				s.saw("best/work", best...)
				s.saw("spare/work", spare...)
				s.saw("user/work", user...)
			}
			in := []string{"in 0"}
			s.as("best/boss").SetServiceAvailability("s", false)
			exchange(nil, in, []string{"out 2"})
			s.as("best/boss").SetServiceAvailability("s", true)
			s.saw("user/boss", "{s}", "{s}")
			if multicast {
				exchange(in, in, []string{"out 1", "out 2"})
			} else {
				exchange(in, nil, []string{"out 1"})
			}
		})
	}
}

func TestDeferredRequests(t *testing.T) {
	everywhere(t, func(t *testing.T, project *model.Project) {
		s := running(t, project)
		var id uint32
		s.hook("best/work", func(_ reference.Container, entry reference.Entry) {
			if r, ok := entry.(reference.Request); ok {
				id = r.ID
			}
		})
		for n, want := range []reference.Status{reference.OK, reference.OK, reference.OK, reference.ResourceNotAvailable} {
			_, status := s.as("user/work").RequestAsync("ask", model.Uint(uint64(n)))
			equal(t, status, want)
		}
		s.as("user/work").Send("in", model.Uint(9))
		s.saw("best/work", "ask 0", "in 9")

		first := id
		equal(t, s.as("best/work").Respond("ask", first), reference.InvalidParameter)
		equal(t, s.as("best/work").Respond("ask", first, model.Uint(7)), reference.OK)
		equal(t, s.as("best/work").Respond("ask", first, model.Uint(7)), reference.InvalidIdentifier)
		s.saw("best/work", "ask 1")
		s.advance(time.Second - 1)
		s.saw("user/work", "OK 7")
		s.advance(1)
		s.saw("user/work", "NO_RESPONSE 0", "NO_RESPONSE 0")
		equal(t, s.as("best/work").Respond("ask", id, model.Uint(8)), reference.OK)
		s.saw("user/work")
	})
}

func TestServerRetainsNoMoreThanItsLimit(t *testing.T) {
	everywhere(t, func(t *testing.T, project *model.Project) {
		end := serverEnd(project, 2)
		end.RequestBufferSize, end.Operation.MaxConcurrentRequests = 5, 2
		s := running(t, project)
		s.hook("best/work", ignore)
		for n := range uint64(3) {
			s.as("user/work").RequestAsync("ask", model.Uint(n))
		}
		s.saw("best/work", "ask 0", "ask 1")
		s.saw("user/work", "NO_RESPONSE 0")
		s.as("best/boss").Command("work", reference.Shutdown)
		s.saw("user/work", "NO_RESPONSE 0", "NO_RESPONSE 0")
	})
}

func TestSynchronousRequest(t *testing.T) {
	everywhere(t, func(t *testing.T, project *model.Project) {
		s := running(t, project)
		results := make(chan string, 1)
		s.hook("user/work", func(c reference.Container, _ reference.Entry) {
			outputs, status := c.RequestSync("call", model.Uint(20))
			results <- fmt.Sprint(status, outputs[0].Uint())
		})
		s.hook("best/work", func(c reference.Container, entry reference.Entry) {
			r := entry.(reference.Request)
			c.Respond("ask", r.ID, model.Uint(r.Inputs[0].Uint()+1))
		})
		call := func() { s.as("best/work").Send("out", model.Uint(0)); s.settle() }
		call()
		equal(t, <-results, "OK 21")

		s.as("user/boss").Command("work", reference.Stop)
		equal(t, <-results, "NO_RESPONSE 0")
		s.as("user/boss").Command("work", reference.Start)
		equal(t, <-results, "NO_RESPONSE 0")

		s.hook("best/work", ignore)
		call()
		s.advance(time.Second - 1)
		equal(t, len(results), 0)
		s.advance(1)
		equal(t, len(results), 1)
		equal(t, <-results, "NO_RESPONSE 0")

		call()
		for _, p := range s.platforms {
			p.Stop()
		}
		equal(t, <-results, "NO_RESPONSE 0")
	})
}

func TestVersionedData(t *testing.T) {
	everywhere(t, func(t *testing.T, project *model.Project) {
		s := running(t, project)
		reader, writer := s.as("user/work"), s.as("best/work")
		var h, extra reference.DataHandle
		equal(t, reader.GetReadAccess("data", &h), reference.NoData)
		equal(t, writer.GetWriteAccess("data", &h), reference.DataNotInitialized)
		equal(t, writer.GetWriteAccess("data", &extra), reference.ResourceNotAvailable)
		equal(t, writer.CancelWriteAccess("data", &h), reference.OK)
		equal(t, writer.PublishWriteAccess("data", &h), reference.InvalidHandle)

		s.publish("best/work", 1)
		s.publish("spare/work", 2)
		s.saw("user/work", "data OK 1")
		s.advance(time.Second)
		equal(t, reader.GetReadAccess("data", &h), reference.OK)
		equal(t, h.Timestamp.Equal(epoch), true)
		s.publish("best/work", 3)
		s.saw("user/work", "data RESOURCE_NOT_AVAILABLE 0")
		equal(t, h.Data.Uint(), 1)
		equal(t, reader.ReleaseReadAccess("data", &h), reference.OK)

		s.as("best/boss").SetServiceAvailability("s", false)
		s.as("spare/boss").SetServiceAvailability("s", false)
		s.publish("spare/work", 4)
		s.saw("user/work", "data OK 2")
		equal(t, reader.GetReadAccess("data", &h), reference.OK)
		equal(t, h.Data.Uint(), 2)
		reader.ReleaseReadAccess("data", &h)
		s.as("spare/boss").SetServiceAvailability("s", true)
		s.saw("user/work", "data OK 4")
	})
}

func TestPanicEndsOnlyTheModule(t *testing.T) {
	everywhere(t, func(t *testing.T, project *model.Project) {
		s := running(t, project)
		crash := func(reference.Container, reference.Entry) { panic("bug") }
		old := s.as("best/work")
		s.hook("best/work", crash)
		s.as("user/work").RequestAsync("ask", model.Uint(1))
		s.saw("user/work", "NO_RESPONSE 0")
		equal(t, s.as("best/boss").LifecycleState("work"), reference.Idle)

		s.hook("best/work", nil)
		s.as("best/boss").Command("work", reference.Initialize)
		s.as("best/boss").Command("work", reference.Start)
		old.Send("out", model.Uint(1))
		s.as("best/work").Send("out", model.Uint(2))
		s.saw("user/work", "out 2")
	})
}

func TestSupervisorLossWithdrawsServices(t *testing.T) {
	s := newSystem(t, testProject("ACB"))
	s.start(reference.Config{Platform: "B"})
	s.forget()
	s.hook("best/boss", func(c reference.Container, _ reference.Entry) {
		c.SetServiceAvailability("s", true)
		panic("bug")
	})
	s.start(reference.Config{Platform: "A"})
	available, _ := s.as("user/boss").GetServiceAvailability("s")
	equal(t, available, false)
	s.saw("best/boss", "INITIALIZE")
}

func TestStopLeavesAStuckModuleBehind(t *testing.T) {
	s := running(t, testProject("AAA"))
	entered, release := make(chan bool), make(chan bool)
	defer close(release)
	s.hook("best/work", func(reference.Container, reference.Entry) { entered <- true; <-release })
	s.as("user/work").Send("in", model.Uint(1))
	<-entered
	s.platforms["A"].Stop()
	s.saw("best/work", "in 1")
}

func TestNewRefusesAnUnknownPlatform(t *testing.T) {
	_, err := reference.New(reference.Config{Project: testProject("AAA"), Platform: "D"})
	equal(t, fmt.Sprint(err), `the project has no platform "D"; it has ["A" "B" "C"]`)
}

func BenchmarkLocalRequest(b *testing.B) {
	done := make(chan bool)
	work := func(c reference.Container, entry reference.Entry) {
		switch e := entry.(type) {
		case reference.Request:
			c.Respond(e.Operation, e.ID, e.Inputs...)
		case reference.Event:
			for range b.N {
				if _, status := c.RequestSync("call", e.Inputs...); status != reference.OK {
					b.Error(status)
				}
			}
			close(done)
		}
	}
	var provider reference.Container
	p, err := reference.New(reference.Config{Project: testProject("ABA"), Platform: "A", Modules: map[string]reference.Factory{
		"work": func(m *model.Module) reference.Module {
			return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
				if entry == reference.Entry(reference.Start) && m.Component.Name == "best" {
					provider = c
				}
				work(c, entry)
			})
		},
	}})
	if err != nil {
		b.Fatal(err)
	}
	defer p.Stop()
	p.Start()
	p.Settle()
	b.ReportAllocs()
	b.ResetTimer()
	provider.Send("out", model.Uint(1))
	<-done
}

// BenchmarkChannelPingPong is the yardstick for BenchmarkLocalRequest.
func BenchmarkChannelPingPong(b *testing.B) {
	ping, pong := make(chan int), make(chan int)
	defer close(ping)
	go func() {
		for n := range ping {
			pong <- n
		}
	}()
	for b.Loop() {
		ping <- 1
		<-pong
	}
}
