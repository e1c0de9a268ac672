//go:build cgo

package xsd

import (
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"ecoaconf/xsd/internal/blocks"
)

// mixed gives valid, invalid and malformed documents of every kind.
func mixed(t *testing.T) []string {
	documents := malformed()
	for _, s := range documentsIn(t, os.DirFS("testdata")) {
		documents = append(documents, s.text)
	}
	for _, f := range defects {
		documents = append(documents, strings.Replace(full(t, f.kind), f.old, strings.Replace(f.new, "^", "", 1), 1))
	}
	return documents
}

func TestNoLeaks(t *testing.T) {
	runtime.LockOSThread() // libxml2 keeps a little for each thread
	defer runtime.UnlockOSThread()
	documents, broken := mixed(t), []string{labFolder(t, "gone.xsd"), labFolder(t, "schemas/types.xsd")}
	round := func() (held int) {
		for _, dir := range broken {
			if _, err := open(t, dir).Validate([]byte(idMap(1, ""))); err == nil {
				t.Fatal("a broken schema compiled")
			}
		}
		v := open(t, "")
		defer v.Close()
		for _, text := range documents {
			validate(t, v, text)
		}
		return blocks.Live()
	}
	held := round()
	before := blocks.Live()
	if held <= before {
		t.Fatalf("the count does not see the schemas: %d blocks before Close, %d after", held, before)
	}
	for range 3 {
		round()
	}
	if lost := blocks.Live() - before; lost != 0 {
		t.Errorf("%d blocks leaked", lost)
	}
}

// The goroutines also race to compile, in a shared validator and in their own.
func TestGoroutinesGetTheirOwnProblems(t *testing.T) {
	documents, alone, shared := mixed(t), open(t, ""), open(t, "")
	var want [][]Problem
	for _, text := range documents {
		want = append(want, validate(t, alone, text))
	}
	var group sync.WaitGroup
	for g := range 8 {
		v := shared
		if g%4 == 0 {
			v = open(t, "")
		}
		group.Go(func() {
			for n := range 5 * len(documents) {
				i := (n + g) % len(documents)
				if got, err := v.Validate([]byte(documents[i])); err != nil || !slices.Equal(got, want[i]) {
					t.Errorf("document %d: got %v, %v; want %v", i, got, err, want[i])
				}
			}
		})
	}
	group.Wait()
}

func TestNothingIsPrinted(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	var stderr strings.Builder
	command := exec.Command(self, "-test.run=NoLeaks|LabFolder|NothingOutside|Goroutines")
	command.Stderr = &stderr
	if out, err := command.Output(); err != nil || stderr.Len() > 0 {
		t.Errorf("%v\nstdout: %s\nstderr: %s", err, out, &stderr)
	}
}
