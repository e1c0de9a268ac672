package probing

import (
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs/internal/bench"
)

type premise struct {
	requirements string
	check        func()
}

// LeansOn is Given for a precondition that matters only if the spec fails. It is tried then, and if it does
// not hold either, the spec is blocked. It replaces an earlier one for the same requirements.
func (t *Probes) LeansOn(requirements string, check func()) {
	t.premises = slices.DeleteFunc(t.premises, func(p premise) bool { return p.requirements == requirements })
	t.premises = append(t.premises, premise{requirements, check})
}

// withPremises runs the body of a spec, and tries what it leans on before a failure stands.
func (t *Probes) withPremises(body func(t *Probes)) {
	t.premises = nil
	defer func() {
		ended := recover()
		if o, ok := ended.(bench.Outcome); ok && o.Verdict == results.Fail {
			for _, p := range slices.Clone(t.premises) {
				t.SetUp(func() { t.Given(p.requirements, p.check) })
			}
		}
		if ended != nil {
			panic(ended)
		}
	}()
	body(t)
}

// LeansOnEventsOut says that the spec needs a provider's events to reach another platform.
func (t *Probes) LeansOnEventsOut() {
	t.leansOnApplication("P3-7.3.1-01 P6-6.1.1.2-08", func(application *Module, far Far) {
		mark := t.Mark()
		application.Do(Send("status_down", 1))
		t.Expect(far.Carrying("down")).To(ComeAfter(mark))
	})
}

// LeansOnEventsIn says that the spec needs another platform's events to reach a provider.
func (t *Probes) LeansOnEventsIn() {
	t.leansOnApplication("P3-7.3.2-01 P6-6.1.1.2-06", func(application *Module, far Far) {
		far.Send("up", 1)
		application.Entry(Event, "status_up")
	})
}

// leansOnApplication tries the plainest wire, if the project has it. Only a spec that waited in vain needs that.
func (t *Probes) leansOnApplication(requirements string, check func(application *Module, far Far)) {
	t.LeansOn(requirements, func() {
		if t.lacking && t.has(probes.Application) {
			application := t.Dormant(probes.Application).Supervisor
			application.Offer("status", true)
			check(application, t.Far(probes.Application+"/status"))
		}
	})
}
