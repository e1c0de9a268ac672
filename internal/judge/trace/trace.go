// Package trace judges recorded ELI traffic. A capture may lack any packet, so what is absent from
// it counts against a platform only where the channel counters and the times prove that it was not sent.
package trace

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/specs/catalog"
)

// DefaultAnswer is how long an answer may take, as in a run.
const DefaultAnswer = 2 * time.Second

// Options says how to read a capture.
type Options struct {
	// Name is the capture's file name.
	Name string
	// Project may be nil. Only the form of headers, fragments and management messages is then judged.
	Project *model.Project
	// Platform is the one sender to judge: a name in the project, or without one a platformId.
	Platform   string
	Only, Skip []string
	Strict     bool
	// Answer is how long an answer may take.
	Answer time.Duration
	// Listing, if not nil, is given a line for each message.
	Listing io.Writer
	// Command repeats this reading, less its filters.
	Command []string
}

// Judge reads a capture to its end. One that breaks off, or holds nothing to judge, gives a
// document whose Run.Error says why.
func Judge(ctx context.Context, input io.Reader, o Options) (*results.Document, error) {
	o.Answer = cmp.Or(o.Answer, DefaultAnswer)
	selected, err := selection(o.Only, o.Skip)
	if err != nil {
		return nil, err
	}
	j, err := newJudge(o)
	if err != nil {
		return nil, err
	}
	if o.Listing != nil {
		j.listing = bufio.NewWriter(o.Listing)
		input = flushing{input, j.listing}
	}
	reader, err := capture.NewReader(input)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", o.Name, err)
	}
	cause := j.read(ctx, reader)
	for _, p := range j.platforms {
		j.releaseStrays(p)
	}
	if j.listing != nil {
		if err := j.listing.Flush(); err != nil {
			return nil, fmt.Errorf("cannot list the messages: %w", err)
		}
	}
	return j.document(selected, reader.Stats(), cause), nil
}

func (j *judge) read(ctx context.Context, reader *capture.Reader) error {
	for {
		d, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case ctx.Err() != nil:
			return errors.New("interrupted")
		case err != nil:
			return fmt.Errorf("%s: %w", j.Name, err)
		}
		if err := j.take(d); err != nil {
			return err
		}
	}
}

// flushing shows the messages so far before each wait for more of a live capture.
type flushing struct {
	io.Reader
	listing *bufio.Writer
}

func (f flushing) Read(b []byte) (int, error) {
	if err := f.listing.Flush(); err != nil {
		return 0, err
	}
	return f.Reader.Read(b)
}

// selection gives the IDs that the filters leave.
func selection(only, skip []string) (map[string]bool, error) {
	all := catalog.Document()
	kept, err := results.Select(all, catalog.Matches, only...)
	if err != nil {
		return nil, err
	}
	selected := map[string]bool{}
	for _, r := range kept.Requirements {
		selected[r.ID] = true
	}
	if len(skip) > 0 {
		skipped, err := results.Select(all, catalog.Matches, skip...)
		if err != nil {
			return nil, err
		}
		for _, r := range skipped.Requirements {
			delete(selected, r.ID)
		}
	}
	if !slices.ContainsFunc(kept.Requirements, func(r results.Requirement) bool { return selected[r.ID] && OnTheWire(r) }) {
		return nil, errors.New("the filters leave nothing that a capture can show: only what Part 6 asks of a platform is on the wire")
	}
	return selected, nil
}

// OnTheWire reports whether a requirement is of the kind that a capture can show.
func OnTheWire(r results.Requirement) bool {
	return r.Part == 6 && r.Subject == string(catalog.Platform)
}
