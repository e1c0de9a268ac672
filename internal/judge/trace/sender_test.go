package trace_test

import (
	"net/netip"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
)

// edit changes the last datagram.
func (s *script) edit(change func(*capture.Datagram)) *script {
	change(&s.recording[len(s.recording)-1])
	return s
}

func withID(id uint8) func(*capture.Datagram) {
	return func(d *capture.Datagram) { d.Data[0], d.Data[7] = 0x30|id, id }
}

func inDomain2(d *capture.Datagram) { d.Data[6] = 0x12 }

func fromPort(port uint16) func(*capture.Datagram) {
	return func(d *capture.Datagram) { d.From = netip.AddrPortFrom(d.From.Addr(), port) }
}

func ignored(d *capture.Datagram) {
	d.From, d.Comment = netip.AddrPortFrom(netip.IPv4Unspecified(), 0), capture.CommentIgnored
}

// asRun adds the remarks of a run on Alpha.
func (r recording) asRun() recording {
	r = slices.Clone(r)
	for i, d := range r {
		if d.To == survey().Platform("Alpha").Binding.Address {
			r[i].Comment = capture.CommentSent + capture.CommentSeparator + d.Comment
		}
	}
	r[0].Comment += capture.CommentSeparator + capture.CommentPlatform + "Alpha"
	return r
}

func lacksNote(t *testing.T, doc *results.Document, text string) {
	t.Helper()
	if notes := strings.Join(doc.Run.Notes, "\n"); strings.Contains(notes, text) {
		t.Errorf("a note says %q:\n%s", text, notes)
	}
}

func is(t *testing.T, doc *results.Document, want results.Verdict, ids ...string) {
	t.Helper()
	for _, id := range ids {
		if r := row(doc, id); r.Verdict != want {
			t.Errorf("%s is %s, not %s: %s", id, r.Verdict, want, r.Reason)
		}
	}
}

func TestAMalformedDatagramIsThePlatformsByItsSocketOrCounter(t *testing.T) {
	project := survey()
	ids := []string{"P6-6.1.1-05", "P6-A.3.1-04"}
	for name, c := range map[string]struct {
		spoil func(*capture.Datagram)
		fails []string
		// bySocket says that the counter alone cannot show whose it is.
		bySocket bool
	}{
		"domain 2 and an unknown ID": {func(d *capture.Datagram) { withID(9)(d); inDomain2(d) }, append(ids, "P6-6.1.1-03"), false},
		"the receiver's ID":          {withID(project.Platform("Bravo").Binding.PlatformID), ids, true},
		"a third platform's ID":      {withID(project.Platform("Charlie").Binding.PlatformID), ids, true},
		"no mark":                    {func(d *capture.Datagram) { withID(9)(d); d.Data[4], d.Data[5] = 0, 0 }, append(ids, "P6-6.1.1-01"), false},
		"half an ELI header":         {func(d *capture.Datagram) { withID(9)(d); d.Data = d.Data[:10] }, []string{"P6-6.1-01", "P6-A.3.1-04"}, false},
		"half a UDP binding header":  {func(d *capture.Datagram) { d.Data = d.Data[:2] }, []string{"P6-6.1-01", "P6-A.3-01"}, true},
		"no bytes":                   {func(d *capture.Datagram) { d.Data = nil }, []string{"P6-A.3-01", "P6-6.1-01"}, true},
	} {
		talk := func(source func(*capture.Datagram)) recording {
			return newScript(project).handshake().beat().refuse().edit(c.spoil).edit(source).refuse().edit(c.spoil).edit(source).beat().beat().recording
		}
		captures := map[string]recording{
			"sniffed": talk(fromPort(40000)), "a run's": talk(fromPort(40000)).asRun(), "ignored by a run": talk(ignored).asRun(),
		}
		if !c.bySocket {
			captures["from a second socket"] = talk(fromPort(40001))
			captures["last in the capture"] = talk(ignored).asRun()[:6]
		}
		for kind, r := range captures {
			t.Run(name+", "+kind, func(t *testing.T) {
				for _, o := range []trace.Options{{}, {Project: project}} {
					doc := r.judge(o)
					is(t, doc, results.Fail, c.fails...)
					failsOnly(t, "it", doc, c.fails...)
					is(t, doc, results.Pass, "P6-A.2.2-01")
					lacksNote(t, doc, "out of step")
				}
			})
		}
	}
}

func TestAThirdPartyWhoseCounterIsInStepIsNotThePlatform(t *testing.T) {
	project := survey()
	for _, source := range []func(*capture.Datagram){fromPort(50000), ignored} {
		s := newScript(project).handshake()
		for range 3 {
			s.refuse().edit(withID(9)).edit(inDomain2).edit(source)
			s.counters[[2]string{"Alpha", "Bravo"}]--
			s.beat()
		}
		doc := s.judge(trace.Options{Project: project, Platform: "Alpha"})
		failsOnly(t, "with a project, it", doc)
		is(t, doc, results.Pass, "P6-A.2.2-01", "P6-A.3.1-04")
		hasNote(t, doc, "platform ID 9")
		failsOnly(t, "without, it", s.judge(trace.Options{Platform: string('0' + rune(project.Platform("Alpha").Binding.PlatformID))}))
	}
}

func TestOneSocketMayPlayTwoPlatforms(t *testing.T) {
	project := survey()
	s := newScript(project).handshake().beat()
	for range 4 {
		s.status("Charlie", "Alpha", true).edit(func(d *capture.Datagram) { d.From = s.recording[1].From }).status("Bravo", "Alpha", true)
	}
	for _, o := range []trace.Options{{}, {Project: project}} {
		doc := s.judge(o)
		failsOnly(t, "it", doc)
		if senders := strings.Split(doc.Run.Platform, ", "); len(senders) != 3 {
			t.Errorf("it judges %v", senders)
		}
	}
}

func TestAPlatformsOwnProcessesAreNotJudgedBesideItsMulticast(t *testing.T) {
	s := newScript(survey())
	inside := func(d *capture.Datagram) { inDomain2(d); d.To = netip.MustParseAddrPort("127.0.0.1:7000") }
	s.send("Alpha", "Charlie", management(eli.PlatformStatusRequest, 0, 0)).edit(inside)
	is(t, s.judge(trace.Options{}), results.Fail, "P6-6.1.1-03")
	doc := s.handshake().beat().judge(trace.Options{})
	is(t, doc, results.Pass, "P6-6.1.1-03", "P6-A.2.2-01")
	hasNote(t, doc, "own processes")
}
