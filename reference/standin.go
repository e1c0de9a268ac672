package reference

import (
	"runtime"
	"time"

	"ecoaconf/reference/model"
)

// StandIn makes the code of a module that has none. It answers each request with default values,
// and publishes nothing. As a supervisor it initializes and starts its instances, and only then
// makes its services available, so that no request arrives before its server runs.
func StandIn(m *model.Module) Module {
	return ModuleFunc(func(c Container, entry Entry) {
		switch entry := entry.(type) {
		case Lifecycle:
			if entry == Start && m.Instance.Type.IsSupervisionModule {
				startComponent(c, m)
			}
		case Request:
			for _, op := range m.Instance.Type.Operations {
				if op.Name == entry.Operation {
					c.Respond(op.Name, entry.ID, defaultValues(op.Outputs)...)
				}
			}
		}
	})
}

// startComponent polls, because lifecycle notifications may be switched off or overflow.
// An instance that fails goes IDLE, which ends the wait for it, as does the platform's end.
func startComponent(c Container, supervisor *model.Module) {
	var instances []string
	for _, m := range supervisor.Component.Modules {
		if m != supervisor && c.Command(m.Instance.Name, Initialize) == OK {
			instances = append(instances, m.Instance.Name)
		}
	}
	for _, name := range instances {
		poll(func() bool { return c.Command(name, Start) != PendingStateTransition })
	}
	for _, name := range instances {
		poll(func() bool { return c.LifecycleState(name) != Ready })
	}
	for _, s := range supervisor.Component.Services {
		c.SetServiceAvailability(s.Port.Name, true)
	}
}

// poll waits for another goroutine, so it pauses in real time whatever the platform's clock is.
func poll(done func() bool) {
	const yields, longestPause = 20, 10 * time.Millisecond
	pause := 50 * time.Microsecond
	for tries := 0; !done(); tries++ {
		if tries < yields {
			runtime.Gosched()
			continue
		}
		time.Sleep(pause)
		pause = min(2*pause, longestPause)
	}
}
