//go:build linux

package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/results"
)

func TestRunJudgesTheReference(t *testing.T) {
	for name, args := range map[string][]string{"api": nil, "eli": {"--via", "eli", "--probes", "go"}} {
		t.Run(name, func(t *testing.T) { newBox(t).run(args...).passes() })
	}
}

func TestRunJudgesAServedPlatformOverMulticast(t *testing.T) {
	for _, platform := range []string{"Alpha", "Charlie", "P1", "P2"} {
		t.Run(platform, func(t *testing.T) {
			peer := ""
			if strings.HasPrefix(platform, "P") {
				peer = sharedtest.Path(t, "peer", "project")
			}
			isolated(t, func(b *box) {
				project := cmp.Or(peer, b.survey)
				server := b.serve(project, platform)
				b.run("--project", project, "--platform", platform, "--interface", "lo", "--invoke", "all").passes()
				b.Expect(server.cmd.Process.Signal(os.Interrupt)).To(gomega.Succeed())
				server.exits(0)
			})
		})
	}
}

func TestRunWithNoAnswerPassesNothing(t *testing.T) {
	isolated(t, func(b *box) {
		stderr := b.run("--project", b.survey, "--platform", "Alpha", "--interface", "lo").exits(2)
		b.Expect(stderr).To(gomega.ContainSubstring("239.0.0.1:61401 on interface lo"))
		_, counts := b.saved()
		b.Expect(counts).NotTo(gomega.Or(gomega.HaveKey(results.Pass), gomega.HaveKey(results.Fail)))
	})
}

func TestRunBlamesANetworkThatLosesItsOwnDatagrams(t *testing.T) {
	isolated(t, func(b *box) {
		// A queue that holds nothing drops all that is sent on this namespace's loopback.
		if output, err := exec.Command("tc", "qdisc", "add", "dev", "lo", "root", "pfifo", "limit", "0").CombinedOutput(); err != nil {
			b.t.Skipf("cannot make loopback drop datagrams: %v %s", err, output)
		}
		stderr := b.run("--project", b.survey, "--platform", "Alpha").exits(2)
		b.Expect(stderr).To(gomega.And(gomega.ContainSubstring("cannot hear itself"), gomega.ContainSubstring("not the platform")))
	})
}

func TestRunRestartsThroughTheTargetFile(t *testing.T) {
	for name, lines := range map[string][]string{
		"daemon":  {"start: SERVE &", "stop: kill $(tail -n 1 pids)"},
		"restart": {"start: SERVE &", "restart: kill $(tail -n 1 pids); sleep 0.2; SERVE"},
	} {
		t.Run(name, func(t *testing.T) {
			isolated(t, func(b *box) {
				b.run("--target", b.targetFile(append(lines, "disruptive: true")...), "--only", "P6").passes()
				b.Expect(len(b.served())).To(gomega.BeNumerically(">", 1))
				b.leftNoChild()
			})
		})
	}
}

func TestRunLeavesTheRestInconclusiveWhenTheTargetDies(t *testing.T) {
	isolated(t, func(b *box) {
		server := b.serve(b.survey, "Alpha")
		suite := b.run("--target", b.targetFile(), "--only", "P6")
		suite.underWay()
		b.Expect(server.cmd.Process.Kill()).To(gomega.Succeed())
		stderr := suite.exits(2)
		run, counts := b.saved()
		b.Expect(run.Error).NotTo(gomega.BeEmpty())
		b.Expect(stderr).To(gomega.ContainSubstring("ecoaconf: "))
		b.Expect(counts).To(gomega.And(gomega.HaveKey(results.Pass), gomega.HaveKey(results.Inconclusive)))
	})
}

