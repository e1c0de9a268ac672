// Command ecoaconf is the conformance suite and reference platform for ECOA.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

func main() {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	// Later signals stay caught too, so that results are saved and children stopped.
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	code := exitStatus(newRootCommand().ExecuteContext(ctx), os.Stderr)
	stop()
	os.Exit(code)
}
