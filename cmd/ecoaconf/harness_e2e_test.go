//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/results"
)

// binaryVariable hands the built binary to a test that runs again in a network namespace.
const binaryVariable = "ECOACONF_TEST_BINARY"

const patience = 3 * time.Minute

var buildFolder string

var build = sync.OnceValues(func() (path string, err error) {
	if path = os.Getenv(binaryVariable); path != "" {
		return path, nil
	}
	if buildFolder, err = os.MkdirTemp("", "ecoaconf-test-"); err != nil {
		return "", err
	}
	path = filepath.Join(buildFolder, "ecoaconf")
	if output, err := exec.Command("go", "build", "-o", path, ".").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, output)
	}
	return path, nil
})

func TestMain(m *testing.M) {
	defer func() { _ = os.RemoveAll(buildFolder) }()
	m.Run()
}

// box runs the built binary in a folder of its own.
type box struct {
	*gomega.WithT
	t                   *testing.T
	binary, dir, survey string
	env                 []string // added to that of each child
}

func newBox(t *testing.T) *box {
	t.Parallel()
	b := &box{WithT: gomega.NewWithT(t), t: t, dir: t.TempDir()}
	b.SetDefaultEventuallyTimeout(patience)
	var err error
	b.binary, err = build()
	b.Expect(err).NotTo(gomega.HaveOccurred())
	b.survey, err = filepath.Abs("../../fixtures/survey")
	b.Expect(err).NotTo(gomega.HaveOccurred())
	return b
}

// isolated runs the test again in a network namespace that has only loopback, and calls body there.
func isolated(t *testing.T, body func(*box)) {
	b := newBox(t)
	if os.Getenv(binaryVariable) != "" {
		body(b)
		return
	}
	if output, err := exec.Command("unshare", "-rn", "ip", "link", "set", "lo", "up").CombinedOutput(); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatalf("CI needs network namespaces: %v %s", err, output)
		}
		t.Skipf("cannot make a network namespace: %v %s", err, output)
	}
	name := "^" + strings.ReplaceAll(regexp.QuoteMeta(t.Name()), "/", "$/^") + "$"
	cmd := exec.Command("unshare", "-rn", "sh", "-c", `ip link set lo up && exec "$@"`, "sh", os.Args[0], "-test.v", "-test.run", name)
	cmd.Env = append(os.Environ(), binaryVariable+"="+b.binary)
	output, err := cmd.CombinedOutput()
	if err == nil && strings.Contains(string(output), "--- SKIP") {
		t.Skipf("in the namespace:\n%s", output)
	}
	if err != nil || !strings.Contains(string(output), "--- PASS: "+t.Name()+" ") {
		t.Fatalf("in the namespace: %v\n%s", err, output)
	}
}

// child is a running ecoaconf.
type child struct {
	*box
	cmd            *exec.Cmd
	stdout, stderr *gbytes.Buffer
	ended          chan struct{}
}

func (b *box) start(args ...string) *child {
	c := &child{box: b, cmd: exec.Command(b.binary, args...), stdout: gbytes.NewBuffer(), stderr: gbytes.NewBuffer(), ended: make(chan struct{})}
	c.cmd.Dir, c.cmd.Stdout, c.cmd.Stderr = b.dir, c.stdout, c.stderr
	c.cmd.Env = append(os.Environ(), b.env...)
	c.cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	b.Expect(c.cmd.Start()).To(gomega.Succeed())
	go func() {
		_ = c.cmd.Wait()
		close(c.ended)
	}()
	b.t.Cleanup(func() {
		_ = c.cmd.Process.Signal(syscall.SIGTERM)
		<-c.ended
	})
	return c
}

func (b *box) serve(project, platform string) *child {
	c := b.start("serve", "--project", project, "--platform", platform, "--interface", "lo")
	b.Eventually(c.stderr).Should(gbytes.Say("is listening"))
	return c
}

func (b *box) run(args ...string) *child {
	return b.start(append([]string{"run", "--out", "results.json"}, args...)...)
}

// exits waits for the end, checks the exit code and gives standard error.
func (c *child) exits(code int) string {
	c.t.Helper()
	c.Eventually(c.ended).Should(gomega.BeClosed())
	c.Expect(c.cmd.ProcessState.ExitCode()).To(gomega.Equal(code), "%s\n%s", c.stdout.Contents(), c.stderr.Contents())
	return string(c.stderr.Contents())
}

// underWay waits for the second line of progress, which comes after a quarter of the specs.
func (c *child) underWay() {
	c.t.Helper()
	c.Eventually(c.stderr).WithPolling(time.Millisecond).Should(gbytes.Say(`(?s)\[\d+/\d+\].*\n\[\d+/\d+\]`))
}

// saved reads the results, and counts the verdicts on the platform.
func (b *box) saved() (*results.Run, map[results.Verdict]int) {
	doc, err := results.Read(filepath.Join(b.dir, "results.json"))
	b.Expect(err).NotTo(gomega.HaveOccurred())
	counts := map[results.Verdict]int{}
	for _, r := range doc.Requirements {
		if r.Subject == "platform" {
			counts[r.Verdict]++
		}
	}
	return doc.Run, counts
}

// passes checks that a run ended well, on the strength of many requirements.
func (c *child) passes() {
	c.t.Helper()
	c.exits(0)
	run, counts := c.saved()
	c.Expect(run.Error).To(gomega.BeEmpty())
	c.Expect(counts[results.Fail]).To(gomega.BeZero(), "%s", c.stdout.Contents())
	c.Expect(counts[results.Pass]).To(gomega.BeNumerically(">", 20))
}

// targetFile writes a target file for Alpha. In the lines, SERVE serves it and records the process's ID.
func (b *box) targetFile(lines ...string) string {
	serve := fmt.Sprintf(`sh -c 'echo $$ >> pids; exec "%s" serve --project "%s" --platform Alpha --load-time 300ms'`, b.binary, b.survey)
	text := fmt.Sprintf("project: %s\nplatform: Alpha\ninterface: lo\ninvoke: all\n%s\n", b.survey, strings.Join(lines, "\n"))
	path := filepath.Join(b.dir, "target.yaml")
	b.Expect(os.WriteFile(path, []byte(strings.ReplaceAll(text, "SERVE", serve)), 0o600)).To(gomega.Succeed())
	return path
}

// served gives the IDs that SERVE has recorded.
func (b *box) served() (pids []int) {
	text, err := os.ReadFile(filepath.Join(b.dir, "pids"))
	b.Expect(err).NotTo(gomega.HaveOccurred())
	for field := range strings.FieldsSeq(string(text)) {
		pid, err := strconv.Atoi(field)
		b.Expect(err).NotTo(gomega.HaveOccurred())
		pids = append(pids, pid)
	}
	return pids
}

func running(pid int) bool {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	return err == nil && !strings.Contains(string(stat), ") Z")
}

func (b *box) leftNoChild() {
	b.t.Helper()
	b.Expect(b.served()).To(gomega.HaveEach(gomega.WithTransform(running, gomega.BeFalse())))
}
