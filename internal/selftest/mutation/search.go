package main

import (
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/selftest/mutation/trial"
)

// A mutant meets so many requirements in its first and second runs. The third is a whole one.
const firstFew, nextFew = 3, 24

// batchSize bounds the recorded mutants that share a whole run.
const batchSize = 12

// search finds the fates of mutants in as few specs as it can.
type search struct {
	mutants []mutant
	reach
	jobs     int
	run      func(ctx context.Context, on []int, only []string) (trial.Outcome, error)
	recorded func(key) bool
	// decided is called once for each mutant, from any goroutine.
	decided func(id int, v trial.Verdict)
}

// decide takes the mutants of one function in turn, since what kills one often kills the next.
func (s search) decide(ctx context.Context, ids []int) error {
	var functions [][]int
	for i, id := range ids {
		if i == 0 || s.mutants[id].Function != s.mutants[ids[i-1]].Function {
			functions = append(functions, nil)
		}
		functions[len(functions)-1] = append(functions[len(functions)-1], id)
	}
	left := make([][]int, len(functions))
	err := s.each(ctx, len(functions), func(ctx context.Context, i int) (err error) {
		left[i], err = s.decideFunction(ctx, functions[i])
		return err
	})
	if err != nil {
		return err
	}
	batches := s.batch(slices.Concat(left...))
	return s.each(ctx, len(batches), func(ctx context.Context, i int) error { return s.decideTogether(ctx, batches[i]) })
}

func (s search) each(ctx context.Context, n int, f func(context.Context, int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(s.jobs)
	for i := range n {
		group.Go(func() error { return f(ctx, i) })
	}
	return group.Wait()
}

// decideFunction leaves the recorded mutants that need a whole run.
func (s search) decideFunction(ctx context.Context, ids []int) (left []int, err error) {
	var killers []string // the latest first
	for _, id := range ids {
		if !s.reached[id] {
			s.decided(id, trial.Verdict{Fate: trial.Unreached})
			continue
		}
		runs := s.shortRuns(id, killers)
		recorded := s.recorded(s.mutants[id].key)
		if !recorded {
			runs = append(runs, nil)
		}
		var o trial.Outcome
		for ; len(runs) > 0 && !o.Fate.Killed(); runs = runs[1:] {
			if o, err = s.run(ctx, []int{id}, runs[0]); err != nil {
				return nil, err
			}
		}
		if recorded && !o.Fate.Killed() {
			left = append(left, id)
			continue
		}
		if s.decided(id, o.Verdict); o.Fate == trial.Failed {
			killers = slices.Insert(without(killers, []string{o.Cause}), 0, o.Cause)
		}
	}
	return left, nil
}

// shortRuns gives the requirements of each run that comes before a whole one.
func (s search) shortRuns(id int, killers []string) (runs [][]string) {
	first := slices.Concat(head(killers, firstFew), head(s.likely[id], firstFew))
	next := head(without(slices.Concat(killers, s.likely[id]), first), nextFew)
	return slices.DeleteFunc([][]string{first, next}, func(run []string) bool { return len(run) == 0 })
}

func head(list []string, n int) []string { return list[:min(n, len(list))] }

func without(list, these []string) []string {
	return slices.DeleteFunc(slices.Clone(list), func(s string) bool { return slices.Contains(these, s) })
}

// batch keeps the mutants of one function apart, since one could undo another.
func (s search) batch(ids []int) (batches [][]int) {
	for _, id := range ids {
		i := slices.IndexFunc(batches, func(batch []int) bool {
			return len(batch) < batchSize && s.mutants[batch[len(batch)-1]].Function != s.mutants[id].Function
		})
		if i < 0 {
			i, batches = len(batches), append(batches, nil)
		}
		batches[i] = append(batches[i], id)
	}
	return batches
}

// decideTogether lets mutants survive in one whole run, if each is reached in it. Any other fate is met alone.
func (s search) decideTogether(ctx context.Context, ids []int) error {
	o, err := s.run(ctx, ids, nil)
	if err != nil {
		return err
	}
	var doubtful []int
	for _, id := range ids {
		reached := slices.ContainsFunc(o.Reach, func(r trial.Reach) bool { return slices.Contains(r.Switches, id) })
		if len(ids) == 1 || o.Fate == trial.Survived && reached {
			s.decided(id, o.Verdict)
		} else {
			doubtful = append(doubtful, id)
		}
	}
	for half := range slices.Chunk(doubtful, (len(ids)+1)/2) {
		if err := s.decideTogether(ctx, half); err != nil {
			return err
		}
	}
	return nil
}
