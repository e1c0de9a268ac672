// Package tracefile is the work of "ecoaconf trace": it opens a capture, has it judged, and saves the results.
package tracefile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"ecoaconf/internal/command/output"
	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

// Request is the command line of "ecoaconf trace".
type Request struct {
	trace.Options
	Capture     string // a file, or - for standard input
	ProjectPath string
	Files       model.Options
	Allow       string // as answer=TIME
	Out         string
}

// Run judges the capture and saves the results. When only the saving fails, it gives the document with the error.
func (r Request) Run(ctx context.Context, stdin io.Reader) (*results.Document, error) {
	o, err := r.resolve()
	if err != nil {
		return nil, err
	}
	if err := r.checkOut(stdin); err != nil {
		return nil, err
	}
	input, err := r.open(ctx, stdin)
	if err != nil {
		return nil, err
	}
	defer input.Close()
	doc, err := trace.Judge(ctx, input, o)
	if err == nil && r.Out != "" {
		err = output.Save(r.Out, doc)
	}
	return doc, err
}

// checkOut refuses an --out that names the capture or a file of the project.
func (r Request) checkOut(stdin io.Reader) error {
	if r.Out == "" {
		return nil
	}
	var in output.Inputs
	if file, redirected := stdin.(*os.File); r.Capture != "-" {
		in.File("the capture", r.Capture)
	} else if redirected {
		in.File("the capture", file.Name())
	}
	in.Project(r.ProjectPath, r.Files.IDs, r.Files.UDPBinding)
	return in.Refuse("--out", r.Out)
}

func (r Request) resolve() (o trace.Options, err error) {
	o = r.Options
	if o.Name, o.Command = r.Capture, r.command(); r.Capture == "-" {
		o.Name = "standard input"
	}
	if r.Allow != "" {
		text, named := strings.CutPrefix(r.Allow, "answer=")
		if o.Answer, err = time.ParseDuration(text); !named || err != nil || o.Answer <= 0 || o.Answer > 24*time.Hour {
			return o, fmt.Errorf("--allow %.60q: give answer=TIME, such as answer=500ms, of at most 24h", r.Allow)
		}
	}
	if r.ProjectPath != "" {
		o.Project, err = model.Load(r.ProjectPath, r.Files)
	} else if r.Files != (model.Options{}) {
		err = errors.New("--ids, --udp-binding and --deployment need --project")
	}
	return o, err
}

// command repeats the request, less its filters and outputs.
func (r Request) command() []string {
	words := []string{"ecoaconf", "trace", r.Capture}
	if strings.HasPrefix(r.Capture, "-") && r.Capture != "-" {
		words[2] = "./" + r.Capture
	}
	for _, flag := range [][]string{
		{"--project", r.ProjectPath}, {"--platform", r.Platform}, {"--ids", r.Files.IDs},
		{"--udp-binding", r.Files.UDPBinding}, {"--deployment", r.Files.Deployment}, {"--allow", r.Allow},
	} {
		if flag[1] != "" {
			words = append(words, flag...)
		}
	}
	if r.Strict {
		words = append(words, "--strict")
	}
	return words
}

func (r Request) open(ctx context.Context, stdin io.Reader) (io.ReadCloser, error) {
	if r.Capture == "-" {
		return interrupt.Reader(ctx, stdin), nil
	}
	info, err := os.Stat(r.Capture)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", r.Capture, errors.Unwrap(err))
	}
	if info.IsDir() {
		return nil, fmt.Errorf("cannot read %s: it is a folder", r.Capture)
	}
	// A named pipe keeps both the opening and the reading waiting, as standard input does.
	file, err := interrupt.Call(ctx, func() (*os.File, error) { return os.Open(r.Capture) })
	if err != nil || info.Mode().IsRegular() {
		return file, err
	}
	return struct {
		io.Reader
		io.Closer
	}{interrupt.Reader(ctx, file), file}, nil
}
