package selftest

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs"
)

// trial is the runs of the suite against one mutant.
type trial struct {
	faults.Mutant
	ids     []string      // the requirements to judge on their own
	cascade bool          // whether to judge the whole catalogue too
	rough   *faults.Rough // nil for a single change

	verdicts          // of ids
	whole    *cascade // nil unless the whole catalogue was judged
	notRun   string   // why it was not made, or counts for nothing

	runs map[string]verdicts // by their filters, while it is made
}

// verdicts is one run, less its evidence, of which a thousand would fill the memory.
type verdicts struct {
	rows   []results.Requirement
	broken string // why the run came to no proper end
}

// row gives a requirement with no verdict where the run did not judge it.
func (v verdicts) row(id string) results.Requirement {
	if i := slices.IndexFunc(v.rows, func(r results.Requirement) bool { return r.ID == id }); i >= 0 {
		return v.rows[i]
	}
	return results.Requirement{ID: id, Reason: v.broken}
}

// execute makes the trials, as many at a time as there are processors.
func execute(ctx context.Context, trials []*trial, progress func(done, total int, title string)) {
	if progress == nil {
		progress = func(int, int, string) {}
	}
	ctx = toolchain.Sharing(ctx)
	var turn sync.Mutex
	begun, pending := 0, trials
	next := func() (t *trial) {
		turn.Lock()
		defer turn.Unlock()
		if len(pending) == 0 {
			return nil
		}
		if t, pending = pending[0], pending[1:]; ctx.Err() == nil {
			progress(begun, len(trials), t.title())
			begun++
		}
		return t
	}
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for t := next(); t != nil; t = next() {
				t.run(ctx)
			}
		})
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
	if t.notRun = t.obstacle(ctx); t.notRun != "" {
		return
	}
	t.runs = map[string]verdicts{}
	var err error
	if len(t.ids) > 0 {
		t.verdicts, err = t.judged(ctx, t.ids)
	}
	if t.cascade && err == nil {
		err = t.runWhole(ctx)
	}
	switch t.runs = nil; {
	case ctx.Err() != nil:
		t.notRun = interrupted
	case err != nil:
		t.verdicts = verdicts{broken: err.Error()}
	}
}

// judged runs the suite on some requirements or, given none, on all.
func (t *trial) judged(ctx context.Context, only []string) (verdicts, error) {
	filter := strings.Join(only, ",")
	if v, known := t.runs[filter]; known || ctx.Err() != nil {
		return v, ctx.Err()
	}
	doc, err := t.watched(ctx, specs.Options{Only: only, Command: "run"})
	if err != nil {
		return verdicts{}, err
	}
	v := verdicts{broken: doc.Run.Error}
	for _, r := range doc.Requirements {
		if only == nil || slices.Contains(only, r.ID) {
			v.rows = append(v.rows, results.Requirement{ID: r.ID, Verdict: r.Verdict, Reason: r.Reason, Failure: r.Failure, Repeat: r.Repeat})
		}
	}
	t.runs[filter] = v
	return v, nil
}

// hung is far longer than a run on the virtual clock takes.
const hung = 3 * time.Minute

// watched abandons a run whose mutant has locked up the reference, which no context can end.
func (t *trial) watched(ctx context.Context, o specs.Options) (*specs.Results, error) {
	if t.Language != "" {
		return t.Run(ctx, o)
	}
	limited, cancel := context.WithTimeout(ctx, hung)
	defer cancel()
	doc, err := interrupt.Call(limited, func() (*specs.Results, error) { return t.Run(ctx, o) })
	if err != nil && limited.Err() != nil {
		err = fmt.Errorf("a run on %s did not end within %v", cmp.Or(strings.Join(o.Only, ","), "the whole catalogue"), hung)
	}
	return doc, err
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
