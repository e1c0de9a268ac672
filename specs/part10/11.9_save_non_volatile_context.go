package part10

import "ecoaconf/specs/internal/bench"

func (r reading) saveContext(m module) procedure {
	call := "Save_Non_Volatile_Context"
	if r.warmStartName {
		call = "Save_Warm_Start_Context"
	}
	return procedure{m.call(call), []parameter{in("Context", m.context())}}
}

var _ = bench.Clause("P10-11.9",
	prototype("P10-11.9-01 P4-11.9-01", "lets a module save its context", func(r reading) []claim {
		return offered(r.modulesThat(), r.saveContext)
	}),
)
