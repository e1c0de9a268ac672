//go:build linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/results"
)

const (
	oneRequirement = "P6-6.1.1-01"
	// hangs ignores SIGTERM, has a child, and outlasts the tests' patience.
	hangs = "stop: trap '' TERM; sleep 600 & echo $! $$ >> pids; touch stopping; wait"
)

func (b *box) in(name string) string { return filepath.Join(b.dir, name) }

// shell runs a line in which $0 is the binary.
func (b *box) shell(line string) *exec.Cmd {
	cmd := exec.Command("sh", "-c", line, b.binary)
	cmd.Dir = b.dir
	return cmd
}

// insist interrupts until the child ends.
func (c *child) insist() {
	c.Eventually(func() chan struct{} {
		_ = c.cmd.Process.Signal(os.Interrupt)
		return c.ended
	}).WithPolling(100 * time.Millisecond).Should(gomega.BeClosed())
}

func TestResultsAreSavedBeforeStopAndASecondSignalIsObeyed(t *testing.T) {
	for name, c := range map[string]struct {
		start   string
		verdict results.Verdict
	}{
		"after the specs":      {"start: SERVE &", results.Pass},
		"after a failed start": {"start: exit 3", results.Inconclusive},
	} {
		t.Run(name, func(t *testing.T) {
			isolated(t, func(b *box) {
				suite := b.run("--target", b.targetFile(c.start, hangs), "--only", oneRequirement, "--allow", "start=9m", "--capture", "run.pcapng")
				b.Eventually(b.in("stopping")).Should(gomega.BeARegularFile())
				run, counts := b.saved()
				b.Expect(counts).To(gomega.HaveKey(c.verdict))
				b.Expect(run.Partial).NotTo(gomega.ContainElement(gomega.ContainSubstring("late messages")))
				b.Expect(os.ReadFile(b.in("run.pcapng"))).NotTo(gomega.BeEmpty())

				b.Expect(suite.cmd.Process.Signal(os.Interrupt)).To(gomega.Succeed())
				b.Eventually(suite.stderr).Should(gbytes.Say("a second signal"))
				suite.insist()
				suite.exits(2)
				b.Eventually(func() bool { return slices.ContainsFunc(b.served(), running) }).Should(gomega.BeFalse())
				_, after := b.saved()
				b.Expect(after).To(gomega.Equal(counts))
			})
		})
	}
}

func TestTwoSignalsInMidRunKeepTheResults(t *testing.T) {
	isolated(t, func(b *box) {
		suite := b.run("--target", b.targetFile("start: SERVE &", hangs), "--only", "P6-6.1.1", "--allow", "start=9m")
		suite.underWay()
		suite.insist()
		suite.exits(2)
		run, counts := b.saved()
		b.Expect(run.Error).To(gomega.ContainSubstring("interrupt"))
		b.Expect(counts).To(gomega.HaveKey(results.Pass))
		b.Eventually(func() bool { return slices.ContainsFunc(b.served(), running) }).Should(gomega.BeFalse())
	})
}

func TestAClosedPipeLosesNothing(t *testing.T) {
	const run = `"$0" run --target target.yaml --only P6-6.1.1 --out results.json`
	lines := []string{"start: SERVE &", "stop: touch stopped"}
	t.Run("head", func(t *testing.T) {
		isolated(t, func(b *box) {
			b.targetFile(lines...)
			b.Expect(b.shell(`{ ` + run + ` --capture run.pcapng 2>&1; echo $? > code; } | head -1`).Run()).To(gomega.Succeed())
			b.Expect(os.ReadFile(b.in("code"))).To(gomega.BeEquivalentTo("0\n"))
			_, counts := b.saved()
			b.Expect(counts).To(gomega.HaveKey(results.Pass))
			b.Expect(b.in("stopped")).To(gomega.BeARegularFile())
			b.leftNoChild()

			b.Expect(b.shell(`"$0" trace run.pcapng --verbose --out traced.json 2>&1 | true`).Run()).To(gomega.Succeed())
			b.Expect(results.Read(b.in("traced.json"))).Error().NotTo(gomega.HaveOccurred())
		})
	})
	t.Run("Ctrl-C on tee", func(t *testing.T) {
		isolated(t, func(b *box) {
			b.targetFile(lines...)
			// The trap has the shell wait for the pipeline.
			pipeline := b.shell(`trap : INT; ` + run + ` 2>&1 | tee log`)
			shown := gbytes.NewBuffer()
			pipeline.Stdout, pipeline.SysProcAttr = shown, &syscall.SysProcAttr{Setpgid: true}
			b.Expect(pipeline.Start()).To(gomega.Succeed())
			(&child{box: b, stderr: shown}).underWay()
			b.Expect(syscall.Kill(-pipeline.Process.Pid, syscall.SIGINT)).To(gomega.Succeed())
			_ = pipeline.Wait()
			run, _ := b.saved()
			b.Expect(run.Error).To(gomega.ContainSubstring("interrupt"))
			b.Expect(b.in("stopped")).To(gomega.BeARegularFile())
			b.leftNoChild()
		})
	})
}

