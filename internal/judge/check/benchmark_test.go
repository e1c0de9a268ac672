//go:build cgo && unix

package check

import (
	"bytes"
	"errors"
	"os/exec"
	"syscall"
	"testing"
	"time"

	"ecoaconf/internal/dev/ratio"
)

// ofSize saves a project of a little over so many bytes.
func (s shape) ofSize(b *testing.B, size int) saved {
	const sample = 100
	small, large := generated{}, generated{}
	s(small, sample)
	s(large, 2*sample)
	growth := 0
	for _, text := range large {
		growth += text.Len()
	}
	for _, text := range small {
		growth -= text.Len()
	}
	return s.save(b, size*sample/growth)
}

// xmllint validates the files in one process for each schema, which is its fastest way.
func (s saved) xmllint(b *testing.B) {
	var said bytes.Buffer
	for schema, files := range s.bySchema {
		args := []string{"--noout", "--nonet", "--schema", "../../../xsd/schemas/" + schema + ".xsd"}
		if s.errors > 0 {
			args = append(args, "--stream") // or else each error walks its tree, and the whole takes minutes
		}
		cmd := exec.CommandContext(b.Context(), "xmllint", append(args, files...)...)
		cmd.Stderr = &said
		if err := cmd.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
			b.Fatal(err)
		}
	}
	valid, invalid := bytes.Count(said.Bytes(), []byte(" validates\n")), bytes.Count(said.Bytes(), []byte(" fails to validate\n"))
	if valid+invalid != s.files || (invalid > 0) != (s.errors > 0) {
		b.Fatalf("of %d files, xmllint passed %d and failed %d:\n%.500s", s.files, valid, invalid, &said)
	}
}

// processorTime gives a function that says how much of it job takes, in all threads and child processes.
// Unlike the clock it does not count a neighbour's work, nor reward the check for using several cores.
func processorTime(b *testing.B, job func()) func() time.Duration {
	used := func() (total time.Duration) {
		for _, who := range []int{syscall.RUSAGE_SELF, syscall.RUSAGE_CHILDREN} {
			var usage syscall.Rusage
			if err := syscall.Getrusage(who, &usage); err != nil {
				b.Fatal(err)
			}
			total += time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
		}
		return total
	}
	return func() time.Duration {
		before := used()
		job()
		return used() - before
	}
}

func BenchmarkTargetCheckAgainstXmllint(b *testing.B) {
	const size = 20e6
	for _, s := range shapes {
		if !s.usual {
			continue
		}
		b.Run(s.name, func(b *testing.B) {
			p := s.ofSize(b, size)
			if p.bytes < size {
				b.Fatalf("the project has only %d bytes", p.bytes)
			}
			figure := ratio.Of(7, processorTime(b, func() { p.check(b) }), processorTime(b, func() { p.xmllint(b) }))
			ratio.AtMost(b, "`check` on 20 MB ("+s.name+"), against `xmllint --schema`", figure, 2)
		})
	}
}

func BenchmarkTargetCheckGrowth(b *testing.B) {
	for _, s := range shapes {
		b.Run(s.name, func(b *testing.B) {
			small, large := s.ofSize(b, 1e6), s.ofSize(b, 10e6)
			figure := ratio.Of(7, ratio.Cold(processorTime(b, func() { large.check(b) })), ratio.Cold(processorTime(b, func() { small.check(b) })))
			// Longer numbers in its names make the large project a little more than ten times the small one.
			figure *= 10 * float64(small.bytes) / float64(large.bytes)
			ratio.AtMost(b, "`check` on 10 MB ("+s.name+"), against 1 MB", figure, 12)
		})
	}
}
