package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"

	"ecoaconf/internal/selftest/mutation/trial"
)

// runners keeps processes for the next order, since to start one costs as much as several short runs.
type runners struct {
	program string
	idle    chan *runner // has room for as many as work at a time
}

type runner struct {
	process  *exec.Cmd
	orders   io.WriteCloser
	outcomes *json.Decoder
	said     bytes.Buffer
}

func startRunner(program string) (*runner, error) {
	r := &runner{process: exec.Command(program)}
	// On one thread, goroutines take their turns in the same order in each run.
	r.process.Env = append(os.Environ(), "GOMAXPROCS=1", "GOGC=400", "GOTRACEBACK=none")
	r.process.Stderr = &r.said
	out, err := r.process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if r.orders, err = r.process.StdinPipe(); err != nil {
		return nil, err
	}
	r.outcomes = json.NewDecoder(out)
	return r, r.process.Start()
}

func (r *runner) end() error {
	r.orders.Close()
	return r.process.Wait()
}

func (all runners) run(ctx context.Context, order trial.Order) (o trial.Outcome, err error) {
	var r *runner
	select {
	case r = <-all.idle:
	default:
		if r, err = startRunner(all.program); err != nil {
			return o, err
		}
	}
	defer context.AfterFunc(ctx, func() { _ = r.process.Process.Kill() })()
	if err = json.NewEncoder(r.orders).Encode(order); err == nil {
		err = r.outcomes.Decode(&o)
	}
	if err == nil && !o.Last {
		all.idle <- r
		return o, nil
	}
	exit := r.end()
	switch said := r.said.String(); {
	case err == nil:
	case ctx.Err() != nil:
		err = context.Cause(ctx)
	case strings.Contains(said, "panic: "), strings.Contains(said, "fatal error: "):
		o.Verdict, err = trial.Verdict{Fate: trial.Died, Cause: "panic"}, nil
	default:
		err = fmt.Errorf("the runner gave no outcome: %w (%w)\n%s", err, exit, said)
	}
	return o, err
}

func (all runners) close() {
	for len(all.idle) > 0 {
		_ = (<-all.idle).end() // it has given all its outcomes
	}
}
