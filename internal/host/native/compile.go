package native

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/text/printable"
)

const (
	progressPeriod = 5 * time.Second
	maxOutputLines = 60
)

// compile gives the objects of all C and C++ files, and the number that the cache lacked.
func (b *builder) compile(ctx context.Context) (objects []string, compiled int, err error) {
	var missing []job
	for _, j := range b.jobs {
		if objects = append(objects, b.object(j)); !reuse(b.object(j)) {
			missing = append(missing, j)
		}
	}
	// The largest go first, so that no core is left with one at the end.
	slices.SortStableFunc(missing, func(x, y job) int { return len(b.files[y.file]) - len(b.files[x.file]) })
	var mu sync.Mutex
	told := time.Now()
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, j := range missing {
		group.Go(func() error {
			made := j.key + ".o"
			warnings, err := b.run(ctx, b.work, j.language.tool, slices.Concat(j.args, []string{"-o", made})...)
			if err != nil {
				return fmt.Errorf("cannot compile %s: %w", printable.Line(j.file), err)
			}
			mu.Lock()
			defer mu.Unlock()
			b.show(warnings)
			if compiled++; time.Since(told) > progressPeriod {
				told = time.Now()
				fmt.Fprintf(b.Progress, "compiled %d of %d files\n", compiled, len(missing))
			}
			return os.Rename(filepath.Join(b.work, made), b.object(j))
		})
	}
	err = group.Wait()
	return objects, compiled, err
}

func (b *builder) object(j job) string { return filepath.Join(b.Cache, "objects", j.key+".o") }

func (b *builder) link(ctx context.Context, objects []string, program *Program) error {
	made := filepath.Join(b.work, "program")
	linker := languageC.tool
	if b.versions[languageCPP.tool] != "" {
		linker = languageCPP.tool
	}
	args := slices.Concat(objects, b.CFlags, []string{"-pthread", "-lm", "-o", made})
	if b.ada != nil {
		if err := b.linkWithAda(ctx, linker, args, program); err != nil {
			return err
		}
	} else if _, err := b.run(ctx, b.work, linker, args...); err != nil {
		return fmt.Errorf("cannot link the native modules: %w", err)
	}
	return os.Rename(made, program.Path)
}

func (b *builder) show(output string) {
	if output != "" {
		fmt.Fprintln(b.Progress, output)
	}
}

// readable makes a tool's output short and safe for a terminal, with Ada's files under the user's names.
func (b *builder) readable(output string) string {
	lines := strings.Split(strings.TrimSpace(output), "\n")
	if more := len(lines) - maxOutputLines; more > 0 {
		lines = append(lines[:maxOutputLines], fmt.Sprintf("(%d more lines)", more))
	}
	for i, line := range lines {
		if name, rest, _ := strings.Cut(line, ":"); b.adaPaths[name] != "" {
			line = b.adaPaths[name] + ":" + rest
		}
		lines[i] = printable.Line(strings.ReplaceAll(line, "\t", " "))
	}
	return strings.Join(lines, "\n")
}
