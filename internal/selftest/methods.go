package selftest

import (
	"context"
	"errors"
	"slices"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/judge/check"
	"ecoaconf/internal/report"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/target"
)

// meansInWords is in the order in which they are shown.
var meansInWords = []struct {
	means specs.Means
	words string
}{
	{specs.Wire, "wire"}, {specs.Probes, "probes"}, {specs.CPP, "compiling C++"}, {specs.Ada, "compiling Ada"},
}

// observedThrough gives the requirements that some spec observes by one of these means.
func observedThrough(means ...specs.Means) map[string]bool {
	ids := map[string]bool{}
	for _, s := range specs.List() {
		for _, id := range s.Requirements {
			ids[id] = ids[id] || slices.Contains(means, s.Through)
		}
	}
	return ids
}

// Methods says how each of these requirements is observed, and what proves that it can fail.
func Methods(ctx context.Context, rows []results.Requirement) (map[string]report.Method, error) {
	var known []catalog.Requirement
	var onPlatform []string
	for _, row := range rows {
		if r, found := catalog.Find(row.ID); found {
			known = append(known, r)
			if r.Subject == catalog.Platform && r.Unobservable == "" {
				onPlatform = append(onPlatform, r.ID)
			}
		}
	}
	needs, err := needsOf(ctx, onPlatform)
	if err != nil {
		return nil, err
	}
	broken := faultNames(faults.All())
	observed := map[specs.Means]map[string]bool{}
	for _, way := range meansInWords {
		observed[way.means] = observedThrough(way.means)
	}
	methods := map[string]report.Method{}
	for _, r := range known {
		m := report.Method{Unobservable: r.Unobservable, Faults: broken[r.ID]}
		if r.Subject == catalog.Project && r.Unobservable == "" {
			m.Observed, m.Examples = []string{"checker"}, check.InvalidExamples(r.ID)
		}
		for _, way := range meansInWords {
			if observed[way.means][r.ID] {
				m.Observed = append(m.Observed, way.words)
			}
		}
		m.Observed = append(m.Observed, needs[r.ID]...)
		methods[r.ID] = m
	}
	return methods, nil
}

// withholding is the reference, less some of what it offers.
type withholding struct {
	target.Target
	log, restart bool
}

func (w withholding) Describe() target.Description {
	d := w.Target.Describe()
	if w.log {
		d.SecurityLog, d.ModuleLog = nil, nil
	}
	d.CanRestart = d.CanRestart && !w.restart
	return d
}

// skips gives those of the requirements that are skipped on it.
func (w withholding) skips(ctx context.Context, ids []string) ([]string, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	var err error
	if w.Target, err = inprocess.New(builtin.API()); err != nil {
		return nil, err
	}
	doc, err := specs.Run(ctx, w, specs.Options{Only: ids})
	if err != nil {
		return nil, err
	}
	if doc.Run.Error != "" {
		return nil, errors.New(doc.Run.Error)
	}
	var skipped []string
	for _, row := range doc.Requirements {
		if row.Verdict == results.Skipped && slices.Contains(ids, row.ID) {
			skipped = append(skipped, row.ID)
		}
	}
	return skipped, nil
}

// needsOf finds the requirements that take a log or a restart. A spec asks for those only as it
// runs, so they are the ones that the reference decides with the offer, and skips without it.
func needsOf(ctx context.Context, ids []string) (map[string][]string, error) {
	candidates, err := withholding{log: true, restart: true}.skips(ctx, ids)
	if err != nil {
		return nil, err
	}
	always, errAlways := withholding{}.skips(ctx, candidates)
	noLog, errLog := withholding{log: true}.skips(ctx, candidates)
	noRestart, errRestart := withholding{restart: true}.skips(ctx, candidates)
	needs := map[string][]string{}
	for _, id := range noLog {
		needs[id] = append(needs[id], "log")
	}
	for _, id := range noRestart {
		needs[id] = append(needs[id], "restart")
	}
	for _, id := range always {
		delete(needs, id)
	}
	return needs, errors.Join(errAlways, errLog, errRestart)
}
