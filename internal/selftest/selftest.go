// Package selftest tests the suite: it runs the specs against each seeded fault, which they must
// catch, and each legal variant, which they must accept.
package selftest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"time"

	"ecoaconf/internal/faults"
	"ecoaconf/internal/means"
	"ecoaconf/internal/results"
	"ecoaconf/internal/toolchain"
	"ecoaconf/internal/version"
	"ecoaconf/specs"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/target"
)

// Options selects what is tried.
type Options struct {
	// Only and Skip select requirements, as in a run. A mutant is tried on those that it bears on.
	Only, Skip []string
	// Without lists languages whose generated sources are left out.
	Without []string
	// Progress, if set, is called before each trial and once at the end, by one goroutine at a time.
	Progress func(done, total int, title string)
}

// trial is one run of the suite against one mutant.
type trial struct {
	faults.Mutant
	ids []string // the requirements to judge

	rows   []results.Requirement // of ids
	broken string                // why the run came to no proper end
	notRun string                // why it was not made, or counts for nothing
}

// Run tries the mutants. It gives an error only for options that make no sense or select nothing.
func Run(ctx context.Context, mutants []faults.Mutant, o Options) (*Report, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	started := time.Now()
	r := &Report{Format: format, Suite: version.String(), Partial: o.partial()}
	r.survey(mutants, o)
	trials := o.plan(mutants)
	if len(trials)+len(r.Unguarded) == 0 {
		return nil, errors.New("no seeded fault or legal variant bears on the selected requirements")
	}
	controls := controlsOf(trials)
	execute(ctx, slices.Concat(controls, trials), o.Progress)
	r.judge(controls, trials)
	r.Seconds = time.Since(started).Round(time.Millisecond).Seconds()
	return r, nil
}

func (o Options) check() error {
	for _, language := range o.Without {
		if language != target.CPP && language != target.Ada {
			return fmt.Errorf("--without takes %s or %s, not %q", target.CPP, target.Ada, language)
		}
	}
	return specs.Options{Only: o.Only, Skip: o.Skip}.Check()
}

func (o Options) partial() []string {
	var reasons []string
	for _, given := range []struct {
		word string
		list []string
	}{{"only ", o.Only}, {"skipped ", o.Skip}, {"without ", o.Without}} {
		for _, item := range given.list {
			reasons = append(reasons, given.word+item)
		}
	}
	return reasons
}

func matchesAny(selectors []string, id string) bool {
	return slices.ContainsFunc(selectors, func(selector string) bool { return catalog.Matches(selector, id) })
}

func (o Options) selects(id string) bool {
	return (len(o.Only) == 0 || matchesAny(o.Only, id)) && !matchesAny(o.Skip, id)
}

// plan gives a trial for each mutant that bears on a selected requirement.
func (o Options) plan(mutants []faults.Mutant) []*trial {
	var trials []*trial
	for _, m := range mutants {
		all := bearsOn(m)
		selected := slices.DeleteFunc(slices.Clone(all), func(id string) bool { return !o.selects(id) })
		switch {
		case slices.Contains(o.Without, m.Language):
		case len(all) == 0:
			trials = append(trials, &trial{Mutant: m, broken: "it bears on no requirement"})
		case len(selected) > 0:
			trials = append(trials, &trial{Mutant: m, ids: selected})
		}
	}
	return trials
}

// bearsOn gives the requirements that a fault breaks, or those on which a legal variant can be judged.
func bearsOn(m faults.Mutant) []string {
	if len(m.Breaks) > 0 {
		return m.Breaks
	}
	var ids []string
	for _, r := range catalog.All() {
		judged := slices.Contains(means.Of(r.ID), cmp.Or(m.Language, means.Wire)) || m.Probed && slices.Contains(means.Of(r.ID), means.Probes)
		if judged && (len(m.Within) == 0 || matchesAny(m.Within, r.ID)) {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

// controlsOf gives a trial of each unchanged original, on all that its faults break.
func controlsOf(trials []*trial) []*trial {
	var controls []*trial
	for _, t := range trials {
		if len(t.Breaks) == 0 {
			continue
		}
		i := slices.IndexFunc(controls, func(c *trial) bool { return c.Original == t.Original })
		if i < 0 {
			i, controls = len(controls), append(controls, &trial{Mutant: t.Unchanged()})
		}
		for _, id := range t.ids {
			if _, known := catalog.Find(id); known && !slices.Contains(controls[i].ids, id) {
				controls[i].ids = append(controls[i].ids, id)
			}
		}
	}
	return controls
}

// execute makes the trials. Those of a platform take turns, since Ginkgo runs one suite at a time
// in a process. Those of sources spend their time in compilers, so they run alongside.
func execute(ctx context.Context, trials []*trial, progress func(done, total int, title string)) {
	if progress == nil {
		progress = func(int, int, string) {}
	}
	platforms, sources := make(chan *trial, len(trials)), make(chan *trial, len(trials))
	for _, t := range trials {
		if t.Language == "" {
			platforms <- t
		} else {
			sources <- t
		}
	}
	close(platforms)
	close(sources)

	var turn sync.Mutex
	begun := 0
	work := func(queue <-chan *trial) {
		for t := range queue {
			if ctx.Err() == nil {
				turn.Lock()
				progress(begun, len(trials), t.title())
				begun++
				turn.Unlock()
			}
			t.run(ctx)
		}
	}
	var workers sync.WaitGroup
	workers.Go(func() { work(platforms) })
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() { work(sources) })
	}
	workers.Wait()
	progress(begun, len(trials), "")
}

func (t *trial) title() string {
	if t.Language != "" {
		return "a generator that " + t.Name
	}
	return "a platform that " + t.Name
}

const interrupted = "interrupted"

func (t *trial) run(ctx context.Context) {
	if t.notRun = t.obstacle(ctx); t.notRun != "" || len(t.ids) == 0 {
		return
	}
	doc, err := t.Run(ctx, specs.Options{Only: t.ids})
	switch {
	case ctx.Err() != nil:
		t.notRun = interrupted
	case err != nil:
		t.broken = err.Error()
	default:
		t.broken = doc.Run.Error
		for _, row := range doc.Requirements {
			if slices.Contains(t.ids, row.ID) {
				// A thousand trials' evidence would fill the memory.
				t.rows = append(t.rows, results.Requirement{ID: row.ID, Verdict: row.Verdict, Reason: row.Reason, Failure: row.Failure})
			}
		}
	}
}

// obstacle says why the trial cannot be made, or is empty.
func (t *trial) obstacle(ctx context.Context) string {
	if ctx.Err() != nil {
		return interrupted
	}
	if missing := toolchain.Missing(t.Language); missing != "" {
		return fmt.Sprintf("%s; install it, or try the rest with --without %s", missing, t.Language)
	}
	return ""
}