func TestASilentStartGivesTheAllowanceAndItsOutput(t *testing.T) {
	for name, c := range map[string]struct{ rest, says string }{
		"slow":   {"sleep 600", "is still running"},
		"daemon": {"sleep 600 &", "what it launched is still running"},
		"ended":  {"true", "ended with exit status 0"},
	} {
		t.Run(name, func(t *testing.T) {
			isolated(t, func(b *box) {
				stderr := b.run("--target", b.targetFile("start: expr 6000 + 42; "+c.rest), "--allow", "start=1.5s", "--only", oneRequirement).exits(2)
				run, _ := b.saved()
				for _, text := range []string{stderr, run.Error} {
					b.Expect(text).To(gomega.MatchRegexp(`start allowance of 1.5s.*` + c.says + `(?s:.*)6042`))
					b.Expect(text).NotTo(gomega.ContainSubstring("firewall"))
				}
			})
		})
	}
}

func TestARefusedRunLeavesNoOlderResults(t *testing.T) {
	b := newBox(t)
	b.run("--only", oneRequirement).exits(0)
	older, err := os.ReadFile(b.in("results.json"))
	b.Expect(err).NotTo(gomega.HaveOccurred())
	for _, args := range []string{
		"run --out OUT --project absent --platform P1", "run --out OUT --target absent.yaml", "run --out OUT --only P99",
		"run --out OUT --format pdf", "run --bogus --out OUT", "run --seed x --out=OUT", "run --out OUT stray", "trace absent.pcap --out OUT",
	} {
		b.Expect(os.WriteFile(b.in("results.json"), older, 0o600)).To(gomega.Succeed())
		b.start(strings.Fields(strings.ReplaceAll(args, "OUT", "results.json"))...).exits(2)
		b.Expect(b.in("results.json")).NotTo(gomega.BeAnExistingFile(), args)
		b.Expect(os.ReadFile(b.in("results.json.superseded"))).To(gomega.Equal(older), args)

		b.Expect(os.WriteFile(b.in("notes.txt"), []byte("mine"), 0o600)).To(gomega.Succeed())
		b.start(strings.Fields(strings.ReplaceAll(args, "OUT", "notes.txt"))...).exits(2)
		b.Expect(os.ReadFile(b.in("notes.txt"))).To(gomega.BeEquivalentTo("mine"), args)
	}
	b.Expect(os.Chmod(b.in("results.json.superseded"), 0o600)).To(gomega.Succeed())
	b.run("--only", oneRequirement).exits(0)
	b.Expect(b.in("results.json.superseded")).NotTo(gomega.BeAnExistingFile())
	b.Expect(os.Stat(b.in("results.json"))).To(gomega.HaveField("Mode()", os.FileMode(0o600)))
}

func TestAnOutputMayNotNameAnInput(t *testing.T) {
	isolated(t, func(b *box) {
		b.Expect(os.CopyFS(b.in("demo"), os.DirFS(b.survey))).To(gomega.Succeed())
		b.survey = b.in("demo")
		b.targetFile("log: p.log", "securityLog: security.log", "allowances: {answer: 10ms}")
		b.Expect(b.shell(`set -e; ln -s target.yaml soft; ln target.yaml hard; ln -s . here; ln -s new.json dangling; echo entry > p.log
			echo data > demo/table.pinfo; ln -s "$(find demo -name '*.xml' | head -1)" xml; cp -L xml elsewhere.xml; : > run.pcap; cp -RL demo before`).Run()).To(gomega.Succeed())
		refused := func(args, want string) {
			b.t.Helper()
			b.Expect(b.start(strings.Fields(args)...).exits(2)).To(gomega.ContainSubstring("would overwrite "+want), args)
		}
		for path, want := range map[string]string{
			"target.yaml": "the target file", "demo/../target.yaml": "the target file", "soft": "the target file", "hard": "the target file",
			"p.log": "the platform's log", "here/security.log": "the security log",
			"xml": "a file of the project", "elsewhere.xml": "a file of the project", "demo/table.pinfo": "a file of the project",
		} {
			refused("run --target target.yaml --out "+path, want)
			refused("run --target target.yaml --capture "+path, want)
		}
		refused("run --out dangling --capture here/new.json", "the results")
		refused("trace run.pcap --out here/run.pcap", "the capture")
		refused("trace run.pcap --project demo --out xml", "a file of the project")
		output, _ := b.shell(`"$0" trace - --out run.pcap < run.pcap`).CombinedOutput()
		b.Expect(output).To(gomega.ContainSubstring("would overwrite the capture"))
		b.Expect(b.shell(`diff -r demo before && grep -q entry p.log && grep -q Alpha target.yaml`).Run()).To(gomega.Succeed())

		for range 2 {
			stderr := b.start("run", "--target", "target.yaml", "--out", "demo/results.json", "--capture", "demo/run.pcapng").exits(2)
			b.Expect(stderr).To(gomega.ContainSubstring("no answer from platform"))
		}
	})
}
