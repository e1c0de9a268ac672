//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/onsi/gomega"
)

// With -i, bash edits its input with readline even when that is a pipe, so a tab completes as it does for a user.
func TestBashCompletesWhatIsTyped(t *testing.T) {
	const library = "/usr/share/bash-completion/bash_completion"
	if _, err := os.Stat(library); err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	b := newBox(t)
	b.Expect(os.Symlink(b.survey, filepath.Join(b.dir, "survey"))).To(gomega.Succeed())
	b.Expect(os.WriteFile(filepath.Join(b.dir, "summary.json"), nil, 0o600)).To(gomega.Succeed())
	typed, want := "source "+library+"\nsource <(ecoaconf completion bash)\n", ""
	for _, c := range [][2]string{
		{"ru\t--vi\te\t--pro\tb\ta\t", "run --via eli --probes ada"},
		{"run --format=ju\t", "run --format=junit"},
		{"run --allow pe\t3s", "run --allow peerTimeout=3s"},
		{"run --only P3,P1\t,P6-6.1.1-03\t-v", "run --only P3,P10,P6-6.1.1-03 -v"},
		{"explain p1\t sum\t", "explain p10 summary.json"},
		{"serve --project survey --platform Ch\t", "serve --project survey --platform Charlie"},
		{"kit su\t", "kit survey"},
		{"run --vendor sum\t", "run --vendor sum"},
	} {
		// Ctrl-A goes back to the start, so that the line is printed and not run.
		typed += fmt.Sprintf("ecoaconf %s\x01echo \n", c[0])
		want += "ecoaconf " + c[1] + "\n"
	}
	bash := exec.CommandContext(t.Context(), "bash", "--norc", "--noprofile", "-i")
	bash.Dir, bash.Stdin = b.dir, strings.NewReader(typed)
	bash.Env = []string{"PATH=" + filepath.Dir(b.binary) + ":" + os.Getenv("PATH"), "HOME=" + b.dir, "TERM=xterm", "INPUTRC=/dev/null"}
	bash.SysProcAttr = &syscall.SysProcAttr{Setsid: true} // away from the terminal of whoever runs the tests
	output, err := bash.Output()
	b.Expect(err).NotTo(gomega.HaveOccurred())
	b.Expect(strings.ReplaceAll(string(output), "survey/", "survey")).To(gomega.Equal(want))
}
