package main

import (
	"slices"

	"ecoaconf/internal/selftest/mutation/trial"
)

// reach is what the unmutated run shows of each switch.
type reach struct {
	reached []bool
	// likely holds the requirements whose specs reach a switch, the likeliest to notice its mutant first.
	likely [][]string
}

// newReach takes a spec to be about the rarest code that it reaches. So the likeliest spec for a
// switch is the one that reaches the fewest rarer switches.
func newReach(switches int, specs []trial.Reach) reach {
	r := reach{make([]bool, switches), make([][]string, switches)}
	visitors := make([]int, switches)
	for _, s := range specs {
		for _, id := range s.Switches {
			r.reached[id] = true
			visitors[id]++
		}
	}
	type candidate struct {
		requirement string
		rarer       int
	}
	candidates := make([][]candidate, switches)
	for _, s := range specs {
		var counts []int
		for _, id := range s.Switches {
			counts = append(counts, visitors[id])
		}
		slices.Sort(counts)
		for _, id := range s.Switches {
			rarer, _ := slices.BinarySearch(counts, visitors[id])
			candidates[id] = append(candidates[id], candidate{s.Requirement, rarer})
		}
	}
	for id, all := range candidates {
		slices.SortStableFunc(all, func(a, b candidate) int { return a.rarer - b.rarer })
		listed := map[string]bool{"": true}
		for _, c := range all {
			if !listed[c.requirement] {
				listed[c.requirement] = true
				r.likely[id] = append(r.likely[id], c.requirement)
			}
		}
	}
	return r
}
