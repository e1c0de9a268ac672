package specs

import (
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
)

// noteBreaches finds the requirements that a message first broke during a spec, which may be another's.
func (r *run) noteBreaches(s bench.Spec, o bench.Outcome) {
	r.unbroken = slices.DeleteFunc(r.unbroken, func(id string) bool {
		if !r.bench.Breached(id) {
			return false
		}
		if (o.Verdict != results.Skipped || r.bench.Tried()) && !slices.Contains(s.Requirements, id) {
			r.provokedBy[id] = s.Requirements[0]
		}
		r.alert(id, r.bench.Hindsight(id))
		return true
	})
}

// alert tells of a failure as soon as it is seen.
func (r *run) alert(id string, o bench.Outcome) {
	if o.Verdict != results.Fail || r.Failed == nil || r.alerted[id] || !r.selects(id) {
		return
	}
	r.alerted[id] = true
	for _, row := range catalog.Document().Requirements {
		if row.ID == id {
			enter(&row, o)
			r.Failed(row)
		}
	}
}

// repeat gives the command that repeats a verdict. It also runs the spec that drew out the offending message.
func (r *run) repeat(id string) string {
	command := r.Command + " --only " + id
	switch {
	case r.Command == "":
		return ""
	case r.findings[id].Seeds != nil:
		return command + seedFlag(r.findings[id])
	case r.bench.TakesTraffic(id):
		return command + ",P3,P4,P6"
	case r.provokedBy[id] != "":
		return command + "," + r.provokedBy[id]
	}
	return command
}
