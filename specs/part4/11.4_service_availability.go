package part4

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.4",
	Requirement("P4-11.4.1-02 P4-11.4.2-02", "sets a state that the requirer then gets", func(t *Probes) {
		provider, user := t.SupervisorOf("availSpare"), t.SupervisorOf("availSolo")
		for _, available := range []bool{false, true} {
			t.Expect(provider.Call(SetAvailability("s", available))).To(HaveStatus(OK))
			t.Expect(user).To(FindAvailable("s", available))
		}
	}),

	Requirement("P4-11.4.1-02", "takes a state that is set twice as set once", func(t *Probes) {
		provider, user := t.SupervisorOf("availSpare"), t.SupervisorOf("availSolo")
		for _, available := range []bool{true, false, false, true, true, false, true} {
			t.Expect(provider.Call(SetAvailability("s", available))).To(HaveStatus(OK))
			t.Rest()
			t.Expect(user).To(FindAvailable("s", available))
		}
	}),

	Requirement("P4-11.4.1-03", "refuses to set an unknown service", func(t *Probes) {
		provider := t.Component("availSpare")
		beyond := uint32(len(provider.Model().Type.Services))
		t.Expect(provider.Supervisor.Dare(SetAvailability("s", true).WithID(beyond))).To(HaveStatus(InvalidServiceID))
	}).In(Disruptive),

	Requirement("P4-11.4.2-03", "refuses to get an unknown reference", func(t *Probes) {
		user := t.Component("availSolo")
		beyond := uint32(len(user.Model().Type.References))
		t.Expect(user.Supervisor.Dare(GetAvailability("s").WithID(beyond))).To(HaveStatus(InvalidServiceID))
	}).In(Disruptive),
)
