package part10

import (
	"slices"

	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P10-8",
	Requirement("P10-8-01 P4-8-02", "gathers the platform's and the user's data in Context_Type", func(t *Ada) {
		t.Expect(Gather(t.Modules(), func(m Module) Claims {
			has := func(field string, of Name) Claim {
				return Claim{Says: "the field " + field + " : " + of.String() + " in " + m.Context().String(), Given: Declared(of), Shows: []string{Holding(m.Context(), field, of)}}
			}
			return Claims{
				has("Operation_Timestamp", ECOA("Timestamp_Type")), has("Platform_Hook", addressType),
				has("User_Context", m.InUserContext("User_Context_Type")), has("Warm_Start_Context", m.InUserContext("Warm_Start_Context_Type")),
			}
		})).To(Compile())
	}),

	Requirement("P10-8.1-01", "passes the context first", func(t *Ada) {
		t.Expect(Gather(t.EveryRole(), func(o Operation) Claims {
			return Of(ContextFirst, slices.Concat(proceduresOf(o, entryPoints, calls), lifecycleEntryPoints(o.Module), services(o.Module))...)
		})).To(Compile())
	}),
	Requirement("P10-8.1-02", "lets a module change its data through the context", func(t *Ada) {
		t.Expect(Each(t.Modules(), func(m Module) Claim {
			user := m.InUserContext("User_Context_Type")
			return Claim{
				Says:  "a variable User_Context in " + m.Context().String(),
				Given: append(Declared(m.Context()), Code("procedure Change (U : in out %s) is begin null; end;", user)),
				Shows: []string{Code("procedure Handle (Context : in out %s) is begin Change (Context.User_Context); end;", m.Context())},
			}
		})).To(Compile())
	}),
)
