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

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed of a sweep")
	seeds     = flag.Uint64("seeds", 1, "the number of seeds of a sweep")
)

func soaking() bool { return os.Getenv("ECOACONF_SOAK") == "1" }

// weather is a network with a name, which begins with its strength.
type weather struct {
	name string
	Network
}

func both(i Impairment) Network { return Network{ToPlatform: i, ToSuite: i} }

func all(share float64) Impairment {
	return Impairment{Drop: share, Repeat: share, Reorder: share, Delay: share, Stall: share}
}

var weathers = []weather{
	{"light-drop", both(Impairment{Drop: 0.01})},
	{"light-repeat", both(Impairment{Repeat: 0.01})},
	{"light-reorder", both(Impairment{Reorder: 0.01})},
	{"light-delay", both(Impairment{Delay: 0.01})},
	{"light-stall", both(Impairment{Stall: 0.01})},
	{"light-all", both(all(0.002))},
	{"light-inward", Network{ToPlatform: all(0.002)}},
	{"light-outward", Network{ToSuite: all(0.002)}},
	{"medium-all", both(all(0.01))},
	{"medium-inward", Network{ToPlatform: all(0.02)}},
	{"heavy-drop", both(Impairment{Drop: 0.1})},
	{"heavy-repeat", both(Impairment{Repeat: 0.2})},
	{"heavy-reorder", both(Impairment{Reorder: 0.2})},
	{"heavy-delay", both(Impairment{Delay: 0.15})},
	{"heavy-stall", both(Impairment{Stall: 0.15})},
	{"heavy-all", both(all(0.1))},
	{"heavy-inward", Network{ToPlatform: all(0.1)}},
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
	}
}

// sweep tries mutants in each weather. Unless it is soaking it tries every nth pair of the two.
func sweep(t *testing.T, n int, mutants []faults.Mutant) {
	t.Helper()
	counts := map[string]*tally{"light": {}, "medium": {}, "heavy": {}}
	for i, w := range weathers {
		strength, _, _ := strings.Cut(w.name, "-")
		for j, m := range mutants {
			if !soaking() && (i+j)%n != 0 {
				continue
			}
			t.Run(w.name+"/"+m.Name, func(t *testing.T) {
				for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
					counts[strength].add(try(t, m, w.Network, seed))
				}
			})
		}
	}
	t.Logf("light, %v; medium, %v; heavy, %v", counts["light"], counts["medium"], counts["heavy"])
	if light := counts["light"]; light.decided() < light.verdicts[results.Inconclusive] {
		t.Error("a light impairment leaves most requirements undecided")
	}
}

// try requires that a mutant gets no false verdict, and gives those that count.
func try(t *testing.T, m faults.Mutant, n Network, seed uint64) []results.Requirement {
	t.Helper()
	if len(m.Breaks) == 0 {
		rows := judge(t, m, n, seed, m.Within)
		requireNoFail(t, seed, rows)
		return rows
	}
	rows := slices.DeleteFunc(judge(t, m, n, seed, m.Breaks), func(r results.Requirement) bool { return !slices.Contains(m.Breaks, r.ID) })
	for _, r := range rows {
		if r.Verdict != results.Fail && r.Verdict != results.Inconclusive {
			t.Errorf("seed %d: false %s of %s: %s", seed, r.Verdict, r.ID, cmp.Or(r.Reason, "no reason"))
		}
	}
	return rows
}

func platforms(keep func(m faults.Mutant) bool) []faults.Mutant {
	return slices.DeleteFunc(faults.All(), func(m faults.Mutant) bool { return m.Language != "" || !keep(m) })
}

// unchanged gives the reference, with probes or without.
func unchanged(probed bool) faults.Mutant {
	return platforms(func(m faults.Mutant) bool { return m.Probed == probed })[0].Unchanged()
}

func TestSoakTheReferenceNeverFailsOnTheWire(t *testing.T) {
	sweep(t, 1, []faults.Mutant{unchanged(false)})
}

func TestSoakTheReferenceNeverFailsWithProbes(t *testing.T) {
	m := unchanged(true)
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

// These specs ask until a module falls silent, so that any one lost question could pass for its end.
func TestAModuleThatRunsOnIsNeverTakenToHaveStopped(t *testing.T) {
	for _, id := range []string{"P3-10.3-02", "P4-11.5-03", "P4-11.8-08", "P4-11.8-15"} {
		for _, m := range platforms(func(m faults.Mutant) bool { return slices.Contains(m.Breaks, id) }) {
			m.Breaks = []string{id}
			try(t, m, both(Impairment{Stall: 0.01}), 101)
			try(t, m, both(Impairment{Drop: 0.01}), 101)
		}
	}
}

func TestAnOrderlyNetworkChangesNothing(t *testing.T) {
	g, m := gomega.NewWithT(t), unchanged(false)
	direct, err := m.Run(t.Context(), specs.Options{})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(direct.Run.Notes).NotTo(gomega.ContainElement(gomega.ContainSubstring("network")))
	g.Expect(judge(t, m, Network{}, 1, nil)).To(gomega.Equal(direct.Requirements))
}

// The answers of this platform change places in nearly every burst, on top of the network's mishaps.
func TestABadNetworkIsNoticedBeforeAThreadedPlatform(t *testing.T) {
	g := gomega.NewWithT(t)
	m := platforms(func(m faults.Mutant) bool { return m.Name == "is chatty, slow and threaded at once" })[0]
	for seed := range uint64(40) {
		platform, err := m.Platform()
		g.Expect(err).NotTo(gomega.HaveOccurred())
		n := Network{ToPlatform: Impairment{Drop: 0.1, Stall: 0.5}, Seed: seed}
		doc, err := specs.Run(t.Context(), n.Before(platform), specs.Options{Only: []string{"P6-6.1.2.1-25"}})
		g.Expect(err).NotTo(gomega.HaveOccurred())
		g.Expect(doc.Run.Notes).To(gomega.ContainElement(gomega.ContainSubstring("the network")), "seed %d", seed)
	}
}

// unrestartable offers no restart.
type unrestartable struct{ target.Target }

func (u unrestartable) Describe() target.Description {
	d := u.Target.Describe()
	d.CanRestart = false
	return d
}

func TestLossLeavesWhatTakesARestartSkipped(t *testing.T) {
	g := gomega.NewWithT(t)
	platform, err := unchanged(false).Platform()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	ids := []string{"P6-6.3-01", "P6-6.3-02", "P6-6.3-10"}
	doc, err := specs.Run(t.Context(), unrestartable{both(Impairment{Drop: 0.005}).Before(platform)}, specs.Options{Only: ids})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(doc.Run.Notes).To(gomega.ContainElement(gomega.ContainSubstring("the network")))
	for _, r := range doc.Requirements {
		g.Expect(r.Remedy == results.NeedsRestart).To(gomega.Equal(slices.Contains(ids, r.ID)), r.ID)
	}
}

func TestAPlatformThatGoesDownIsNotTakenToHaveDropped(t *testing.T) {
	m := platforms(func(m faults.Mutant) bool { return m.Name == "goes DOWN on a DOWN in domain 2" })[0]
	try(t, m, both(all(0.002)), 303)
	try(t, m, both(all(0.01)), 303)
}
