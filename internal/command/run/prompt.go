package run

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/text/printable"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// operator is the person who cycles a board's power.
type operator struct {
	instruction string
	out         io.Writer
	erase       func()        // erases the progress line
	entered     chan struct{} // gets each line that is typed, and is closed at the end of input

	asked, planned int
}

func operatorAtTerminal(instruction string, out io.Writer, erase func()) (*operator, error) {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return nil, errors.New("the target file's restart is a prompt, but standard input is no terminal: run in one, or give restart a command")
	}
	return newOperator(instruction, os.Stdin, out, erase), nil
}

func newOperator(instruction string, in io.Reader, out io.Writer, erase func()) *operator {
	const typedAhead = 64
	o := &operator{instruction: instruction, out: out, erase: erase, entered: make(chan struct{}, typedAhead)}
	go func() {
		defer close(o.entered)
		for lines := bufio.NewScanner(in); lines.Scan(); {
			o.entered <- struct{}{}
		}
	}()
	return o
}

// powerOff returns once the operator says that the old platform is gone.
func (o *operator) powerOff(ctx context.Context) error {
	for len(o.entered) > 0 {
		<-o.entered // an earlier Enter says nothing of this restart
	}
	o.asked++
	count := fmt.Sprint(o.asked)
	if o.asked <= o.planned {
		count += fmt.Sprintf(" of %d", o.planned)
	}
	o.erase()
	fmt.Fprintf(o.out, "Restart %s: %s\nIt must be cold: no saved warm start context may survive. Switch the power off, then press Enter. ", count, printable.Line(o.instruction))
	return o.await(ctx, nil)
}

// powerOn returns once the new platform is heard. One that does not announce itself takes a word from the operator.
func (o *operator) powerOn(ctx context.Context, heard <-chan struct{}) error {
	fmt.Fprintln(o.out, "Now switch it on. The run goes on when it hears the platform; if it has started and stays silent, press Enter.")
	return o.await(ctx, heard)
}

func (o *operator) await(ctx context.Context, heard <-chan struct{}) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-heard:
	case _, typed := <-o.entered:
		if !typed {
			return errors.New("standard input ended at the prompt to cycle the power")
		}
	}
	return nil
}

// announce says how often the run will ask, as far as a rehearsal on the reference shows.
func (o *operator) announce(ctx context.Context, offer target.Description, suite specs.Options) {
	var known bool
	if o.planned, known = plannedRestarts(ctx, offer, suite); known {
		fmt.Fprintf(o.out, "ecoaconf: planned restarts by hand: %d. A platform that fails or dies may need more.\n", o.planned)
	}
}

// rehearsal is the reference, with only what another target offers.
type rehearsal struct {
	target.Target
	offer    target.Description
	restarts int
}

func (r *rehearsal) Describe() target.Description {
	d, own := r.offer, r.Target.Describe()
	d.Allowances, d.LogicalIDs, d.Sources, d.WhySilent, d.SecurityLog = own.Allowances, nil, nil, nil, nil
	if d.ModuleLog != nil || d.LogStream != nil {
		d.ModuleLog = own.ModuleLog
	}
	return d
}

func (r *rehearsal) Restart(ctx context.Context) error {
	r.restarts++
	return r.Target.Restart(ctx)
}

func plannedRestarts(ctx context.Context, offer target.Description, suite specs.Options) (n int, known bool) {
	reference, err := inprocess.New(inprocess.Options{Project: func() (*model.Project, error) { return offer.Project, nil }, Platform: offer.Platform})
	if err != nil {
		return 0, false
	}
	r := &rehearsal{Target: reference, offer: offer}
	doc, err := specs.Run(ctx, r, specs.Options{Only: suite.Only, Skip: suite.Skip, Seed: suite.Seed, Shard: suite.Shard})
	if err != nil || doc.Run.Error != "" {
		return 0, false
	}
	return r.restarts, true
}
