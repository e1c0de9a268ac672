package faults

import (
	"cmp"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// seedInCPP registers mutants of the reference on a project whose modules are declared to be in C++. The Go probes stand in for them.
func seedInCPP(list ...Mutant) bool {
	for _, m := range list {
		m = m.of(func() inprocess.Options {
			o := probed()
			o.Project = func() (*model.Project, error) { return probes.Load(probes.Options{Language: "C++"}) }
			return o
		})
		m.Original += ", with modules declared in C++"
		mutants = append(mutants, m)
	}
	return true
}

var _ = seedInCPP(
	fault("P9-6-04", "sends the events of every instance of a module through the first one's Container", func() wrapping {
		first := map[*model.Instance]*host{}
		return tampering(func(h *host) tamper {
			if first[h.module.Instance] == nil {
				first[h.module.Instance] = h
			}
			return tamper{send: func(operation string, inputs []model.Value) {
				cmp.Or(first[h.module.Instance].Container, h.Container).Send(operation, inputs...)
			}}
		})()
	}),
	fault("P9-6-05", "frees a Container before its Module's SHUTDOWN entry point", tampering(func(*host) tamper {
		freed := false
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				step, ok := e.(reference.Lifecycle)
				freed = ok && step == reference.Shutdown
				call(e)
			},
			container: func(c reference.Container) reference.Container { return freedContainer{c, &freed} },
		}
	})),
)

// freedContainer sends nothing once it is freed.
type freedContainer struct {
	reference.Container
	freed *bool
}

func (c freedContainer) Send(operation string, inputs ...model.Value) {
	if !*c.freed {
		c.Container.Send(operation, inputs...)
	}
}
