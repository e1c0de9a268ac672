package specs_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/specs"
)

func TestEachSpecIsListedWhereItIsWritten(t *testing.T) {
	seen := map[specs.Means]bool{}
	for _, s := range specs.List() {
		seen[s.Through] = true
		text, err := os.ReadFile(filepath.Join("..", s.File))
		if err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(string(text), "\n")
		if s.Line > len(lines) || !strings.Contains(lines[s.Line-1], "(") || !strings.HasPrefix(s.File, "specs/part") {
			t.Errorf("%s is listed at %s:%d, where it is not declared", s.Requirements[0], s.File, s.Line)
		}
	}
	if len(seen) != 4 || !seen[specs.Wire] || !seen[specs.Probes] || !seen[specs.CPP] || !seen[specs.Ada] {
		t.Errorf("the specs observe through %v", seen)
	}
}
