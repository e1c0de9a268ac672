package reference_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"ecoaconf/internal/host/virtualtime"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var epoch = time.Unix(0x01020304, 5)

// system is some platforms of a project, joined in memory, on one virtual clock.
// Its modules keep a journal, and the test makes container calls in their name.
type system struct {
	t         testing.TB
	project   *model.Project
	clock     *virtualtime.Clock
	platforms map[string]*reference.Platform
	security  bytes.Buffer

	mu         sync.Mutex
	inFlight   []datagram
	unheard    []datagram // sent to platforms that are not running
	containers map[string]reference.Container
	journals   map[string][]string
	faults     map[string][]reference.Fault
	hooks      map[string]reference.ModuleFunc
}

type datagram struct {
	from, to string
	message  []byte
}

type transport struct {
	*system
	from string
}

func (t transport) Send(to string, message []byte) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.inFlight = append(t.inFlight, datagram{t.from, to, bytes.Clone(message)})
	return nil
}

func newSystem(t testing.TB, project *model.Project) *system {
	return &system{
		t: t, project: project, clock: virtualtime.New(epoch), platforms: map[string]*reference.Platform{},
		containers: map[string]reference.Container{}, journals: map[string][]string{}, hooks: map[string]reference.ModuleFunc{},
		faults: map[string][]reference.Fault{},
	}
}

// running starts every platform, and empties the journals.
func running(t testing.TB, project *model.Project) *system {
	s := newSystem(t, project)
	for _, p := range project.Platforms {
		s.start(reference.Config{Platform: p.Name})
	}
	s.forget()
	return s
}

// everywhere runs a test with all components on one platform, then with each on its own.
func everywhere(t *testing.T, test func(t *testing.T, project *model.Project)) {
	for _, places := range []string{"AAA", "ABC"} {
		t.Run(places, func(t *testing.T) { test(t, testProject(places)) })
	}
}

func (s *system) start(config reference.Config) *reference.Platform {
	config.Project, config.SecurityLog = s.project, &s.security
	if config.Clock == nil {
		config.Clock = s.clock
	}
	config.Transport = transport{s, config.Platform}
	config.Modules = map[string]reference.Factory{"boss": s.module, "work": s.module}
	p, err := reference.New(config)
	if err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(p.Stop)
	s.platforms[config.Platform] = p
	p.Start()
	s.settle()
	return p
}

func (s *system) module(m *model.Module) reference.Module {
	name := m.Component.Name + "/" + m.Instance.Name
	return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
		s.mu.Lock()
		s.containers[name] = c
		s.journals[name] = append(s.journals[name], describe(entry))
		if f, ok := entry.(reference.Fault); ok {
			s.faults[name] = append(s.faults[name], f)
		}
		hook := s.hooks[name]
		s.mu.Unlock()
		if hook != nil {
			hook(c, entry)
		} else {
			reference.StandIn(m).Handle(c, entry)
		}
	})
}

func describe(entry reference.Entry) string {
	switch e := entry.(type) {
	case reference.Event:
		if len(e.Inputs) == 0 {
			return e.Operation
		}
		return fmt.Sprint(e.Operation, " ", e.Inputs[0].Uint())
	case reference.Request:
		return fmt.Sprint(e.Operation, " ", e.Inputs[0].Uint())
	case reference.Response:
		return fmt.Sprint(e.Status, e.Outputs[0].Uint())
	case reference.Updated:
		return fmt.Sprint("data ", e.Status, e.Data.Data.Uint())
	default:
		return fmt.Sprint(entry)
	}
}

func (s *system) settle() {
	for {
		for _, p := range s.platforms {
			p.Settle()
		}
		s.mu.Lock()
		batch := s.inFlight
		s.inFlight = nil
		s.mu.Unlock()
		if len(batch) == 0 {
			return
		}
		for _, d := range batch {
			if p := s.platforms[d.to]; p != nil {
				p.Receive(d.from, d.message)
			} else {
				s.unheard = append(s.unheard, d)
			}
		}
	}
}

func (s *system) advance(d time.Duration) {
	s.settle()
	for limit := s.clock.Now().Add(d); s.clock.Step(limit); {
		s.settle()
	}
}

// as gives a module's container, once all that went before has taken effect.
func (s *system) as(name string) reference.Container {
	s.settle()
	return s.containers[name]
}

func (s *system) hook(name string, f reference.ModuleFunc) {
	s.settle()
	s.hooks[name] = f
}

func (s *system) forget() {
	s.settle()
	clear(s.journals)
	s.unheard = nil
}

// saw checks a module's journal, and empties it.
func (s *system) saw(name string, want ...string) {
	s.t.Helper()
	s.settle()
	if got := s.journals[name]; !slices.Equal(got, want) {
		s.t.Fatalf("%s saw %q, want %q", name, got, want)
	}
	delete(s.journals, name)
}

func (s *system) publish(name string, n uint64) {
	s.t.Helper()
	c := s.as(name)
	var h reference.DataHandle
	c.GetWriteAccess("data", &h)
	*h.Data = model.Uint(n)
	equal(s.t, c.PublishWriteAccess("data", &h), reference.OK)
}

func (s *system) discards() int { return strings.Count(s.security.String(), "discarded") }

func equal[T comparable](t testing.TB, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("got %v, want %v", got, want)
	}
}
