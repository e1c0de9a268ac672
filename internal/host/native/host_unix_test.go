//go:build unix

package native

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/reference"
)

func startC(t *testing.T, deadline time.Duration) (r *running, boss, handler reference.Container) {
	p := newTrio(t, "InC")
	r = p.start(p.build(Options{}), deadline, io.Discard)
	return r, next(r, r.boss), next(r, r.handler)
}

func alive(pid uint64) bool { return syscall.Kill(int(pid), 0) == nil }

func TestLanguagesMix(t *testing.T) {
	p := newTrio(t, "InC", "InCpp", "InAda")
	r := p.start(p.build(Options{}), 0, io.Discard)
	next(r, r.boss)
	handler := next(r, r.handler)
	r.Expect(r.ask(3)).To(gomega.BeEquivalentTo((3+1)*10 + 7))

	front := r.ask(tellPID)
	for order, cause := range map[uint64]string{200: "thrown on request", 300: "raised on request"} {
		r.feed(order)
		r.expectFault(reference.FaultFatalError, "PD_Back")
		r.Expect(r.log).To(gbytes.Say(cause))
		r.recover(handler, reference.ColdRestart, "CMP_trio")
		next(r, r.boss)
		r.Expect(r.ask(0)).To(gomega.BeEquivalentTo(17))
	}
	r.Expect(r.ask(tellPID)).To(gomega.Equal(front), "the other domain keeps its process")

	p.edit("InAda/src/InAda.adb", "n + 7", "n + 8")
	program := p.build(Options{})
	r.Expect(program.Compiled).To(gomega.Equal(1))
	r = p.start(program, 0, io.Discard)
	next(r, r.boss)
	r.Expect(r.ask(0)).To(gomega.BeEquivalentTo(18))

	p.edit("InAda/src/InAda.adb", "n + 8", "n + Missing")
	r.Expect(p.tryBuild(Options{})).Error().To(gomega.MatchError(gomega.MatchRegexp(`InAda/src/InAda.adb:17:\d+:.*"Missing" is undefined`)))
}

func TestACrashReachesTheFaultHandler(t *testing.T) {
	r, boss, handler := startC(t, 0)
	for order, kind := range map[uint64]reference.ErrorType{
		writeWild: reference.FaultMemoryViolation, recurse: reference.FaultStackOverflow,
		raiseFPE: reference.FaultNumericalError, raiseILL: reference.FaultIllegalInstruction,
		exit: reference.FaultUnavailable, abort: reference.FaultUnavailable,
	} {
		r.Expect(boss.LifecycleState("third")).To(gomega.Equal(reference.Running))
		pid := r.ask(tellPID)
		r.feed(order)
		r.expectFault(kind, "PD_Front")
		r.Expect(alive(pid)).To(gomega.BeFalse())
		r.Expect(boss.Command("first", reference.Initialize)).To(gomega.Equal(reference.OperationNotAvailable), "the supervisor went with its domain")
		r.recover(handler, reference.ColdRestart, "PD_Front")
		boss = next(r, r.boss)
	}
	r.Expect(r.faults).To(gomega.BeEmpty())
}

func TestACallPastTheLimitEndsItsDomain(t *testing.T) {
	r, _, _ := startC(t, 0)
	r.feed(callTooLarge)
	r.expectFault(reference.FaultUnavailable, "PD_Front")
	r.Expect(r.log).To(gbytes.Say("more than 256 MiB"))
}

func TestRecoveryKillsAProcessThatHangs(t *testing.T) {
	for _, asset := range []string{"PD_Front", "NOD_Board", "PF_Unit"} {
		t.Run(asset, func(t *testing.T) {
			t.Parallel()
			r, _, handler := startC(t, 2*time.Second)
			pid := r.ask(tellPIDAndHang)
			r.expectFault(reference.FaultDeadlineViolation, "CMP_trio")
			r.Expect(alive(pid)).To(gomega.BeTrue())
			r.recover(handler, reference.WarmRestart, asset)
			next(r, r.boss)
			r.Expect(r.ask(tellPID)).NotTo(gomega.Equal(pid))
			r.Expect(alive(pid)).To(gomega.BeFalse())
			r.Expect(r.faults).To(gomega.BeEmpty())
		})
	}
}

