package scenario

import (
	"slices"

	"ecoaconf/specs/internal/oracle"
)

// mostReplays bounds the cost of shrinking one breach.
const mostReplays = 80

// shrink leaves out ever smaller runs of steps, and then lessens their counts, while replay still finds the breach.
// replay gives the steps that led to it, or nil.
func shrink(steps []oracle.Step, replay func(steps []oracle.Step) []oracle.Step) []oracle.Step {
	left := mostReplays
	try := func(fewer []oracle.Step) bool {
		if left == 0 || len(fewer) == 0 {
			return false
		}
		left--
		played := replay(fewer)
		if played != nil {
			steps = played
		}
		return played != nil
	}
	for size := len(steps) / 2; size > 0; size = min(size/2, len(steps)/2+1) {
		for from := 0; from < len(steps); {
			if !try(slices.Delete(slices.Clone(steps), from, min(from+size, len(steps)))) {
				from += size
			}
		}
	}
	// Some steps can go only together, such as a command and the one that undoes it.
	for i := 0; i < len(steps); i++ {
		for j := i + 1; j < len(steps)-1; j++ {
			if steps[i].Who == steps[j].Who && try(slices.Concat(steps[:i], steps[i+1:j], steps[j+1:])) {
				j = i
			}
		}
	}
	for i := 0; i < len(steps); i++ {
		if s := steps[i]; s.N > 1 && slices.Contains([]oracle.Verb{oracle.Send, oracle.Ask, oracle.Publish, oracle.Arm, oracle.Open}, s.Verb) {
			fewer := slices.Clone(steps)
			fewer[i].N = 1
			try(fewer)
		}
	}
	return steps
}
