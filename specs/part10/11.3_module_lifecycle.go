package part10

import "ecoaconf/specs/internal/bench"

func (s sibling) getState() procedure {
	return s.procedure(s.call("Get_Lifecycle_State_"+s.instance.Name), out("Current_State", stateType))
}

func (s sibling) command(verb string) procedure {
	return s.procedure(s.call(verb+"_"+s.instance.Name), status)
}

func (r reading) noLifecycleCalls() []claim {
	return each(r.siblings(module.ordinary), func(s sibling) []claim {
		calls := []procedure{s.getState(), s.command("Initialize"), s.command("Start"), s.command("Stop"), s.command("Shutdown")}
		return withheld(calls, func(p procedure) name { return p.name })
	})
}

var _ = bench.Clause("P10-11.3.1",
	requirement("P10-11.3.1-01 P4-11.3.1-01", "offers an ordinary module no lifecycle call", reading.noLifecycleCalls),
)

func lifecycleCommand(id, verb string) bench.Spec {
	return prototype(id+" P4-11.3.2-01 P3-8.1-06", "offers a supervisor "+verb+" for each instance", func(r reading) []claim {
		return offered(r.managed(module.supervises), func(s sibling) procedure { return s.command(verb) })
	})
}

var _ = bench.Clause("P10-11.3.2",
	prototype("P10-11.3.2-01 P4-11.3.2-01", "lets a supervisor get each instance's state", func(r reading) []claim {
		return offered(r.managed(module.supervises), sibling.getState)
	}),
	lifecycleCommand("P10-11.3.2-02", "Initialize"),
	lifecycleCommand("P10-11.3.2-03", "Start"),
	lifecycleCommand("P10-11.3.2-04", "Stop"),
	lifecycleCommand("P10-11.3.2-05", "Shutdown"),
)
