package part10

import (
	"slices"

	"ecoaconf/specs/internal/bench"
)

var _ = bench.Clause("P10-8",
	requirement("P10-8-01 P4-8-02", "gathers the platform's and the user's data in Context_Type", func(r reading) []claim {
		return each(r.modulesThat(), func(m module) []claim {
			return each([]field{
				{"Operation_Timestamp", ecoa("Timestamp_Type")}, {"Platform_Hook", addressType},
				{"User_Context", m.user("User_Context_Type")}, {"Warm_Start_Context", m.user("Warm_Start_Context_Type")},
			}, one(func(f field) claim {
				return claim{Says: "the field " + f.name + " : " + f.of.String() + " in " + m.context().String(), Given: declared(f.of), Shows: []string{holding(m.context(), f)}}
			}))
		})
	}),
)

var _ = bench.Clause("P10-8.1",
	requirement("P10-8.1-01", "passes the context first", func(r reading) []claim {
		return each(r.everyRole(), func(o operation) []claim {
			return each(slices.Concat(r.entryPoints(o), r.calls(o), o.lifecycleEntryPoints(), r.services(o.module)), one(contextFirst))
		})
	}),
	requirement("P10-8.1-02", "lets a module change its data through the context", func(r reading) []claim {
		return each(r.modulesThat(), one(func(m module) claim {
			user := m.user("User_Context_Type")
			return claim{
				Says:  "a variable User_Context in " + m.context().String(),
				Given: append(declared(m.context()), code("procedure Change (U : in out %s) is begin null; end;", user)),
				Shows: []string{code("procedure Handle (Context : in out %s) is begin Change (Context.User_Context); end;", m.context())},
			}
		}))
	}),
)

// contextFirst leaves the other parameters to their own clause, as far as their names allow.
func contextFirst(p procedure) claim {
	c := claim{Says: "the context first in " + p.name.String(), Given: declared(append(p.types(), p.name)...)}
	if p.unnamed() == 0 {
		c.Given, c.Shows = append(c.Given, p.called(0)), []string{p.called(1)}
	} else {
		c.Shows = []string{p.called(len(p.parameters))}
	}
	return c
}
