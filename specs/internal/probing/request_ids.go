package probing

import (
	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// requestIDs follows a client's asynchronous requests through the whole run.
type requestIDs struct {
	last uint32
	open map[requestID]bool // false once it has had its callback
	// The first breaches, in words, since an entry belongs to its own spec's exchange.
	reused, recalled string
}

type requestID struct {
	operation string
	id        uint32
}

// note starts afresh at a gap in the journal and at a lifecycle entry point: either may hide the end of a request.
func (r *requestIDs) note(e Entry) {
	if e.Number != r.last+1 || e.Kind == EntryPoint {
		clear(r.open)
	}
	r.last = e.Number
	made := e.Kind == protocol.RequestAsync && e.Returned() == OK
	if !made && e.Kind != Response {
		return
	}
	key := requestID{e.Name, e.ID}
	switch open, known := r.open[key]; {
	case r.open == nil:
		r.open = map[requestID]bool{}
	case made && open && r.reused == "":
		r.reused = e.Withf("with the ID %d of a request that was still open", e.ID).String()
	case !made && known && !open && r.recalled == "":
		r.recalled = e.Withf("with the ID %d of a request that had had its callback", e.ID).String()
	}
	r.open[key] = made
}

// HaveReusedNoID matches a platform that has so far given no client the ID of one of its open requests.
func HaveReusedNoID() bench.Matcher {
	return everyClient("in the whole run, no ID for two open requests of an operation", func(r *requestIDs) string { return r.reused })
}

// HaveCalledBackOnce matches a platform that has so far made no second callback for a request.
func HaveCalledBackOnce() bench.Matcher {
	return everyClient("in the whole run, no second callback for a request", func(r *requestIDs) string { return r.recalled })
}

func everyClient(allowed string, breach func(r *requestIDs) string) bench.Matcher {
	return matching(func(t *Probes, _ *Probes) {
		for _, c := range t.Project.Components {
			for _, m := range t.componentOf(c).Modules() {
				if found := breach(&m.requestIDs); found != "" {
					t.Fail(allowed, bench.Text(found))
				}
			}
		}
		t.Saw(allowed)
	})
}
