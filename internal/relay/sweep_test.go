package relay

import (
	"cmp"
	"flag"
	"fmt"
	"hash/fnv"
	"os"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/faults"
	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed of a sweep")
	seeds     = flag.Uint64("seeds", 1, "the number of seeds of a sweep")
	only      = flag.String("only", "", "the requirements on which a sweep judges right platforms, separated by commas")
)

func soaking() bool { return os.Getenv("ECOACONF_SOAK") == "1" }

// weather is a network with a name.
type weather struct {
	name string
	Network
	light bool
}

func both(i Impairment) Network { return Network{ToPlatform: i, ToSuite: i} }

func all(share float64) Impairment {
	return Impairment{Drop: share, Repeat: share, Reorder: share, Delay: share, Stall: share}
}

var weathers = []weather{
	{"light-drop", both(Impairment{Drop: 0.01}), true},
	{"light-repeat", both(Impairment{Repeat: 0.01}), true},
	{"light-reorder", both(Impairment{Reorder: 0.01}), true},
	{"light-delay", both(Impairment{Delay: 0.01}), true},
	{"light-stall", both(Impairment{Stall: 0.01}), true},
	{"light-all", both(all(0.002)), true},
	{"light-inward", Network{ToPlatform: all(0.002)}, true},
	{"light-outward", Network{ToSuite: all(0.002)}, true},
	{"medium-all", both(all(0.01)), false},
	{"medium-inward", Network{ToPlatform: all(0.02)}, false},
	{"heavy-drop", both(Impairment{Drop: 0.1}), false},
	{"heavy-repeat", both(Impairment{Repeat: 0.2}), false},
	{"heavy-reorder", both(Impairment{Reorder: 0.2}), false},
	{"heavy-delay", both(Impairment{Delay: 0.15}), false},
	{"heavy-stall", both(Impairment{Stall: 0.15}), false},
	{"heavy-all", both(all(0.1)), false},
	{"heavy-inward", Network{ToPlatform: all(0.1)}, false},
}

// tally counts the verdicts of some runs.
type tally struct {
	runs     int
	verdicts map[results.Verdict]int
}

func (c *tally) add(rows []results.Requirement) {
	if c.runs++; c.verdicts == nil {
		c.verdicts = map[results.Verdict]int{}
	}
	for _, r := range rows {
		c.verdicts[r.Verdict]++
	}
}

func (c *tally) decided() int { return c.verdicts[results.Pass] + c.verdicts[results.Fail] }

func (c *tally) String() string {
	unsure := c.verdicts[results.Inconclusive]
	return fmt.Sprintf("%d runs: %d pass, %d fail, %d inconclusive (%d %%)",
		c.runs, c.verdicts[results.Pass], c.verdicts[results.Fail], unsure, 100*unsure/max(1, unsure+c.decided()))
}

// judge runs the suite on a mutant across a network. Each mutant meets its own run of mishaps.
func judge(t *testing.T, m faults.Mutant, n Network, seed uint64, ids []string) []results.Requirement {
	t.Helper()
	platform, err := m.Platform()
	if err != nil {
		t.Fatal(err)
	}
	name := fnv.New32()
	name.Write([]byte(m.Name))
	n.Seed = seed<<32 | uint64(name.Sum32())
	doc, err := specs.Run(t.Context(), n.Before(platform), specs.Options{Only: ids, Seed: int64(seed - 1)})
	if err != nil {
		t.Fatal(err)
	}
	if doc.Run.Error != "" {
		t.Logf("seed %d: %s", seed, doc.Run.Error)
	}
	return doc.Requirements
}

func requireNoFail(t *testing.T, seed uint64, rows []results.Requirement) {
	t.Helper()
	for _, r := range rows {
		if r.Verdict == results.Fail {
			t.Errorf("seed %d: false fail of %s: %s", seed, r.ID, r.Reason)
		}
		if r.Verdict == results.Inconclusive && os.Getenv("WHY") != "" {
			t.Logf("WHY %s: %.200s", r.ID, r.Reason)
		}
	}
}

// sweep tries mutants in each weather. Unless it is soaking it tries every nth pair of the two.
func sweep(t *testing.T, n int, mutants []faults.Mutant) {
	t.Helper()
	for i, w := range weathers {
		t.Run(w.name, func(t *testing.T) {
			var count tally
			for j, m := range mutants {
				if soaking() || (i+j)%n == 0 {
					t.Run(m.Name, func(t *testing.T) { try(t, m, w, &count) })
				}
			}
			t.Log(&count)
			if w.light && count.runs >= 3 && count.decided() <= count.verdicts[results.Inconclusive] {
				t.Error("a light impairment leaves most requirements undecided")
			}
		})
	}
}

func try(t *testing.T, m faults.Mutant, w weather, count *tally) {
	t.Helper()
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		if len(m.Breaks) == 0 {
			ids := m.Within
			if *only != "" {
				ids = strings.Split(*only, ",")
			}
			rows := judge(t, m, w.Network, seed, ids)
			requireNoFail(t, seed, rows)
			count.add(rows)
			continue
		}
		rows := slices.DeleteFunc(judge(t, m, w.Network, seed, m.Breaks), func(r results.Requirement) bool { return !slices.Contains(m.Breaks, r.ID) })
		for _, r := range rows {
			if r.Verdict != results.Fail && r.Verdict != results.Inconclusive {
				t.Errorf("seed %d: false %s of %s: %s", seed, r.Verdict, r.ID, cmp.Or(r.Reason, "no reason"))
			}
		}
		count.add(rows)
	}
}

func platforms(keep func(m faults.Mutant) bool) []faults.Mutant {
	return slices.DeleteFunc(faults.All(), func(m faults.Mutant) bool { return m.Language != "" || !keep(m) })
}

// reference gives the unchanged platform, with probes or without.
func reference(probed bool) faults.Mutant {
	return platforms(func(m faults.Mutant) bool { return m.Probed == probed })[0].Unchanged()
}

func TestSoakTheReferenceNeverFailsOnTheWire(t *testing.T) {
	sweep(t, 1, []faults.Mutant{reference(false)})
}

func TestSoakTheReferenceNeverFailsWithProbes(t *testing.T) {
	m := reference(true)
	if !soaking() {
		m.Within = []string{"P3-7.3", "P6-6.3-13"}
	}
	sweep(t, 5, []faults.Mutant{m})
}

func TestSoakALegalVariantNeverFails(t *testing.T) {
	sweep(t, 100, platforms(func(m faults.Mutant) bool { return len(m.Breaks) == 0 }))
}

func TestSoakASeededFaultNeverPasses(t *testing.T) {
	sweep(t, 150, platforms(func(m faults.Mutant) bool { return len(m.Breaks) > 0 }))
}
