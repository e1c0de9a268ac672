package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// housekeeping lists the calls with which the harness sets a component up.
var housekeeping = []protocol.Kind{protocol.State, protocol.Command, protocol.SetAvailability, protocol.Time}

// meaning gives a script in words, or nil for one that only waits for a module's queue to empty.
func (s *Script) meaning() fmt.Stringer {
	switch {
	case s.asks:
		return bench.Text("an empty script, to see whether the module runs it")
	case len(s.steps) == 0:
		return nil
	}
	return steps(s.steps)
}

type steps []Step

func (s steps) String() string { return describe(s) }

// report gives the entry as the exchange shows it.
func (e Entry) report() bench.Report {
	m := e.Module
	r := bench.Report{Probe: m.String(), Meaning: wording(e), Number: e.Number, Time: time.Unix(int64(e.At.Seconds), int64(e.At.Nanoseconds))}
	switch {
	case e.Kind == protocol.Script && e.ID == m.asked:
		r.Meaning, r.Aside = bench.Text("runs the script"), m.t.SettingUp()
	case e.Kind == protocol.Script, e.Kind == protocol.Done:
		r.Aside = true
	default:
		r.Aside = m.t.inUse[m.model.Component] == nil || m.t.SettingUp() && slices.Contains(housekeeping, e.Kind)
	}
	return r
}

// wording tells what the platform called from what the module did.
type wording Entry

func (w wording) String() string {
	e := Entry(w)
	switch text := e.text(); {
	case e.Replayed:
		return "earlier: " + text
	case e.Kind <= Fault || e.Kind == protocol.Done || e.Kind == protocol.Rejected:
		return text
	default:
		return "called " + text
	}
}
