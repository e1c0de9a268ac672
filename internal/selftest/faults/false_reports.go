package faults

import (
	"slices"
	"strings"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P4-9.4.12-11", "reports an error for each warning that is logged", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.log = func(level reference.LogLevel, text string) {
			if c.Container.Log(level, text); level == reference.LogWarning {
				c.Send("an operation that the container refuses")
			}
		}
	})),
	fault("P4-9.4.12-12", "holds an operation to its lowest rate as its highest", misreadsQoS(func(q *model.QoS) {
		if q.LowestRate.Occurrences > 0 {
			q.HighestRate = q.LowestRate
		}
	})),
	fault("P4-9.4.12-12", "wants a lowest rate in a tenth of its time frame", misreadsQoS(func(q *model.QoS) { q.LowestRate.TimeFrame /= 10 })),
	fault("P4-9.4.12-13", "reports an excess against another wire of the service", recoveryReports(func(h *host, e *reference.Fault) {
		if e.Type != reference.FaultOperationOverrated {
			return
		}
		assets := h.config.Project.Assets()
		named := assets[slices.IndexFunc(assets, func(a model.Asset) bool { return a.ID == e.AssetID && a.Type == e.AssetType })]
		_, provided, _ := strings.Cut(named.Name, ":")
		for _, a := range assets {
			if a.Type == named.Type && a != named && strings.HasSuffix(a.Name, ":"+provided) {
				e.AssetID = a.ID
			}
		}
	})),
	fault("P3-8.3.2.2-03", "loses the errors that are detected soon after a notification", tampering(func(*host) tamper {
		var last reference.Fault
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if report, is := e.(reference.Fault); is {
				if report.Type != last.Type && report.Timestamp.Sub(last.Timestamp) < 100*time.Millisecond {
					return
				}
				last = report
			}
			call(e)
		}}
	})),
	fault("P4-11.8-20", "returns OK for an action on another platform's protection domain", recoveryExcuses(model.ProtectionDomainAsset)),

	legal("does not monitor the quality of service", misreadsQoS(func(q *model.QoS) { *q = model.QoS{} })).within("P4-9.4.12"),
)

// misreadsQoS changes the quality of service of every operation of a provided service that declares one.
func misreadsQoS(change func(q *model.QoS)) wrapper {
	return misreads(func(p *model.Project) {
		for _, c := range p.Components {
			for _, s := range c.Services {
				for name, q := range s.Port.QoS {
					change(&q)
					s.Port.QoS[name] = q
				}
			}
		}
	})
}
