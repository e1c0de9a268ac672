// Command mutation measures the suite by mechanical mutants of package reference.
// Run it at the root of the module. See docs/selftest.md.
package main

import (
	"context"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"syscall"
	"time"

	"ecoaconf/internal/selftest/mutation/trial"
)

//go:embed survivors.yaml
var recordsFile []byte

type options struct {
	files             []string
	survivors, listed bool
	jobs              int
	fates             string
}

func main() {
	var o options
	flag.BoolVar(&o.survivors, "survivors", false, "try only the last run's survivors that have no record, and what it did not try")
	flag.BoolVar(&o.listed, "list", false, "try none, and hold the last run against the present records")
	flag.IntVar(&o.jobs, "jobs", runtime.GOMAXPROCS(0), "the `number` of runs at a time")
	flag.StringVar(&o.fates, "fates", "bin/mutation.jsonl", "the `file` that keeps what became of each mutant")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: mutation [flags] [FILE.go...]")
		flag.PrintDefaults()
	}
	flag.Parse()
	o.files = flag.Args()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	ok, err := run(ctx, o)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "mutation:", err)
		os.Exit(2)
	}
	if !ok {
		os.Exit(1)
	}
}

func run(ctx context.Context, o options) (ok bool, err error) {
	if o.jobs < 1 {
		return false, errors.New("--jobs must be at least 1")
	}
	recorded, err := parseRecords("survivors.yaml", recordsFile)
	if err != nil {
		return false, err
	}
	mutants, files, err := mutatePackage("reference")
	if err != nil {
		return false, err
	}
	known := fates{}
	if o.survivors || o.listed || len(o.files) > 0 {
		last, err := loadFates(o.fates)
		if err == nil {
			known = last
		} else if o.survivors || o.listed || !errors.Is(err, fs.ErrNotExist) {
			return false, fmt.Errorf("reading the last run: %w", err)
		}
	}
	shown, due, err := o.choose(mutants, known, recorded)
	if err != nil {
		return false, err
	}
	if len(due) > 0 {
		s := search{mutants: mutants, jobs: o.jobs, recorded: recorded.covers}
		// A run that is broken off keeps what it has found, and --survivors goes on from there.
		if err := errors.Join(try(ctx, s, files, due, known), known.save(o.fates, mutants)); err != nil {
			return false, err
		}
	}
	return report(os.Stdout, count(shown, known, recorded), recorded.stale(mutants, known)), nil
}

// choose gives the mutants to report on, and the numbers of those to try.
func (o options) choose(mutants []mutant, known fates, recorded records) (shown []mutant, due []int, err error) {
	isIn := func(m mutant, file string) bool { return filepath.Base(m.File) == filepath.Base(file) }
	for _, file := range o.files {
		if !slices.ContainsFunc(mutants, func(m mutant) bool { return isIn(m, file) }) {
			return nil, nil, fmt.Errorf("package reference has no file %q with mutants", file)
		}
	}
	for id, m := range mutants {
		if len(o.files) > 0 && !slices.ContainsFunc(o.files, func(file string) bool { return isIn(m, file) }) {
			continue
		}
		shown = append(shown, m)
		v, tried := known[m.key]
		survives := (v.Fate == trial.Survived || v.Fate == trial.Unreached) && !recorded.covers(m.key)
		if !o.listed && (!o.survivors || survives || !tried) {
			due = append(due, id)
		}
	}
	return shown, due, nil
}

// try builds the runner, makes the unmutated run, and enters the fates of some mutants.
func try(ctx context.Context, s search, files map[string][]byte, due []int, known fates) error {
	scratch, err := os.MkdirTemp("", "mutation")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	r := runners{idle: make(chan *runner, s.jobs)}
	defer r.close()
	if r.program, err = buildWith(ctx, files, "ecoaconf/internal/selftest/mutation/runner", scratch); err != nil {
		return err
	}
	control, err := r.run(ctx, trial.Order{Switches: len(s.mutants), Limit: 10 * time.Minute})
	if err != nil {
		return err
	}
	if control.Fate != trial.Survived {
		return fmt.Errorf("the reference does not pass with every switch off: %s (%s)", control.Fate, control.Cause)
	}

	var mu sync.Mutex
	done, spent := 0, control.Spent
	s.reach = newReach(len(s.mutants), control.Reach)
	s.run = func(ctx context.Context, on []int, only []string) (trial.Outcome, error) {
		o, err := r.run(ctx, trial.Order{Switches: len(s.mutants), On: on, Only: only, Limit: 2 * control.Spent})
		mu.Lock()
		defer mu.Unlock()
		spent += o.Spent
		return o, err
	}
	s.decided = func(id int, v trial.Verdict) {
		mu.Lock()
		defer mu.Unlock()
		known[s.mutants[id].key] = v
		if done++; done%100 == 0 || done == len(due) {
			fmt.Fprintf(os.Stderr, "%d of %d mutants, in %v of processor time\n", done, len(due), spent.Round(time.Second))
		}
	}
	return s.decide(ctx, due)
}
