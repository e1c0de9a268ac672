package toolchain

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"ecoaconf/specs/target"
)

func TestAFingerprintCoversWhatAProgramReaches(t *testing.T) {
	for language, c := range map[string]struct {
		program string
		files   map[string]string
		reached []string
	}{
		target.CPP: {`#include "inc/a.hpp"`, map[string]string{"a.hpp": "# include <b.h>", "b.h": `#include "a.hpp"`, "c.hpp": ""}, []string{"a.hpp", "b.h"}},
		target.Ada: {"WITH A.Child, -- why\n B;", map[string]string{
			"a.ads": "", "a-child.ads": "", "b.ads": "", "b.adb": "with D;", "d.ads": "", "c.ads": "",
		}, []string{"a.ads", "a-child.ads", "b.ads", "b.adb", "d.ads"}},
	} {
		fingerprint := func(changed, removed string) digest {
			dir := t.TempDir()
			for name, text := range c.files {
				if name == changed {
					text += "\n"
				}
				if name == removed {
					continue
				}
				if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			tree, err := Open(t.Context(), nil, target.Sources{Dir: dir, Language: language})
			if err != nil {
				t.Fatal(err)
			}
			return tree.fingerprint(request{text: c.program})
		}
		original := fingerprint("", "")
		for name := range c.files {
			reached := slices.Contains(c.reached, name)
			if (fingerprint(name, "") != original) != reached || (fingerprint("", name) != original) != reached {
				t.Errorf("%s: whether %s counts should be %t", language, name, reached)
			}
		}
	}
}
