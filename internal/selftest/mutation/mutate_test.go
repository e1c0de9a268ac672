package main

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"

	. "github.com/onsi/gomega"
)

const sample = `package sample

type queue[T int] struct{ n, size int }

func (q *queue[T]) push(full bool) bool {
	mu.Lock()
	defer mu.Unlock()
	if q.n++; full || !(q.n>=q.size) {
		return false
	}
	q.n++
	switch n := min(q.n, 8); {
	case n == 1:
		return true
	default:
		return false
	}
}
`

func TestEachKindOfMutantIsFound(t *testing.T) {
	g := NewWithT(t)
	var m mutator
	g.Expect(m.mutate("sample.go", []byte(sample))).Error().NotTo(HaveOccurred())
	at := func(line int, change string) mutant { return mutant{key{"queue.push", change}, "sample.go", line} }
	g.Expect(m.mutants).To(Equal([]mutant{
		at(8, "drop q.n++"), at(8, "negate full"),
		at(8, "negate q.n>=q.size"), at(8, "raise q.n>=q.size"), at(8, "lower q.n>=q.size"),
		at(9, "drop return false if full || !(q.n>=q.size)"),
		at(11, "drop q.n++ #2"),
		at(12, "raise min(q.n, 8)"), at(12, "lower min(q.n, 8)"),
		at(13, "negate n == 1"),
	}))
}

func TestSwitchesKeepTheLinesAndCompile(t *testing.T) {
	g := NewWithT(t)
	source := sample + "type lock int\nfunc (lock) Lock() {}\nfunc (lock) Unlock() {}\nvar mu lock\n"
	var m mutator
	out, err := m.mutate("sample.go", []byte(source))
	g.Expect(err).NotTo(HaveOccurred())
	lines := strings.Split(string(out), "\n")
	g.Expect(lines).To(HaveLen(strings.Count(source, "\n") + 1))
	g.Expect(lines[7]).To(Equal("\tif func() { if !switches.On(0) { q.n++ } }(); ((full) != switches.On(1)) || " +
		"!(((switches.AtLeast(3, q.n,q.size)) != switches.On(2))) {"))

	files := token.NewFileSet()
	parsed, err := parser.ParseFile(files, "sample.go", out, 0)
	g.Expect(err).NotTo(HaveOccurred())
	config := types.Config{Importer: importer.ForCompiler(files, "source", nil)}
	g.Expect(config.Check("sample", files, []*ast.File{parsed}, nil)).Error().NotTo(HaveOccurred())
}
