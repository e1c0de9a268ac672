package faults

import (
	"context"
	"net/netip"
	"slices"
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// offered is a platform with fewer permissions than the in-process one gives.
type offered struct {
	target.Target
	change func(d *target.Description)
}

func (o offered) Describe() target.Description {
	d := o.Target.Describe()
	o.change(&d)
	return d
}

// byDefault offers what "run --project" does with no other flag.
func byDefault(t target.Target) target.Target {
	return offered{t, func(d *target.Description) {
		d.CanRestart, d.Invoke, d.Disruptive, d.SecurityLog, d.ModuleLog = false, nil, false, nil, nil
	}}
}

func platformOf(t *testing.T, base func() inprocess.Options, more wrapper, parts ...string) *inprocess.Target {
	t.Helper()
	recipe := rough("is rough", parts...)
	recipe.base = base
	platform, err := recipe.make()
	NewWithT(t).Expect(err).NotTo(HaveOccurred())
	if more != nil {
		platform.wrap = both(platform.wrap, more)
	}
	made, err := platform.Platform()
	NewWithT(t).Expect(err).NotTo(HaveOccurred())
	return made
}

func alpha(t *testing.T, parts ...string) *inprocess.Target {
	t.Helper()
	return platformOf(t, survey("Alpha"), nil, parts...)
}

// demo describes a platform of the recorded peer's project, with stand-ins for its modules.
func demo(t *testing.T, platform string) func() inprocess.Options {
	path := sharedtest.Path(t, "peer", "project")
	return func() inprocess.Options {
		return inprocess.Options{Platform: platform, Project: func() (*model.Project, error) { return model.Load(path, model.Options{}) }}
	}
}

type verdicts struct{ *specs.Results }

func judge(t *testing.T, platform target.Target, o specs.Options) verdicts {
	t.Helper()
	doc, err := specs.Run(t.Context(), platform, o)
	NewWithT(t).Expect(err).NotTo(HaveOccurred())
	return verdicts{doc}
}

func (v verdicts) with(verdict results.Verdict) []string {
	var ids []string
	for _, r := range v.Requirements {
		if r.Verdict == verdict {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

func (v verdicts) row(id string) results.Requirement {
	return v.Requirements[slices.IndexFunc(v.Requirements, func(r results.Requirement) bool { return r.ID == id })]
}

const (
	crashesOnPull = "crashes on a pull for an unknown EUID"
	ignoresPull   = "ignores a pull for an unknown EUID"
)

func TestOneAnswerServesOneQuestion(t *testing.T) {
	for id, fault := range map[string]string{"P6-6.1.2.1-07": "ignores an availability request for one service", "P6-6-03": hangs} {
		v := judge(t, alpha(t, numbersNothing, ignoresPull, fault), specs.Options{Only: []string{id}})
		NewWithT(t).Expect(v.with(results.Fail)).To(ConsistOf(id))
	}
}

func TestAFatalPullIsAFindingAndTheRestIsJudged(t *testing.T) {
	g := NewWithT(t)
	v := judge(t, alpha(t, numbersNothing, crashesOnPull), specs.Options{})
	g.Expect(v.with(results.Fail)).To(ConsistOf("P6-6.1.1-16", "P6-6.1.2.1-17"))
	g.Expect(v.with(results.Inconclusive)).To(BeEmpty())
	g.Expect(v.Run.Notes).To(ContainElement(MatchRegexp(`"P6-6.1.2.1-17 answers a pull.* stopped answering after .*VERSIONED_DATA_PULL 0x7e57.*restarted`)))
}

func TestWithNoRestartAFatalPullComesLast(t *testing.T) {
	g := NewWithT(t)
	v := judge(t, byDefault(alpha(t, numbersNothing, crashesOnPull)), specs.Options{})
	g.Expect(v.with(results.Inconclusive)).To(ConsistOf("P6-6.1.2.1-17"))
	g.Expect(v.Run.Error).To(ContainSubstring("VERSIONED_DATA_PULL"))
	g.Expect(v.with(results.Pass)).To(ContainElements("P6-6.1.1-04", "P6-6.3-04", "P6-A.3.1-02"))
}

func TestASkippedRequirementIsNeverProvoked(t *testing.T) {
	g := NewWithT(t)
	v := judge(t, alpha(t, numbersNothing, crashesOnPull), specs.Options{Skip: []string{"P6-6.1.2.1-17"}})
	g.Expect(v.Run.Notes).To(BeEmpty())
	g.Expect(v.with(results.Fail)).To(ConsistOf("P6-6.1.1-16"))
}

func TestACrashNamesItsOwnMessage(t *testing.T) {
	g := NewWithT(t)
	v := judge(t, alpha(t, numbersNothing, ignoresPull, hangs, "crashes on an array count above its bound"), specs.Options{Only: []string{"P6-6-03"}})
	g.Expect(v.row("P6-6-03").Failure.Sent).To(MatchRegexp(`^\(1\) .*with a count and no pairs.*\n\(2\) .*for an array of up to.*\n\(3\) .*for an array of up to.*$`))
}

func TestAnUnnumberedAnswerIsNotCalledMissing(t *testing.T) {
	v := judge(t, alpha(t, numbersNothing, "answers a pull for an unknown EUID with an internal message"), specs.Options{})
	g := NewWithT(t)
	g.Expect(v.row("P6-6.1.1-16").Failure.Came).To(ContainSubstring("PLATFORM_STATUS UP"))
	g.Expect(v.with(results.Pass)).To(ContainElement("P6-A.2.2-01"))
	g.Expect(v.Run.Notes).To(BeEmpty())
}

func TestRebootsAreNamedAndCountAgainstThePlatform(t *testing.T) {
	g := NewWithT(t)
	v := judge(t, byDefault(alpha(t, "reboots after every 100 datagrams")), specs.Options{})
	g.Expect(v.with(results.Fail)).To(ConsistOf("P6-6.1.2.1-21"))
	g.Expect(v.Run.Notes).To(ContainElement(ContainSubstring("it came back by itself")))
	g.Expect(v.Run.Notes).NotTo(ContainElement(ContainSubstring("network")))
	g.Expect(len(v.with(results.Pass))).To(BeNumerically(">", 55))
}

func TestARebootShowsInTheCountersAlone(t *testing.T) {
	silent := platformOf(t, survey("Alpha"), neverSends(func(p packet) bool { return p.isStatus(false) }), "reboots on a wrong mark")
	row := judge(t, silent, specs.Options{Only: []string{"P6-6-03"}}).row("P6-6-03")
	NewWithT(t).Expect(row.Failure).To(HaveValue(And(HaveField("Sent", ContainSubstring("mark 0xED0A")), HaveField("Came", ContainSubstring("restarted")))))
}

// unmoved is a platform whose restart command does nothing.
type unmoved struct{ target.Target }

func (unmoved) Restart(context.Context) error { return nil }

func TestARestartThatDoesNothingFailsNothing(t *testing.T) {
	g := NewWithT(t)
	v := judge(t, unmoved{alpha(t)}, specs.Options{})
	g.Expect(v.with(results.Fail)).To(BeEmpty())
	for _, id := range []string{"P6-6.3-01", "P6-6.3-02", "P6-6.3-10", "P6-6.1.2.1-21"} {
		g.Expect(v.row(id)).To(And(HaveField("Verdict", results.Inconclusive), HaveField("Reason", ContainSubstring("did not restart"))))
	}
}

func TestABlockerHasItselfFailed(t *testing.T) {
	g := NewWithT(t)
	g.Expect(judge(t, byDefault(alpha(t, ignoresPull)), specs.Options{}).with(results.Pass)).To(ContainElements("P6-A.2.1-02", "P6-6.1.2.1-18"))
}

func TestAnEchoShowsReassembly(t *testing.T) {
	const bigIn, bigOut = 0x105, 0x106
	echoes := messagesIn(func(p packet) {
		if _, err := eli.Decode(p.data); err == nil && p.operation() != nil && p.message().ID == bigIn {
			p.SendMessage(p.peer, p.with(func(m *eli.Message) { m.ID, m.Platform = bigOut, 1 }).data)
		}
		p.pass()
	})
	const ignoresRequest = "ignores a request for an unknown EUID"
	g, o := NewWithT(t), specs.Options{Only: []string{"P6-A.2.1-02", "P6-A.2.2-02", "P6-A.2.3-01"}}
	g.Expect(judge(t, platformOf(t, demo(t, "P1"), echoes, ignoresRequest), o).with(results.Pass)).To(ConsistOf(o.Only))
	faulty := platformOf(t, demo(t, "P1"), echoes, ignoresRequest, "joins fragments whatever their counters", "gives up its fragments for a whole message on any channel")
	g.Expect(judge(t, faulty, o).with(results.Fail)).To(ConsistOf("P6-A.2.2-02", "P6-A.2.3-01"))
	uninvited := judge(t, byDefault(platformOf(t, demo(t, "P1"), echoes, ignoresRequest)), o)
	g.Expect(uninvited.row("P6-A.2.1-02").Remedy).To(Equal(results.NeedsInvoke))
}

// addressed gives each datagram a source, and lets a test add others after the platform's first answers.
type addressed struct {
	target.Target
	count int
	extra []target.Datagram
}

var (
	platformSocket = netip.MustParseAddrPort("192.0.2.1:5000")
	otherSocket    = netip.MustParseAddrPort("192.0.2.9:5000")
)

func (a *addressed) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	if a.count > 50 && len(a.extra) > 0 {
		d := a.extra[0]
		a.extra, d.At = a.extra[1:], a.Now()
		return d, true
	}
	d, ok := a.Target.Receive(ctx, deadline)
	a.count, d.From = a.count+1, platformSocket
	return d, ok
}

func TestADatagramIsThePlatformsByItsSocket(t *testing.T) {
	statusOf := func(id uint8) []byte {
		m := eli.ManagementPayload{Type: eli.PlatformStatus, Up: true}.Message()
		m.Platform = id
		return m.Append(udp.Header{Part: udp.Whole, Platform: id, Channel: 3, Counter: 9000}.Append(nil))
	}
	for name, c := range map[string]struct {
		datagram target.Datagram
		fails    bool
	}{
		"rubbish from its socket":                {target.Datagram{From: platformSocket, Data: []byte{9, 9}}, true},
		"rubbish from another":                   {target.Datagram{From: otherSocket, Data: []byte{9, 9}}, false},
		"a stranger's ID from its socket":        {target.Datagram{From: platformSocket, Data: statusOf(13)}, true},
		"a stranger's ID from a stranger's host": {target.Datagram{From: otherSocket, Data: statusOf(13)}, false},
	} {
		c.datagram.To = "Bravo"
		v := judge(t, &addressed{Target: alpha(t), extra: []target.Datagram{c.datagram}}, specs.Options{Only: []string{"P6-A.3-01", "P6-A.3.1-04"}})
		NewWithT(t).Expect(len(v.with(results.Fail)) > 0).To(Equal(c.fails), name)
	}

	g := NewWithT(t)
	platform := alpha(t)
	charlie := platform.Describe().Project.Platform("Charlie").Binding.PlatformID
	v := judge(t, &addressed{Target: platform, extra: []target.Datagram{{To: "Bravo", From: otherSocket, Data: statusOf(charlie)}}}, specs.Options{})
	g.Expect(v.Run.Error).To(ContainSubstring("something else is playing Charlie"))
	g.Expect(slices.Concat(v.with(results.Pass), v.with(results.Fail))).To(BeEmpty())
	g.Expect(v.ExitCode()).To(Equal(results.ExitNotDone))
}

// These are times on the virtual clock, which count the suite's waits and messages, and not this machine's speed.
func TestARunWaitsLittle(t *testing.T) {
	takes := func(platform target.Target, only ...string) time.Duration {
		start := platform.Now()
		NewWithT(t).Expect(judge(t, byDefault(platform), specs.Options{Only: only}).with(results.Inconclusive)).To(BeEmpty())
		t.Log(only, platform.Now().Sub(start))
		return platform.Now().Sub(start)
	}
	g := NewWithT(t)
	g.Expect(takes(platformOf(t, demo(t, "P1"), nil, "takes 150 ms over each message"))).To(BeNumerically("<", time.Minute))
	g.Expect(takes(platformOf(t, demo(t, "P1"), nil, "takes 150 ms over each message", numbersNothing))).To(BeNumerically("<", 90*time.Second))
	g.Expect(takes(platformOf(t, demo(t, "P1"), nil, numbersNothing, ignoresPull, "ignores a request for an unknown EUID"))).To(BeNumerically("<", 30*time.Second))
	whole := judge(t, byDefault(alpha(t)), specs.Options{})
	for _, id := range whole.with(results.Pass) {
		g.Expect(takes(alpha(t), id)).To(BeNumerically("<", 2*time.Second), id)
	}
}

func TestALoneRebootIsNoPass(t *testing.T) {
	rebooted := false
	once := messagesIn(func(p packet) {
		if p.pass(); !rebooted && p.message().Domain == 3 {
			rebooted = true
			p.Reboot()
		}
	})
	v := judge(t, byDefault(platformOf(t, survey("Alpha"), once)), specs.Options{})
	NewWithT(t).Expect(slices.Concat(v.with(results.Fail), v.with(results.Inconclusive))).To(ConsistOf("P6-6.1.2.1-21"))
}
