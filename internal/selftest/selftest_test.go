package selftest

import (
	"context"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs/catalog"
)

const (
	id    = "P3-7.2-07" // a link holds eight calls by default
	other = "P3-7.1.1-01"
)

func faultOf(t *testing.T, id string) faults.Mutant {
	t.Helper()
	all := faults.All()
	i := slices.IndexFunc(all, func(m faults.Mutant) bool { return slices.Contains(m.Breaks, id) })
	if i < 0 {
		t.Fatalf("no fault breaks %s", id)
	}
	return all[i]
}

func claiming(m faults.Mutant, breaks ...string) faults.Mutant {
	m.Breaks = breaks
	return m
}

func within(m faults.Mutant, selectors ...string) faults.Mutant {
	m.Breaks, m.Within = nil, selectors
	return m
}

func table(t *testing.T, r *Report) string {
	t.Helper()
	var out strings.Builder
	if err := r.WriteTable(&out, true); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestExitCodeAndAccount(t *testing.T) {
	fault := faultOf(t, id)
	harmless := fault.Unchanged()
	for name, c := range map[string]struct {
		mutants []faults.Mutant
		only    []string
		exit    int
		says    string
	}{
		"a caught fault":                          {[]faults.Mutant{fault, harmless}, []string{id}, 0, id + ` +` + fault.Name + `\n +failed: .*\n +control: the reference(?s:.*)1 of 1 caught\n.*1 of 1 accepted`},
		"a harmless fault":                        {[]faults.Mutant{fault, claiming(harmless, id)}, []string{id}, 1, `SURVIVED: is unchanged.*\n +` + id + ` gave pass`},
		"a fault that breaks less than it claims": {[]faults.Mutant{claiming(fault, id, other)}, []string{id, other}, 1, `SURVIVED: .*\n +` + other + ` gave pass`},
		"a fault of no known requirement":         {[]faults.Mutant{fault, claiming(fault, id+".9")}, []string{id}, 1, `SURVIVED: .*\n.*matches no requirement`},
		"a broken legal variant":                  {[]faults.Mutant{fault, within(fault, id)}, []string{id}, 1, `REJECTED: .*\n +` + id + ` gave fail`},
		"a legal variant of nothing":              {[]faults.Mutant{fault, within(harmless, "P3-99")}, []string{id}, 1, `REJECTED: .*\n +it bears on no requirement`},
		"a shall with no fault":                   {[]faults.Mutant{fault}, []string{id, other}, 1, `NO FAULT.*\n +` + other},
		"an unobservable shall":                   {[]faults.Mutant{fault}, []string{id, "P3-8.4-04"}, 0, `Not observable.*\n +P3-8.4-04 +it takes a loss of power`},
	} {
		t.Run(name, func(t *testing.T) {
			g := gomega.NewWithT(t)
			r, err := Run(t.Context(), c.mutants, Options{Only: c.only})
			g.Expect(err).NotTo(gomega.HaveOccurred())
			g.Expect(table(t, r)).To(gomega.MatchRegexp(c.says))
			g.Expect(r.ExitCode()).To(gomega.Equal(c.exit))
		})
	}
}

func TestACatchNeedsAControlAndAnAccount(t *testing.T) {
	account := &results.Failure{Sent: "nine events", Allowed: "eight", Came: "nine"}
	made := func(m faults.Mutant, verdict results.Verdict, failure *results.Failure) *trial {
		return &trial{Mutant: m, ids: []string{id}, verdicts: verdicts{rows: []results.Requirement{{ID: id, Verdict: verdict, Failure: failure}}}}
	}
	plain, elsewhere := faults.Mutant{Original: "a"}, faults.Mutant{Original: "b"}
	for name, c := range map[string]struct {
		control, verdict results.Verdict
		failure          *results.Failure
		variant          faults.Mutant // it passes
		want             Outcome
	}{
		"all is well":                       {results.Pass, results.Fail, account, plain, Caught},
		"the fault is inconclusive":         {results.Pass, results.Inconclusive, nil, plain, Survived},
		"the fault is skipped":              {results.Pass, results.Skipped, nil, plain, Survived},
		"the account has a hole":            {results.Pass, results.Fail, &results.Failure{Came: "nine"}, plain, Unproven},
		"the control fails too":             {results.Fail, results.Fail, account, plain, Unproven},
		"the control is inconclusive":       {results.Inconclusive, results.Fail, account, plain, Unproven},
		"it applies to a variant alone":     {results.Skipped, results.Fail, account, plain, Caught},
		"that variant has another original": {results.Skipped, results.Fail, account, elsewhere, Unproven},
	} {
		var r Report
		r.judge([]*trial{made(plain, c.control, nil)}, []*trial{made(claiming(plain, id), c.verdict, c.failure), made(c.variant, results.Pass, nil)})
		if got := r.Faults[0].Outcome; got != c.want || (r.ExitCode() == results.ExitFailed) != (c.want != Caught) {
			t.Errorf("%s: the fault is %s, not %s, and the exit code is %d", name, got, c.want, r.ExitCode())
		}
	}
}

func TestAVariantThatPassesNothingTestsNothing(t *testing.T) {
	var r Report
	r.judge(nil, []*trial{{verdicts: verdicts{rows: []results.Requirement{{ID: id, Verdict: results.Skipped}}}}})
	g := gomega.NewWithT(t)
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitFailed))
	r.Partial = []string{"only " + id}
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitNotDone))
}

