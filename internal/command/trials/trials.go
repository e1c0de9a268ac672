// Package trials does the work of "ecoaconf selftest".
package trials

import (
	"context"
	"io"
	"runtime/debug"

	"ecoaconf/internal/report"
	"ecoaconf/internal/selftest"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/internal/text/atomicfile"
)

// Request holds the command's flags.
type Request struct {
	selftest.Options
	PinsFile      string // where to write new pins; empty to check the built-in ones
	JSON, Verbose bool
}

// Run tries the seeded faults and legal variants, writes the report and gives the exit code.
func (r Request) Run(ctx context.Context, stdout, stderr io.Writer) (code int, err error) {
	if r.Rough, err = faults.RoughPlatforms(); err != nil {
		return 0, err
	}
	if r.Pins, err = selftest.Pinned(); err != nil {
		return 0, err
	}
	r.Repin = r.PinsFile != ""
	// Each trial loads a platform and throws it away, so rarer collections save time.
	defer debug.SetGCPercent(debug.SetGCPercent(300))
	progress := report.NewProgress(stderr)
	r.Progress = progress.Step
	found, err := selftest.Run(ctx, faults.All(), r.Options)
	progress.Done()
	if err != nil {
		return 0, err
	}
	if r.Repin {
		if err := atomicfile.Write(r.PinsFile, found.Pins.Encode()); err != nil {
			return 0, err
		}
	}
	if r.JSON {
		return found.ExitCode(), found.WriteJSON(stdout)
	}
	return found.ExitCode(), found.WriteTable(stdout, r.Verbose)
}
