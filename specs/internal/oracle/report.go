package oracle

import "ecoaconf/specs/internal/probing"

// reportKin holds what every report to the Fault Handler leans on.
const reportKin = " P3-8.3.2-01 P3-8.3.2.2-03 P4-10.5"

// reports follows the Fault Handler. The text forbids few reports, and does not say that each of a burst of errors has its own.
type reports struct {
	count, atStep int
	lastOverflow  int // the count at that report
	owed          *Breach
	owedOverflow  bool
}

// owe requires a report after the first so many: of OVERFLOW, or of any type.
func (w *World) owe(rule *Rule, since int, overflow bool, of string) {
	if w.Handler == nil || w.defective(rule) || pick(overflow, w.lastOverflow, w.count) > since {
		return
	}
	w.owed, w.owedOverflow = &Breach{Rule: rule, Allowed: "a report to the Fault Handler" + pick(overflow, ", of OVERFLOW,", "") + " for " + of}, overflow
}

func (w *World) reported(s Sight) {
	overflow := probing.ErrorType(s.value()) == probing.FaultOverflow
	if w.count++; overflow {
		w.lastOverflow = w.count
	}
	if overflow || !w.owedOverflow {
		w.owed = nil
	}
}
