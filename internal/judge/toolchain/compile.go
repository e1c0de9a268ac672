package toolchain

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"ecoaconf/specs/target"
)

const (
	timeLimit = 3 * time.Minute
	maxOutput = 1 << 20
)

// Result is what became of a program.
type Result struct {
	// OK says that the compiler accepted it.
	OK bool
	// Output holds the compiler's messages, or what the program printed if it was run.
	Output string
	// Err says why there is no answer, which is not down to the sources.
	Err error
}

type request struct {
	text string
	run  bool
}

// Check compiles a C++98 translation unit, or an Ada 95 procedure named Witness, without making code.
func (t *Tree) Check(text string) Result { return t.once(request{text, false}) }

// Run builds and runs a program. One that ends badly has the cause at the end of its output.
func (t *Tree) Run(text string) Result { return t.once(request{text, true}) }

func (t *Tree) once(r request) Result {
	t.mu.Lock()
	result, known := t.results[r]
	if !known {
		result = sync.OnceValue(func() Result { return t.shared(r) })
		t.results[r] = result
	}
	t.mu.Unlock()
	return result()
}

func (t *Tree) compile(r request) Result {
	if err := t.prepare(); err != nil {
		return Result{Err: err}
	}
	dir, err := os.MkdirTemp(t.scratch, "witness-")
	if err != nil {
		return Result{Err: err}
	}
	defer func() { _ = os.RemoveAll(dir) }()
	file, command := t.command(r.run)
	if err := os.WriteFile(filepath.Join(dir, file), []byte(r.text), 0o600); err != nil {
		return Result{Err: err}
	}
	built := t.execute(dir, command...)
	if !built.OK || !r.run {
		return built
	}
	ran := t.execute(dir, filepath.Join(dir, "witness.exe"))
	if ran.Err == nil && !ran.OK {
		ran.OK, ran.Output = true, ran.Output+"\nthe witness ended with an error"
	}
	return ran
}

// command has no -pedantic, since the 64-bit types need long long, which C++98 lacks.
func (t *Tree) command(run bool) (file string, command []string) {
	if t.Language == target.CPP {
		command = []string{"g++", "-std=c++98", "-fmax-errors=8", "-fno-diagnostics-show-caret", "@../includes", "witness.cpp"}
		if run {
			return "witness.cpp", append(command, "-o", "witness.exe")
		}
		return "witness.cpp", append(command, "-fsyntax-only")
	}
	command = []string{"gnatmake", "-q", "-gnat95", "-gnatws", "-aI..", "witness.adb"}
	if run {
		return "witness.adb", append(command, "-o", "witness.exe")
	}
	return "witness.adb", append(command, "-u", "-c", "-gnatc")
}

func (t *Tree) execute(dir string, command ...string) Result {
	ctx, cancel := context.WithTimeout(t.ctx, timeLimit)
	defer cancel()
	var output bounded
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Dir, cmd.Env, cmd.WaitDelay = dir, append(os.Environ(), "LC_ALL=C"), time.Second
	cmd.Stdout, cmd.Stderr = &output, &output
	err := cmd.Run()
	_, refused := errors.AsType[*exec.ExitError](err)
	switch {
	case t.ctx.Err() != nil:
		return Result{Err: errors.New("the run was interrupted")}
	case ctx.Err() != nil:
		return Result{Err: fmt.Errorf("%s took more than %v", filepath.Base(command[0]), timeLimit)}
	case err != nil && !refused:
		return Result{Err: err}
	}
	return Result{OK: err == nil, Output: strings.ReplaceAll(string(output), t.root+string(filepath.Separator), "")}
}

// bounded keeps the start of an output.
type bounded []byte

func (b *bounded) Write(p []byte) (int, error) {
	*b = append(*b, p[:min(len(p), maxOutput-len(*b))]...)
	return len(p), nil
}
