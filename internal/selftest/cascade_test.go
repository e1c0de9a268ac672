package selftest

import (
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
)

const (
	twofold   = "reads one bit of the UDP binding version"
	itsOwn    = "P6-A.3.1-02"
	itsSecond = "P6-6-01"
)

func named(t *testing.T, name string) faults.Mutant {
	t.Helper()
	all := faults.All()
	i := slices.IndexFunc(all, func(m faults.Mutant) bool { return m.Name == name })
	if i < 0 {
		t.Fatalf("no mutant is named %q", name)
	}
	return all[i]
}

func TestACascadeMustBePinned(t *testing.T) {
	g := gomega.NewWithT(t)
	// With half of its claim, the other half is a cascade.
	fault := claiming(named(t, twofold), itsOwn)
	try := func(o Options) *Report {
		o.Only, o.Cascades = []string{itsOwn}, true
		r, err := Run(t.Context(), []faults.Mutant{fault}, o)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		return r
	}
	r := try(Options{})
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitFailed))
	g.Expect(table(t, r)).To(gomega.MatchRegexp(`DRIFTED: ` + twofold + `(?s:.*)it newly fails ` + itsSecond + `: (?s:.*)make pins`))

	pins, err := parsePins(string(try(Options{Repin: true, Pins: Pins{{"gone", "long ago"}: {Fails: {id}}}}).Pins.Encode()))
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(pins).To(gomega.HaveLen(1))
	g.Expect(try(Options{Pins: pins}).ExitCode()).To(gomega.Equal(results.ExitOK))

	pins[nameOf(fault)][Blocks] = append(pins[nameOf(fault)][Blocks], id)
	r = try(Options{Pins: pins})
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitFailed))
	g.Expect(table(t, r)).To(gomega.ContainSubstring(`its pin has "blocks ` + id + `", which no longer holds`))
}

func TestAWholeRunShowsEachEffect(t *testing.T) {
	g := gomega.NewWithT(t)
	row := func(id string, verdict results.Verdict, repeat string) results.Requirement {
		return results.Requirement{ID: id, Verdict: verdict, Reason: "seen", Repeat: "run --only " + repeat}
	}
	tr := &trial{Mutant: faults.Mutant{Breaks: []string{"a", "b"}}, runs: map[string]verdicts{
		"": {rows: []results.Requirement{
			row("a", results.Fail, "a,e"), row("b", results.Pass, "b"), row("c", results.Fail, "c"), row("d", results.Inconclusive, "d"), row("e", results.Pass, "e"),
		}},
		"a,e": {rows: []results.Requirement{row("a", results.Fail, "")}},
		"c":   {rows: []results.Requirement{row("c", results.Pass, "")}},
	}}
	g.Expect(tr.runWhole(t.Context())).To(gomega.Succeed())
	g.Expect(tr.whole.effects).To(gomega.Equal(Effects{Misses: {"b"}, Fails: {"c"}, Unrepeated: {"c"}, Blocks: {"d"}}))
	g.Expect(tr.drift(nil)).To(gomega.ContainElement("it newly fails c in a whole run (seen), but --only c gave pass: seen"))
}

func TestARoughPlatformIsHeldToWhatItStates(t *testing.T) {
	part := faults.Mutant{Name: "a part", Breaks: []string{id}}
	for name, c := range map[string]struct {
		effects Effects
		pin     Effects
		says    string
	}{
		"all is well":        {Effects{Blocks: {"a"}}, nil, ""},
		"a pinned cascade":   {Effects{Fails: {other}}, Effects{Fails: {other}}, ""},
		"a new failure":      {Effects{Fails: {other}}, Effects{Blocks: {other}}, other + " fails, as it does with none of its faults alone"},
		"a missed fault":     {Effects{Misses: {id}}, nil, id + " must fail"},
		"a blocked fault":    {Effects{Blocks: {id}}, nil, id + " must fail"},
		"too much is open":   {Effects{Blocks: {"a", "b"}}, nil, "2 requirements are inconclusive, and at most 1 may be"},
		"it does not repeat": {Effects{Fails: {other}, Unrepeated: {other}}, Effects{Fails: {other}}, "it newly fails " + other + " in a whole run"},
	} {
		whole := &cascade{effects: c.effects, rows: map[string]results.Requirement{}}
		for _, id := range slices.Concat(c.effects[Blocks], c.effects[Misses]) {
			whole.rows[id] = results.Requirement{}
		}
		r := Report{Pins: Pins{nameOf(part): c.pin}}
		r.judge(nil, []*trial{{Mutant: faults.Mutant{Breaks: part.Breaks}, whole: whole, rough: &faults.Rough{Parts: []faults.Mutant{part}, MostInconclusive: 1}}})
		if problems := strings.Join(r.Rough[0].Problems, "\n"); !strings.Contains(problems, c.says) || (r.ExitCode() == results.ExitOK) != (c.says == "") {
			t.Errorf("%s: exit code %d, with %q", name, r.ExitCode(), problems)
		}
	}
}

func TestThePinsAreInOrderAndNameWhatExists(t *testing.T) {
	g := gomega.NewWithT(t)
	pins, err := Pinned()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	rough, err := faults.RoughPlatforms()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	existing := pins.renewed(faults.All(), rough, nil)
	g.Expect(existing).To(gomega.HaveLen(len(faults.All())+len(rough)), "two mutants of one original share a name")
	g.Expect(string(existing.Encode()) == strings.ReplaceAll(pinned, "\r\n", "\n")).To(gomega.BeTrue(), "run: make pins")

	g.Expect(parsePins("[a]\nb\n  fails P6-6.1-01,02 P6-A-01\n")).To(gomega.Equal(Pins{{"a", "b"}: {Fails: {"P6-6.1-01", "P6-6.1-02", "P6-A-01"}}}))
	g.Expect(parsePins("[a]\nb\n  breaks P6-A-01\n")).Error().To(gomega.MatchError(gomega.HavePrefix("pins.txt:3: ")))
}
