package part10

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

func (o operation) responseSend() procedure {
	return o.procedure(o.call(o.Name+"_Response_Send"), slices.Concat([]parameter{in("", uint32Type)}, passed("in", o.Outputs), []parameter{status})...).lost()
}

var _ = bench.Clause("P10-11.1.1.1",
	prototype("P10-11.1.1.1-01 P4-11.1.1.1-01", "lets a server respond", func(r reading) []claim {
		return offered(r.operations(model.RequestReceived), operation.responseSend)
	}),
)

func (o operation) requestSync() procedure {
	return o.procedure(o.call(o.Name+"_Request_Sync"), slices.Concat(passed("in", o.Inputs), passed("out", o.Outputs), []parameter{status})...)
}

var _ = bench.Clause("P10-11.1.1.2",
	prototype("P10-11.1.1.2-01 P4-11.1.1.2-01", "lets a client make a synchronous request", func(r reading) []claim {
		return offered(r.operations(model.RequestSent, operation.synchronous), operation.requestSync)
	}),
)

func (o operation) requestAsync() procedure {
	return o.procedure(o.call(o.Name+"_Request_Async"), slices.Concat([]parameter{out("ID", uint32Type)}, passed("in", o.Inputs), []parameter{status})...)
}

var _ = bench.Clause("P10-11.1.1.3",
	prototype("P10-11.1.1.3-01 P4-11.1.1.3-01", "lets a client make an asynchronous request", func(r reading) []claim {
		return offered(r.operations(model.RequestSent, not(operation.synchronous)), operation.requestAsync)
	}),
)

func (r reading) handle(o operation) name { return r.containerType(o.module, o.Name+"_Handle_Type") }

func (r reading) handleShape(o operation) claim {
	handle, data, timestamp, octet := r.handle(o), typeName(o.Inputs[0].Type), ecoa("Timestamp_Type"), basicName(model.Byte)
	access, hook := r.containerType(o.module, o.Name+"_Data_Access_Type"), r.containerType(o.module, o.Name+"_Handle_Platform_Hook_Type")
	return claim{
		Says:  handle.String() + " as an access to " + data.String() + ", a timestamp and 32 bytes",
		Given: declared(data, timestamp, octet),
		Shows: append(composed(handle, "", field{"Data_Access", access}, field{"Timestamp", timestamp}, field{"Platform_Hook", hook}),
			code("procedure Reach (A : %s; H : %s) is D : %s renames A.all; B : %s renames H (0); begin null; end;", access, hook, data, octet),
			assert("%s'Length = 32 and %s = 32", hook, r.containerType(o.module, o.Name+"_Handle_Platform_Hook_Size"))),
	}
}

func (r reading) getAccess(kind string) func(operation) procedure {
	return func(o operation) procedure {
		return o.procedure(o.call(o.Name+"_Get_"+kind+"_Access"), out("Data_Handle", r.handle(o)), status)
	}
}

func (r reading) endAccess(how string) func(operation) procedure {
	return func(o operation) procedure {
		return o.procedure(o.call(o.Name+"_"+how+"_Access"), in("Data_Handle", r.handle(o)), status)
	}
}

var _ = bench.Clause("P10-11.1.2.1",
	requirement("P10-11.1.2.1-01 P4-11.1.2-01", "gives a reader a handle type", func(r reading) []claim {
		return each(r.operations(model.DataRead), one(r.handleShape))
	}),
	prototype("P10-11.1.2.1-02 P4-11.1.2.1-01", "lets a reader get access", func(r reading) []claim {
		return offered(r.operations(model.DataRead), r.getAccess("Read"))
	}),
)

var _ = bench.Clause("P10-11.1.2.2",
	prototype("P10-11.1.2.2-01 P4-11.1.2.2-01", "lets a reader release its access", func(r reading) []claim {
		return offered(r.operations(model.DataRead), r.endAccess("Release_Read"))
	}),
)

var _ = bench.Clause("P10-11.1.2.3",
	requirement("P10-11.1.2.3-01 P4-11.1.2-01", "gives a writer a handle type", func(r reading) []claim {
		return each(r.operations(model.DataWritten), one(r.handleShape))
	}),
	prototype("P10-11.1.2.3-01 P4-11.1.2.3-01", "lets a writer get access", func(r reading) []claim {
		return offered(r.operations(model.DataWritten), r.getAccess("Write"))
	}),
)

var _ = bench.Clause("P10-11.1.2.4",
	prototype("P10-11.1.2.4-01 P4-11.1.2.4-01", "lets a writer cancel its access", func(r reading) []claim {
		return offered(r.operations(model.DataWritten), r.endAccess("Cancel_Write"))
	}),
)

var _ = bench.Clause("P10-11.1.2.5",
	prototype("P10-11.1.2.5-01 P4-11.1.2.5-01", "lets a writer publish", func(r reading) []claim {
		return offered(r.operations(model.DataWritten), r.endAccess("Publish_Write"))
	}),
)

func (o operation) send() procedure {
	return o.procedure(o.call(o.Name+"_Send"), passed("in", o.Inputs)...).lost()
}

var _ = bench.Clause("P10-11.1.3.1",
	prototype("P10-11.1.3.1-01 P4-11.1.3-01 P3-8.3.3-01", "lets a sender send, with no status", func(r reading) []claim {
		return offered(r.operations(model.EventSent), operation.send)
	}),
)
