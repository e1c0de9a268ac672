package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

// exitCode ends the command with that code, when all has been said already.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

// exitStatus turns a command's error into the exit code, and prints its cause.
func exitStatus(err error, stderr io.Writer) int {
	var code exitCode
	switch {
	case err == nil:
		return results.ExitOK
	case errors.As(err, &code):
		return int(code)
	}
	lead := "ecoaconf: "
	for line := range strings.SplitSeq(strings.TrimSpace(err.Error()), "\n") {
		fmt.Fprintln(stderr, lead+printable.Line(line))
		lead = "  "
	}
	return results.ExitNotDone
}

func exitWith(code int) error {
	if code != results.ExitOK {
		return exitCode(code)
	}
	return nil
}

// exitAfter ends with the error of a command's work, or else with the exit code that it gave.
func exitAfter(code int, err error) error { return cmp.Or(err, exitWith(code)) }
