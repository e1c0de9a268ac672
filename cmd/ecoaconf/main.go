// Command ecoaconf is the conformance suite and reference platform for ECOA.
package main

import (
	"os"

	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/results"
)

func main() {
	os.Exit(exitStatus(newRootCommand().ExecuteContext(interrupt.Watch(results.ExitNotDone)), os.Stderr))
}