func TestLosingTheLastFaultHandlerEndsEveryDomain(t *testing.T) {
	r, _, handler := startC(t, 0)
	pid := r.ask(tellPID)
	host, _ := handler.(reference.Host)
	domain := host.Domain()
	domain.Fail(reference.FaultUnavailable, "first")
	r.Eventually(alive).WithArguments(pid).Should(gomega.BeFalse())
	domain.Fail(reference.FaultUnavailable, "second")
	r.Expect(string(r.log.Contents())).To(gomega.And(gomega.ContainSubstring("first"), gomega.Not(gomega.ContainSubstring("second"))))
}

func TestTheWarmStartContext(t *testing.T) {
	r, boss, handler := startC(t, 0)
	r.Expect(r.ask(countWarm)).To(gomega.BeEquivalentTo(1))
	r.feed(saveWarm)
	r.Expect(r.ask(countWarm)).To(gomega.BeEquivalentTo(2))
	for _, command := range []reference.Lifecycle{reference.Initialize, reference.Start} {
		r.Expect(boss.Command("first", command)).To(gomega.Equal(reference.OK))
		r.platform.Settle()
	}
	r.Expect(r.ask(countWarm)).To(gomega.BeEquivalentTo(3), "REINITIALIZE keeps what was not saved")
	r.recover(handler, reference.WarmRestart, "PD_Front")
	next(r, r.boss)
	r.Expect(r.ask(countWarm)).To(gomega.BeEquivalentTo(2))
	r.recover(handler, reference.ColdRestart, "PD_Front")
	next(r, r.boss)
	r.Expect(r.ask(countWarm)).To(gomega.BeEquivalentTo(1))
}

func TestADriverThreadPostsAnEvent(t *testing.T) {
	r, _, _ := startC(t, 0)
	r.Expect(r.ask(tellFromThread)).To(gomega.BeEquivalentTo(77))
}

func TestTheSanitizerFindsAnOverrun(t *testing.T) {
	p, output := newTrio(t, "InC"), gbytes.NewBuffer()
	r := p.start(p.build(Options{Sanitize: true}), 0, output)
	next(r, r.boss)
	next(r, r.handler)
	r.feed(overrunHeap)
	r.expectFault(reference.FaultMemoryViolation, "PD_Front")
	r.Expect(output).To(gbytes.Say("heap-buffer-overflow"))
}

func TestStoppingEndsAProcessThatHangs(t *testing.T) {
	r, _, _ := startC(t, 0)
	pid := r.ask(tellPIDAndHang)
	r.stop()
	r.Expect(alive(pid)).To(gomega.BeFalse())
}

func TestNoChildOutlivesAKilledPlatform(t *testing.T) {
	p := newTrio(t, "InC")
	if os.Getenv("NATIVE_TEST_CACHE") != "" {
		r := p.start(p.build(Options{}), 0, os.Stdout)
		next(r, r.boss)
		r.ask(tellPIDAndHang)
		fmt.Println("hanging")
		time.Sleep(patience)
		return
	}
	platform := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	platform.Env = append(os.Environ(), "NATIVE_TEST_CACHE="+sharedCache, "TMPDIR="+t.TempDir())
	pipe, err := platform.StdoutPipe()
	p.Expect(err).NotTo(gomega.HaveOccurred())
	p.Expect(platform.Start()).To(gomega.Succeed())
	defer func() { _ = platform.Wait() }()
	output := bufio.NewReader(pipe)
	p.Expect(output.ReadString('\n')).To(gomega.Equal("hanging\n"))
	p.Expect(platform.Process.Kill()).To(gomega.Succeed())
	// The domain shares the pipe, which ends only when both have.
	p.Eventually(gbytes.BufferReader(output).Closed).Should(gomega.BeTrue())
}

// Some of these find their reader watching the mailbox, and some find it asleep.
func TestManyRequestsGetTheirOwnAnswers(t *testing.T) {
	p := newTrio(t, "Client", "Server")
	r := p.start(p.build(Options{}), 0, io.Discard)
	next(r, r.boss)
	r.platform.Settle()
	for _, server := range []uint64{inItsOwnDomain, inAnotherDomain} {
		r.Expect(r.medianRequest(server, 2000)).To(gomega.BeNumerically(">", 0))
	}
}
