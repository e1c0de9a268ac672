// Package selftest tests the suite: it runs the specs against each seeded fault, which they must
// catch with no new cascade, each legal variant, which they must accept, and each rough platform.
package selftest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/host/version"
	"ecoaconf/internal/selftest/faults"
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
	// Named, if set, selects the mutants that have it in their names.
	Named string
	// Rough holds the rough platforms, and Pins what else each fault is known to fail or block.
	// Both take runs of the whole catalogue, which Only and Skip leave out unless Cascades is set.
	Rough    []faults.Rough
	Pins     Pins
	Cascades bool
	// Repin takes the effects that are seen for the right ones, and gives them in the report.
	Repin bool
	// Progress, if set, is called before each trial and once at the end, by one goroutine at a time.
	Progress func(done, total int, title string)
}

// Run tries the mutants. It gives an error only for options that make no sense or select nothing.
func Run(ctx context.Context, mutants []faults.Mutant, o Options) (*Report, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	started := time.Now()
	r := &Report{Format: format, Suite: version.String(), Partial: o.partial()}
	r.findUnguarded(mutants, o)
	trials := o.plan(mutants)
	if len(trials)+len(r.Unguarded) == 0 {
		return nil, errors.New("no seeded fault or legal variant bears on the selected requirements")
	}
	controls := controlsOf(trials)
	execute(ctx, slices.Concat(controls, trials), o.Progress)
	if r.Pins = o.Pins; o.Repin {
		r.Pins = o.Pins.renewed(mutants, o.Rough, trials)
	}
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
	if o.Named != "" {
		reasons = append(reasons, fmt.Sprintf("named %q", o.Named))
	}
	if !o.cascades() {
		reasons = append(reasons, "no pins, repeat commands or rough platforms: --cascades adds them")
	}
	return reasons
}

func (o Options) cascades() bool { return o.Cascades || o.Repin || len(o.Only)+len(o.Skip) == 0 }

func matchesAny(selectors []string, id string) bool {
	return slices.ContainsFunc(selectors, func(selector string) bool { return catalog.Matches(selector, id) })
}

func (o Options) selects(id string) bool {
	return (len(o.Only) == 0 || matchesAny(o.Only, id)) && !matchesAny(o.Skip, id)
}

// One in pinSample faults gets a whole run, since that takes seconds, or on sources a hundred compilations.
const pinSample = 10

// checksPin takes a fixed sample of the faults, unless it is asked for all.
func (o Options) checksPin(m faults.Mutant) bool {
	sampled := o.Named != "" || crc32.ChecksumIEEE([]byte(m.Name))%pinSample == 0
	return len(m.Breaks) > 0 && (o.Cascades || o.Repin || o.cascades() && sampled)
}

// plan gives a trial for each mutant that bears on a selected requirement.
func (o Options) plan(mutants []faults.Mutant) []*trial {
	var trials []*trial
	for _, m := range mutants {
		all := bearsOn(m)
		selected := slices.DeleteFunc(slices.Clone(all), func(id string) bool { return !o.selects(id) })
		switch {
		case slices.Contains(o.Without, m.Language):
		case !strings.Contains(m.Name, o.Named):
		case len(all) == 0:
			trials = append(trials, &trial{Mutant: m, verdicts: verdicts{broken: "it bears on no requirement"}})
		case len(selected) > 0:
			trials = append(trials, &trial{Mutant: m, ids: selected, cascade: o.checksPin(m)})
		}
	}
	for _, r := range o.Rough {
		if o.cascades() && strings.Contains(r.Name, o.Named) && (len(o.Only) == 0 || slices.ContainsFunc(r.Breaks, o.selects)) {
			trials = append(trials, &trial{Mutant: r.Mutant, cascade: true, rough: &r})
		}
	}
	return trials
}

// bearsOn gives the requirements that a fault breaks, or those on which a legal variant can be judged.
func bearsOn(m faults.Mutant) []string {
	if len(m.Breaks) > 0 {
		return m.Breaks
	}
	means := []specs.Means{cmp.Or(specs.Means(m.Language), specs.Wire)}
	if m.Probed {
		means = append(means, specs.Probes)
	}
	judged := observedThrough(means...)
	var ids []string
	for _, r := range catalog.All() {
		if judged[r.ID] && (len(m.Within) == 0 || matchesAny(m.Within, r.ID)) {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

// controlsOf gives a trial of each unchanged original, on all that its faults break.
func controlsOf(trials []*trial) []*trial {
	var controls []*trial
	for _, t := range trials {
		if len(t.Breaks) == 0 || t.rough != nil {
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
