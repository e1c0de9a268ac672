//go:build unix

package process

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/onsi/gomega"
)

// daemon starts a child of the shell and records its ID.
const daemon = `sleep 60 & echo $! > pid.tmp; mv pid.tmp pid`

var heard = func() chan struct{} { c := make(chan struct{}); close(c); return c }()

func hooks(t *testing.T, start, stop, restart string) (*Hooks, *gomega.WithT) {
	t.Parallel()
	dir := t.TempDir()
	h := &Hooks{
		StartCommand:   Command{Shell: start, Dir: dir},
		StopCommand:    Command{Shell: stop, Dir: dir},
		RestartCommand: Command{Shell: restart, Dir: dir},
		Grace:          300 * time.Millisecond,
	}
	t.Cleanup(func() { _ = h.Stop(context.Background()) })
	g := gomega.NewWithT(t)
	g.SetDefaultEventuallyTimeout(20 * time.Second)
	return h, g
}

// watch takes the recorded ID, and gives a function that tells whether that process runs.
func watch(g *gomega.WithT, h *Hooks) func() bool {
	path := filepath.Join(h.StartCommand.Dir, "pid")
	g.Eventually(path).Should(gomega.BeARegularFile())
	pid, err := os.ReadFile(path)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(os.Remove(path)).To(gomega.Succeed())
	return func() bool {
		id := strings.TrimSpace(string(pid))
		state, err := os.ReadFile("/proc/" + id + "/stat")
		if err == nil {
			return !strings.Contains(string(state), ") Z")
		}
		return exec.Command("/bin/sh", "-c", `kill -0 "$0"`, id).Run() == nil
	}
}

func TestStopEndsAllThatStartLeft(t *testing.T) {
	for name, start := range map[string]string{
		"foreground":   daemon + "; wait",
		"daemon":       daemon,
		"ignores TERM": "trap '' TERM; " + daemon + "; wait",
	} {
		t.Run(name, func(t *testing.T) {
			h, g := hooks(t, start, "", "")
			g.Expect(h.Start(t.Context(), heard)).To(gomega.Succeed())
			running := watch(g, h)
			g.Expect(running()).To(gomega.BeTrue())
			g.Expect(h.Stop(t.Context())).To(gomega.Succeed())
			g.Eventually(running).Should(gomega.BeFalse())
			g.Expect(h.Notes()).To(gomega.BeEmpty())
		})
	}
}

func TestRestartOwnsWhatStaysInTheForeground(t *testing.T) {
	h, g := hooks(t, daemon+"; wait", "", daemon+"; wait")
	g.Expect(h.Start(t.Context(), heard)).To(gomega.Succeed())
	first := watch(g, h)
	g.Expect(h.Restart(t.Context(), heard)).To(gomega.Succeed())
	second := watch(g, h)
	g.Eventually(first).Should(gomega.BeFalse())
	g.Expect(second()).To(gomega.BeTrue())
	g.Expect(h.Stop(t.Context())).To(gomega.Succeed())
	g.Eventually(second).Should(gomega.BeFalse())
}

func TestFailureShowsTheLastOutputAsPlainText(t *testing.T) {
	h, g := hooks(t, "", "", `seq 100000; printf 'no \033[2Jlicence\n' >&2; exit 3`)
	err := h.Restart(t.Context(), nil)
	g.Expect(err).To(gomega.MatchError(gomega.ContainSubstring("exit status 3")))
	g.Expect(err.Error()).To(gomega.HaveSuffix("  100000\n  no  [2Jlicence"))
	g.Expect(strings.Count(err.Error(), "\n")).To(gomega.Equal(tailLines))
}

func TestLaterFailuresAreNoted(t *testing.T) {
	h, g := hooks(t, "until [ -e go ]; do sleep 0.01; done; echo crashed; exit 4", "echo no such process; exit 1", "")
	g.Expect(h.Start(t.Context(), heard)).To(gomega.Succeed())
	g.Expect(os.WriteFile(filepath.Join(h.StartCommand.Dir, "go"), nil, 0o600)).To(gomega.Succeed())
	g.Eventually(h.latest().exited).Should(gomega.BeClosed())
	g.Expect(h.Stop(t.Context())).To(gomega.Succeed())
	g.Expect(h.Notes()).To(gomega.HaveExactElements(gomega.HaveSuffix("  crashed"), gomega.HaveSuffix("  no such process")))
}

func TestStopCommandHasATimeLimit(t *testing.T) {
	h, g := hooks(t, "", "sleep 60", "")
	h.Limit = 50 * time.Millisecond
	g.Expect(h.Stop(t.Context())).To(gomega.MatchError(gomega.ContainSubstring("did not end within 50ms")))
}

func TestMissingProgram(t *testing.T) {
	h, g := hooks(t, "", "", "")
	h.StartCommand.Args = []string{"./absent", "a b"}
	g.Expect(h.Start(t.Context(), nil)).To(gomega.MatchError(gomega.ContainSubstring(`cannot run the start command "./absent a b"`)))
}
