package targetfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func FuzzLoad(f *testing.F) {
	f.Add("format: 1\nproject: demo\nplatform: &p P1\nvendor: *p\nstart: [a, b]\ninvoke: all\ndisruptive: true\nallowances:\n  answer: 5s\nlogicalIds: {P1: 7}\n")
	f.Fuzz(func(t *testing.T, text string) {
		path := filepath.Join(t.TempDir(), "target.yaml")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := Load(path); err != nil && !strings.HasPrefix(err.Error(), path+":") {
			t.Fatalf("the error does not name the file: %v", err)
		}
	})
}