func TestRunRestartsATargetThatDies(t *testing.T) {
	isolated(t, func(b *box) {
		server := b.serve(b.survey, "Alpha")
		// No spec that runs here asks for a restart, so the first is the suite's answer to the death.
		// The long quiet time keeps the run going until the kill, on a busy machine too.
		suite := b.run("--target", b.targetFile("restart: SERVE"), "--only", "P6-A", "--skip", "P6-A-02", "--allow", "quiet=200ms")
		suite.underWay()
		b.Expect(server.cmd.Process.Kill()).To(gomega.Succeed())
		b.Eventually(suite.ended).Should(gomega.BeClosed())
		run, counts := b.saved()
		b.Expect(run.Error).To(gomega.BeEmpty())
		b.Expect(run.Notes).To(gomega.ContainElement(gomega.ContainSubstring("restart")))
		b.Expect(counts[results.Pass]).To(gomega.BeNumerically(">", counts[results.Inconclusive]))
		b.leftNoChild()
	})
}

func TestInterruptKeepsResultsAndLeavesNoChild(t *testing.T) {
	isolated(t, func(b *box) {
		suite := b.run("--target", b.targetFile("start: SERVE; echo ended"), "--only", "P6")
		suite.underWay()
		b.Expect(suite.cmd.Process.Signal(os.Interrupt)).To(gomega.Succeed())
		b.Expect(suite.exits(2)).To(gomega.ContainSubstring("interrupt"))
		_, counts := b.saved()
		b.Expect(counts).To(gomega.And(gomega.HaveKey(results.Pass), gomega.HaveKey(results.Inconclusive), gomega.Not(gomega.HaveKey(results.Fail))))
		b.leftNoChild()
	})
}

func TestAKilledSuiteLeavesNoChild(t *testing.T) {
	isolated(t, func(b *box) {
		suite := b.run("--target", b.targetFile("start: exec SERVE"), "--only", "P6")
		suite.underWay()
		b.Expect(suite.cmd.Process.Signal(syscall.SIGKILL)).To(gomega.Succeed())
		b.Eventually(func() bool { return slices.ContainsFunc(b.served(), running) }).Should(gomega.BeFalse())
	})
}

func TestRunShowsWhyAStartCommandFailed(t *testing.T) {
	isolated(t, func(b *box) {
		stderr := b.run("--target", b.targetFile("start: expr 6000 + 42; exit 3")).exits(2)
		b.Expect(stderr).To(gomega.And(gomega.ContainSubstring("exit status 3"), gomega.ContainSubstring("6042")))
	})
}

func TestRunAndServeRefuseBadOptions(t *testing.T) {
	b := newBox(t)
	b.Expect(os.WriteFile(filepath.Join(b.dir, "bad.yaml"), []byte("project: x\nplatfomr: y\n"), 0o600)).To(gomega.Succeed())
	b.Expect(os.Symlink(b.survey, filepath.Join(b.dir, "survey"))).To(gomega.Succeed())
	for args, want := range map[string]string{
		"run --via udp":                                           "api or eli",
		"run --via eli --target t.yaml":                           "cannot go with",
		"run --probes go":                                         "needs --via eli",
		"run --via eli --probes lua":                              "go, cpp, ada or c",
		"run --project survey":                                    "needs --platform",
		"run --project= --platform=":                              "--project is empty",
		"run --interface lo":                                      "needs --project or --target",
		"run --allow answer":                                      "such as answer=2s",
		"run --allow anser=2s":                                    `did you mean "answer"?`,
		"run --only P99":                                          "P99",
		"run --format pdf":                                        "pdf",
		"run --out absent/results.json":                           "cannot write absent/results.json",
		"run --target bad.yaml":                                   `bad.yaml:2: unknown key "platfomr"`,
		"run --project survey --platform Delta":                   "Alpha, Bravo, Charlie",
		"serve --project survey":                                  "needs --project and --platform",
		"serve --project survey --platform Delta":                 "Alpha, Bravo, Charlie",
		"serve --project survey --platform Alpha --heartbeat -1s": "negative",
		"serve --project survey --platform Alpha --interface nonesuch0": `no interface "nonesuch0"`,
	} {
		c := b.start(strings.Fields(args)...)
		b.Expect(c.exits(2)).To(gomega.And(gomega.HavePrefix("ecoaconf: "), gomega.ContainSubstring(want)), args)
		b.Expect(c.stdout.Contents()).To(gomega.BeEmpty(), args)
	}
}
