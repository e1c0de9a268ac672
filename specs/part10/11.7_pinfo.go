package part10

import (
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

func (p pinfo) read() procedure {
	return p.procedure(p.call("Read_"+p.Name), in("Memory_Address", addressType), in("In_Size", uint32Type), out("Out_Size", uint32Type), status)
}

func (p pinfo) write() procedure {
	return p.procedure(p.call("Write_"+p.Name), in("Memory_Address", addressType), in("In_Size", uint32Type), status)
}

func (p pinfo) seek() procedure {
	return p.procedure(p.call("Seek_"+p.Name),
		in("Offset", basicName(model.Int32)), in("Whence", ecoa("Seek_Whence_Type")), out("New_Position", uint32Type), status)
}

var _ = bench.Clause("P10-11.7.1",
	requirement("P10-11.7.1-01", "lets a module read a PINFO", func(r reading) []claim { return offered(r.pinfos(), pinfo.read) }),
	requirement("P4-11.7-02", "offers reading and seeking, but no writing, of a read-only PINFO", func(r reading) []claim {
		return each(where(r.pinfos(), not(pinfo.writable)), func(p pinfo) []claim {
			return []claim{named(p.read()), named(p.seek()), lacks(p.write().name)}
		})
	}),
)

var _ = bench.Clause("P10-11.7.2",
	requirement("P10-11.7.2-01", "lets a module write a writable PINFO", func(r reading) []claim {
		return offered(where(r.pinfos(), pinfo.writable), pinfo.write)
	}),
	requirement("P4-11.7-03", "offers all three calls for a writable PINFO", func(r reading) []claim {
		return each(where(r.pinfos(), pinfo.writable), func(p pinfo) []claim {
			return []claim{named(p.read()), named(p.seek()), named(p.write())}
		})
	}),
)

var _ = bench.Clause("P10-11.7.3",
	requirement("P10-11.7.3-01", "lets a module seek in a PINFO", func(r reading) []claim { return offered(r.pinfos(), pinfo.seek) }),
)
