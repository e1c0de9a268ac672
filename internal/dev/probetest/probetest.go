// Package probetest lends fuzz tests the real containers of the probe project, which has every kind of operation.
package probetest

import (
	"slices"
	"sync"
	"testing"
	"time"

	"ecoaconf/internal/host/virtualtime"
	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// Project loads the probe project, and gives its probe modules.
func Project(t testing.TB) (*model.Project, []*model.Module) {
	t.Helper()
	project, err := probes.Load(probes.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var modules []*model.Module
	for _, c := range project.Components {
		modules = append(modules, c.Modules...)
	}
	return project, slices.DeleteFunc(modules, func(m *model.Module) bool { return !probes.IsProbe(m) })
}

// Container is that of a RUNNING module whose own code does nothing. It never blocks.
type Container struct {
	reference.Container
	// Sent is told of each event.
	Sent func(operation string, inputs []model.Value)
}

// Send passes the event on.
func (c Container) Send(operation string, inputs ...model.Value) {
	if c.Sent != nil {
		c.Sent(operation, inputs)
	}
	c.Container.Send(operation, inputs...)
}

// RequestSync is never answered.
func (Container) RequestSync(string, ...model.Value) ([]model.Value, reference.Status) {
	return nil, reference.NoResponse
}

// Start runs a platform of stand-ins, on which no time passes, until the test ends.
func Start(t testing.TB, project *model.Project, module *model.Module) Container {
	t.Helper()
	var (
		first     sync.Once
		container Container
	)
	platform, err := reference.New(reference.Config{
		Project: project, Platform: probes.Target, Clock: virtualtime.New(time.Unix(1e9, 0)),
		Modules: map[string]reference.Factory{module.Instance.Implementation.Name: func(m *model.Module) reference.Module {
			standIn := reference.StandIn(m)
			return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
				if m == module {
					first.Do(func() { container.Container = c })
				}
				standIn.Handle(c, entry)
			})
		}},
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(platform.Stop)
	platform.Start()
	platform.Settle()
	if container.Container == nil {
		t.Fatalf("%s did not start", module.Instance.Name)
	}
	return container
}