func TestAMissingCompilerCatchesNothing(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	g := gomega.NewWithT(t)
	mutants, o := []faults.Mutant{faultOf(t, id), faultOf(t, "P9-6-02")}, Options{Only: []string{id, "P9-6-02"}}
	r, err := Run(t.Context(), mutants, o)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitNotDone))
	g.Expect(table(t, r)).To(gomega.MatchRegexp(`g\+\+.* --without cpp\n(?s:.*)1 of 2 caught, 1 not run`))

	o.Without = []string{"cpp"}
	r, err = Run(t.Context(), mutants, o)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitOK))
	g.Expect(table(t, r)).To(gomega.MatchRegexp(`^PARTIAL(?s:.*)without cpp(?s:.*)1 of 1 caught`))
}

func TestAnInterruptBlamesNoSpec(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // so that the trials take turns
	g := gomega.NewWithT(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	fault := faultOf(t, id)
	r, err := Run(ctx, []faults.Mutant{fault, fault, fault.Unchanged()}, Options{Only: []string{id}, Progress: func(done, _ int, _ string) {
		if done == 2 { // after the control and the first fault
			cancel()
		}
	}})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(r.ExitCode()).To(gomega.Equal(results.ExitNotDone))
	g.Expect(table(t, r)).To(gomega.MatchRegexp(`2 of the faults and variants: interrupted(?s:.*)1 of 2 caught, 1 not run`))
}

func TestMethods(t *testing.T) {
	want := map[string]string{
		"P6-6.1.1-01": "wire", "P6-6-02": "wire, log", id: "probes", "P4-11.5-09": "probes, log", "P3-10.1-01": "probes, restart",
		"P9-6-02": "compiling C++", "P10-6-01": "compiling Ada", "P3-8.4-04": "",
	}
	all := catalog.All()
	onProject := all[slices.IndexFunc(all, func(r catalog.Requirement) bool { return r.Subject == catalog.Project })].ID
	want[onProject] = "checker"
	rows := []results.Requirement{{ID: "P99-1-01"}}
	for id := range want {
		rows = append(rows, results.Requirement{ID: id})
	}
	g := gomega.NewWithT(t)
	methods, err := Methods(t.Context(), rows)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(methods).To(gomega.HaveLen(len(want)))
	for id, observed := range want {
		g.Expect(strings.Join(methods[id].Observed, ", ")).To(gomega.Equal(observed), id)
	}
	g.Expect(methods[id].Faults).To(gomega.ContainElement(faultOf(t, id).Name))
	g.Expect(methods[onProject].Examples).NotTo(gomega.BeEmpty())
	g.Expect(methods["P3-8.4-04"].Unobservable).NotTo(gomega.BeEmpty())
}
