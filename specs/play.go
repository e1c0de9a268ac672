package specs

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/judge/alone"
	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/probing"
	"ecoaconf/specs/target"
)

// run gathers what one run comes to know. Only conclude makes results of it.
type run struct {
	Options
	bench   *bench.Bench
	sources *toolchain.Tree // nil if the target has none
	capture *capture.Writer
	started time.Time
	open    func()

	noCompiler string   // why the sources cannot be compiled
	notes      []string // on the sources

	specs    []bench.Spec
	outcomes []bench.Outcome // of each of the specs
	own      []int           // the specs that are not left to another shard or slice

	turn       sync.Mutex // specs on sources run side by side
	begun      int
	unbroken   []string          // the requirements that no message has broken
	provokedBy map[string]string // by broken requirement, that of the spec which drew the message out
	alerted    map[string]bool

	generated
}

// begin prepares a run. Each spec counts as filtered out until it is played.
func begin(ctx context.Context, t target.Target, o Options) (*run, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	b, err := bench.New(ctx, t)
	if err != nil {
		return nil, err
	}
	if b.Platform != nil {
		b.Spares = o.skips
		probing.Attach(b)
	}
	if o.Progress == nil {
		o.Progress = func(int, int, string) {}
	}
	r := &run{Options: o, bench: b, started: time.Now(), provokedBy: map[string]string{}, alerted: map[string]bool{}}
	r.open = sync.OnceFunc(func() {
		o.Progress(0, len(r.own), "waiting for the platform")
		b.Open()
		if silent, ok := errors.AsType[*target.NoAnswer](b.Err()); ok && b.Offer.WhySilent != nil {
			silent.Cause = b.Offer.WhySilent()
		}
	})
	plan, others := o.plan()
	r.specs = slices.Concat(plan, others)
	for i, s := range r.specs {
		outcome := skipped(results.FilteredOut)
		switch {
		case i >= len(plan):
			outcome = skipped(results.OtherShard)
		case alone.Asked(ctx):
			outcome = bench.NotRun(results.NeedsSelecting, "the written specs are switched off")
		case leftToFirstSlice(s, b.Offer):
			outcome = bench.NotRun(results.NeedsSlice, "left to the first slice")
		default:
			r.own = append(r.own, i)
		}
		r.outcomes, r.unbroken = append(r.outcomes, outcome), append(r.unbroken, s.Requirements...)
	}
	r.planScenarios()
	if o.Capture != nil {
		if r.capture, err = capture.NewWriter(o.Capture); err != nil {
			return nil, err
		}
		b.Record(r.capture)
	}
	if b.Offer.Sources != nil {
		if r.sources, err = toolchain.Open(ctx, b.Offer.Project, *b.Offer.Sources); err != nil {
			return nil, err
		}
		r.noCompiler, r.notes = toolchain.Missing(r.sources.Language), r.sources.Notes()
	}
	return r, nil
}

// playAll ends the specs on sources before it opens the platform, so that compiling disturbs no timing.
func (r *run) playAll() {
	var compiling errgroup.Group
	compiling.SetLimit(runtime.GOMAXPROCS(0))
	for _, i := range r.own {
		if r.specs[i].Witness != nil {
			compiling.Go(func() error { r.play(i); return nil })
		} else {
			_ = compiling.Wait()
			r.play(i)
		}
	}
	_ = compiling.Wait() // none gives an error
}

// play runs the i'th spec, if it is this run's, and gives its outcome.
func (r *run) play(i int) bench.Outcome {
	s := r.specs[i]
	if !slices.Contains(r.own, i) {
		return r.outcomes[i]
	}
	decide := r.compile
	if s.Witness == nil {
		r.open()
		r.playScenarios(s.Phase)
		decide = r.bench.Run
	}
	r.turn.Lock()
	if applies(s, r.bench.Offer) {
		r.Progress(r.begun, len(r.own), s.Clause+" "+s.Title)
	}
	r.begun++
	r.turn.Unlock()

	o := guarded(decide, s)

	r.turn.Lock()
	defer r.turn.Unlock()
	r.outcomes[i] = o
	for _, id := range s.Requirements {
		r.alert(id, o)
	}
	if s.Witness == nil {
		r.noteBreaches(s, o)
	}
	return o
}

// guarded keeps a spec that panics from costing the others their verdicts.
func guarded(decide func(bench.Spec) bench.Outcome, s bench.Spec) (o bench.Outcome) {
	defer func() {
		if recover() != nil || o.Verdict == "" {
			o = bench.Outcome{Verdict: results.Inconclusive, Reason: "the spec did not run to its end"}
		}
	}()
	return decide(s)
}

// finish listens for late messages, closes the target and gives the results.
func (r *run) finish() *Results {
	if r.sources != nil {
		defer r.sources.Close()
	}
	r.open()
	r.playScenarios(bench.Disruptive + 1)
	r.explore()
	if r.Interim != nil {
		r.Interim(r.conclude(true))
		r.bench.Closing = func() { r.Interim(r.conclude(false)) }
	}
	r.bench.Close()
	r.Progress(len(r.own), len(r.own), "")
	return r.conclude(false)
}

// flush writes the capture out, and says why it is not whole.
func (r *run) flush() error {
	if r.capture == nil {
		return nil
	}
	return cmp.Or(r.bench.RecordErr(), r.capture.Flush())
}
