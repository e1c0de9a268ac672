package part10

import (
	"slices"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P10-6",
	Requirement("P10-6-01", "is Ada 95 in every package", func(t *Ada) {
		t.Expect(UnitsOf("P10-6-01")).To(Compile())
	}),
	Requirement("P10-6-01", "has no tagged types", func(t *Ada) {
		records := append(Map(t.Types(model.Record, model.VariantRecord, model.Array), TypeName), Map(t.Modules(), Module.Context)...)
		// Only an untagged type can be derived from without an extension.
		t.Expect(Each(records, func(n Name) Claim {
			return Claim{Says: "an untagged " + n.String(), Given: Declared(n), Shows: []string{Code("type Plain is new %s;", n)}}
		})).To(Compile())
	}),
	Requirement("P10-6-02", "gives a module a package and its body", packageOf("", ".ads", ".adb")),
	Requirement("P10-6-03", "gives a module a container package", packageOf("_Container", ".ads")),
	Requirement("P10-6-04", "gives a module a user context package", packageOf("_User_Context", ".ads")),

	Requirement("P10-6.1-01", "names every kind of entry point", func(t *Ada) {
		t.Expect(Gather(ofEachForm(t, entryPoints), func(o Operation) Claims {
			return Of(Presence, append(proceduresOf(o, entryPoints), lifecycleEntryPoints(o.Module)...)...)
		})).To(Compile())
	}),
	Requirement("P10-6.1-02 P4-6-02", "notifies no ordinary module of states, errors or availability", func(t *Ada) {
		t.Expect(Gather(t.Siblings(Module.Ordinary), func(s Sibling) Claims {
			return Of(Absence, lifecycleNotification(s), errorNotification(s), availabilityChanged(s.Module), providerChanged(s.Module))
		})).To(Compile())
	}),
	Requirement("P10-6.1-02 P4-6-03", "notifies only a Fault Handler of faults", func(t *Ada) {
		t.Expect(Withheld(t.Modules(Not(Module.HandlesFaults)), faultNotification)).To(Compile())
	}),

	Requirement("P10-6.2-01", "names every kind of container call", func(t *Ada) {
		t.Needs("a property", len(t.Properties()) > 0)
		t.Expect(slices.Concat(
			Gather(ofEachForm(t, calls), func(o Operation) Claims { return Of(Presence, proceduresOf(o, calls)...) }),
			Of(Presence, Map(t.Properties(), getValue)...),
			Gather(t.Modules(), func(m Module) Claims { return append(Of(Presence, services(m)...), Has(m.Context())) }),
		)).To(Compile())
	}),
	Requirement("P10-6.2-02 P4-6-02", "offers an ordinary module no lifecycle or availability call", func(t *Ada) {
		t.Expect(slices.Concat(
			Gather(t.Siblings(Module.Ordinary), noLifecycleCalls),
			Gather(t.Modules(Module.Ordinary), func(m Module) Claims { return Of(Absence, setAvailability(m), getAvailability(m)) }),
		)).To(Compile())
	}),
	Requirement("P10-6.2-02 P4-6-03", "offers only a Fault Handler the recovery action", func(t *Ada) {
		t.Expect(Withheld(t.Modules(Not(Module.HandlesFaults)), recoveryAction)).To(Compile())
	}),

	Requirement("P10-6.3-01", "declares the user and warm start context types", func(t *Ada) {
		written := func(m Module) bool { return !t.Supplied(AdaFile(m.InUserContext("").Package)) }
		t.Expect(Each(t.Modules(written), func(m Module) Claim {
			user, warm := m.InUserContext("User_Context_Type"), m.InUserContext("Warm_Start_Context_Type")
			return Claim{Says: "the types " + user.String() + " and " + warm.Entity, Shows: []string{Code("subtype User is %s; subtype Warm is %s;", user, warm)}}
		})).To(Compile())
	}),
)

// packageOf looks for every module's files, and has the compiler find the package in a few.
func packageOf(suffix string, extensions ...string) func(*Ada) {
	return func(t *Ada) {
		written := true
		for _, m := range t.AllModules() {
			for _, extension := range extensions {
				t.Expect(m.Name + suffix + extension).To(Exist())
				written = written && !t.Supplied(m.Name+suffix+extension)
			}
		}
		t.Needs("a module's own files", written)
		t.Expect(Each(t.Modules(), func(m Module) Claim { return Package(m.Name + suffix) })).To(Compile())
	}
}

// form is a kind of operation, with the procedures that the language binding gives it.
type form struct {
	what       string
	is         func(Operation) bool
	procedures []func(Operation) Procedure
}

func formOf(what string, role model.Role, condition func(Operation) bool, procedures ...func(Operation) Procedure) form {
	return form{what, func(o Operation) bool { return o.Role == role && (condition == nil || condition(o)) }, procedures}
}

var (
	entryPoints = []form{
		formOf("a received event", model.EventReceived, nil, received),
		formOf("a received request", model.RequestReceived, nil, requestReceived),
		formOf("an asynchronous request", model.RequestSent, Not(Operation.Synchronous), responseReceived),
		formOf("a notifying read", model.DataRead, Operation.Notifies, updated),
	}
	calls = []form{
		formOf("a sent event", model.EventSent, nil, send),
		formOf("a received request", model.RequestReceived, nil, responseSend),
		formOf("an asynchronous request", model.RequestSent, Not(Operation.Synchronous), requestAsync),
		formOf("a synchronous request", model.RequestSent, Operation.Synchronous, requestSync),
		formOf("a read", model.DataRead, nil, getRead, releaseRead),
		formOf("a write", model.DataWritten, nil, getWrite, cancelWrite, publishWrite),
	}
)

func proceduresOf(o Operation, forms ...[]form) []Procedure {
	return Gather(Where(slices.Concat(forms...), func(f form) bool { return f.is(o) }), func(f form) []Procedure {
		return Map(f.procedures, func(of func(Operation) Procedure) Procedure { return of(o) })
	})
}

func ofEachForm(t *Ada, forms []form) []Operation {
	examples := t.EveryRole()
	for _, f := range forms {
		examples = Needed(t.T, f.what, f.is, examples, t.AllOperations())
	}
	return examples
}

func lifecycleEntryPoints(m Module) []Procedure {
	return Map([]string{"INITIALIZE", "START", "STOP", "SHUTDOWN", "REINITIALIZE"}, func(command string) Procedure { return commanded(command)(m) })
}

// services gives the calls that every container has.
func services(m Module) []Procedure {
	return Map([]func(Module) Procedure{
		localTime, saveContext, globalTime("UTC_Time"), globalTime("Absolute_System_Time"),
		resolution("Relative_Local_Time"), resolution("UTC_Time"), resolution("Absolute_System_Time"),
		logging("Log_Trace"), logging("Log_Debug"), logging("Log_Info"), logging("Log_Warning"), logging("Raise_Error"), logging("Raise_Fatal_Error"),
	}, func(of func(Module) Procedure) Procedure { return of(m) })
}
