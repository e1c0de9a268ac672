package part10

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
)

var _ = bench.Clause("P10-6",
	ada.Spec("P10-6-01", "is Ada 95 in every package", func(t *witness.T) { t.Legal(packagesCompile) }),
	requirement("P10-6-01", "has no tagged types", func(r reading) []claim {
		var records []name
		for _, t := range r.types(model.Record, model.VariantRecord, model.Array) {
			records = append(records, typeName(t))
		}
		for _, m := range r.modulesThat() {
			records = append(records, m.context())
		}
		// Only an untagged type can be derived from without an extension.
		return each(records, one(func(t name) claim {
			return claim{Says: "an untagged " + t.String(), Given: declared(t), Shows: []string{code("type Plain is new %s;", t)}}
		}))
	}),
	ada.Spec("P10-6-02", "gives a module a package and its body", packageOf("", ".ads", ".adb")),
	ada.Spec("P10-6-03", "gives a module a container package", packageOf("_Container", ".ads")),
	ada.Spec("P10-6-04", "gives a module a user context package", packageOf("_User_Context", ".ads")),
)

// packageOf looks for every module's files, and has the compiler find the package in a few.
func packageOf(suffix string, extensions ...string) func(*witness.T) {
	return func(t *witness.T) {
		written := true
		for _, m := range modules(t.Project) {
			for _, extension := range extensions {
				t.File(m.name() + suffix + extension)
				written = written && !t.Supplied(m.name()+suffix+extension)
			}
		}
		t.Needs("a module's own files", written)
		holds(t, func(r reading) []claim {
			return each(r.modulesThat(), one(func(m module) claim { return provides(m.name() + suffix) }))
		})
	}
}

func provides(unit string) claim { return claim{Says: "the package " + unit, Provides: []string{unit}} }

func named(p procedure) claim { return has(p.name) }

var _ = bench.Clause("P10-6.1",
	requirement("P10-6.1-01", "names every kind of entry point", func(r reading) []claim {
		return each(r.ofEachForm(entered), func(o operation) []claim {
			return each(append(r.entryPoints(o), o.lifecycleEntryPoints()...), one(named))
		})
	}),
	requirement("P10-6.1-02 P4-6-02", "notifies no ordinary module of states, errors or availability", func(r reading) []claim {
		return each(r.siblings(module.ordinary), func(s sibling) []claim {
			return []claim{
				lacks(s.lifecycleNotification().name), lacks(s.errorNotification().name),
				lacks(r.availabilityChanged(s.module).name), lacks(r.providerChanged(s.module).name),
			}
		})
	}),
	requirement("P10-6.1-02 P4-6-03", "notifies only a Fault Handler of faults", func(r reading) []claim {
		return withheld(r.modulesThat(not(module.handlesFaults)), func(m module) name { return m.faultNotification().name })
	}),
)

var _ = bench.Clause("P10-6.2",
	requirement("P10-6.2-01", "names every kind of container call", func(r reading) []claim {
		r.t.Needs("a property", len(r.properties()) > 0)
		return slices.Concat(
			each(r.ofEachForm(calling), func(o operation) []claim { return each(r.calls(o), one(named)) }),
			each(r.properties(), one(func(p property) claim { return named(p.getValue()) })),
			each(r.modulesThat(), func(m module) []claim { return append(each(r.services(m), one(named)), has(m.context())) }),
		)
	}),
	requirement("P10-6.2-02 P4-6-02", "offers an ordinary module no lifecycle or availability call", func(r reading) []claim {
		return append(r.noLifecycleCalls(), each(r.modulesThat(module.ordinary), func(m module) []claim {
			return []claim{lacks(r.setAvailability(m).name), lacks(r.getAvailability(m).name)}
		})...)
	}),
	requirement("P10-6.2-02 P4-6-03", "offers only a Fault Handler the recovery action", func(r reading) []claim {
		return withheld(r.modulesThat(not(module.handlesFaults)), func(m module) name { return m.recoveryAction().name })
	}),
)

// services gives the calls that every container has.
func (r reading) services(m module) []procedure {
	list := []procedure{r.localTime(m), r.saveContext(m), globalTime("UTC_Time")(m), globalTime("Absolute_System_Time")(m)}
	for _, clock := range []string{"Relative_Local_Time", "UTC_Time", "Absolute_System_Time"} {
		list = append(list, resolution(clock)(m))
	}
	for _, call := range []string{"Log_Trace", "Log_Debug", "Log_Info", "Log_Warning", "Raise_Error", "Raise_Fatal_Error"} {
		list = append(list, logging(call)(m))
	}
	return list
}

var _ = bench.Clause("P10-6.3",
	requirement("P10-6.3-01", "declares the user and warm start context types", func(r reading) []claim {
		written := func(m module) bool { return !r.t.Supplied(witness.AdaFile(m.user("").unit)) }
		return each(r.modulesThat(written), one(func(m module) claim {
			user, warm := m.user("User_Context_Type"), m.user("Warm_Start_Context_Type")
			return claim{Says: "the types " + user.String() + " and " + warm.entity, Shows: []string{code("subtype User is %s; subtype Warm is %s;", user, warm)}}
		}))
	}),
)
