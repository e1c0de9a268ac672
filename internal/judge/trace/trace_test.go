package trace_test

import (
	"bytes"
	"context"
	"math/rand/v2"
	"net/netip"
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

const unknownEUID = 0x7654321

func (s *script) pull() *script {
	return s.send("Bravo", "Alpha", management(eli.VersionedDataPull, unknownEUID, 0))
}

func (s *script) refuse() *script {
	return s.send("Alpha", "Bravo", management(eli.UnknownOperation, unknownEUID, 0))
}

// lose takes back the last datagram, as a recorder that missed it would.
func (s *script) lose() *script {
	s.recording = s.recording[:len(s.recording)-1]
	return s
}

func (s *script) restart() *script {
	clear(s.counters)
	return s
}

func TestAMissingAnswerFailsOnlyWhereTheCaptureProvesIt(t *testing.T) {
	project := survey()
	met := func() *script { return newScript(project).handshake() }
	for name, c := range map[string]struct {
		*script
		want results.Verdict
		note string
	}{
		"answered":             {met().pull().refuse().beat(), results.Pass, ""},
		"unanswered":           {met().pull().beat(), results.Fail, ""},
		"answer lost":          {met().pull().refuse().lose().beat(), results.Inconclusive, "datagrams may be missing"},
		"one of two answered":  {met().pull().refuse().pull().beat(), results.Inconclusive, ""},
		"answered late":        {met().pull().wait(3 * time.Second).refuse(), results.Inconclusive, ""},
		"never heard again":    {met().pull().wait(3*time.Second).status("Bravo", "Alpha", true), results.Inconclusive, ""},
		"capture ends":         {met().pull().wait(time.Second).status("Alpha", "Bravo", true), results.Skipped, "the capture ends less than the 2s"},
		"mid-conversation":     {newScript(project).pull().wait(3*time.Second).status("Alpha", "Bravo", true), results.Skipped, "mid-conversation"},
		"one direction":        {newScript(project).status("Bravo", "Alpha", true).pull().wait(time.Minute).pull(), results.Skipped, "holds nothing from Alpha to Bravo"},
		"asked by a DOWN peer": {met().status("Bravo", "Alpha", false).pull().beat(), results.Skipped, ""},
		"goes DOWN":            {met().pull().status("Alpha", "Bravo", false).beat(), results.Skipped, ""},
		"restarts":             {met().pull().restart().beat(), results.Skipped, "started again"},
	} {
		t.Run(name, func(t *testing.T) {
			doc := c.judge(trace.Options{Project: project})
			if r := row(doc, "P6-6.1.2.1-17"); r.Verdict != c.want {
				t.Errorf("got %s: %s", r.Verdict, r.Reason)
			}
			failsOnly(t, "it", doc, "P6-6.1.2.1-17")
			hasNote(t, doc, c.note)
		})
	}
}

func TestAReplyWithNoRequestFailsOnlyIfNoneCanBeMissing(t *testing.T) {
	project := survey()
	var op *model.WireOperation
	for _, w := range project.Wires {
		for _, o := range w.Operations {
			if d := project.Deployment; o.Operation.Mechanism == model.RequestResponse && d.PlatformOf(w.Service.Component).Name+d.PlatformOf(w.Requirer).Name == "AlphaBravo" {
				op = o
			}
		}
	}
	s := newScript(project).handshake()
	for n := uint32(1); n <= 3; n++ {
		s.send("Bravo", "Alpha", call(op, op.Operation.Inputs, n)).send("Alpha", "Bravo", call(op, op.Operation.Outputs, n+100))
	}
	o := trace.Options{Project: project}
	if r := row(s.judge(o), "P6-6.1.1-14"); r.Verdict != results.Fail || !strings.HasPrefix(r.Reason, "Alpha, packet 5: ") || r.Exchange[0].Field.Offset != 20 {
		t.Errorf("from the start, got %+v", r)
	}
	doc := s.recording[3:].judge(o)
	failsOnly(t, "a capture that starts later", doc)
	hasNote(t, doc, "questions that the capture may lack")
}

func TestALostFragmentIsNotAwaitedForEver(t *testing.T) {
	project := survey()
	large := eli.Message{Header: eli.Header{Domain: eli.Service, ID: unknownEUID}, Payload: make([]byte, 100_000)}
	s := newScript(project).handshake().send("Alpha", "Bravo", large).lose().beat().restart().handshake().beat().beat()
	failsOnly(t, "a counter that comes round to the lost fragment's", s.judge(trace.Options{Project: project}))
}

// noise is UDP traffic that is no ELI, some of it to the platforms' own ports.
func noise(project *model.Project, n int) (r recording) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range n {
		d := capture.Datagram{
			Time: time.Unix(1_700_000_001, 0), From: netip.MustParseAddrPort("192.0.2.1:5353"), To: netip.MustParseAddrPort("192.0.2.9:53"),
			Data: make([]byte, random.IntN(64)),
		}
		for j := range d.Data {
			d.Data[j] = byte(random.IntN(256) * (i % 3 & 1))
		}
		if i%2 == 0 {
			d.To = project.Platform("Bravo").Binding.Address
		}
		r = append(r, d)
	}
	return r
}

func TestOtherTrafficIsNeitherAFailureNorAPass(t *testing.T) {
	project := survey()
	conversation := busy(project, 100)
	for _, o := range []trace.Options{{}, {Project: project}} {
		doc := noise(project, 20_000).judge(o)
		if doc.ExitCode() != results.ExitNotDone || !strings.Contains(doc.Run.Error, "no ELI traffic") || len(with(doc, results.Pass)) > 0 {
			t.Errorf("noise alone exits %d: %s", doc.ExitCode(), doc.Run.Error)
		}
		doc = slices.Concat(conversation[:50], noise(project, 20_000), conversation[50:]).judge(o)
		if got, want := with(doc, results.Pass), with(conversation.judge(o), results.Pass); doc.ExitCode() != results.ExitOK || !slices.Equal(got, want) {
			t.Errorf("with noise it exits %d and passes %v, and without %v", doc.ExitCode(), got, want)
		}
		hasNote(t, doc, "other UDP traffic")
	}
}

func TestACaptureOfAnotherSystemDoesNotFit(t *testing.T) {
	project := survey()
	moved, renumbered := busy(project, 20), busy(project, 20)
	for i := range moved {
		moved[i].To = netip.MustParseAddrPort("192.0.2.9:9")
		renumbered[i].Data[0], renumbered[i].Data[7] = 0x3f, 15
	}
	for _, r := range []recording{moved, renumbered} {
		if doc := r.judge(trace.Options{Project: project}); doc.ExitCode() != results.ExitNotDone || !strings.Contains(doc.Run.Error, "does not fit the project") {
			t.Errorf("it exits %d: %s", doc.ExitCode(), doc.Run.Error)
		}
	}
}

func TestADamagedFileIsNoPass(t *testing.T) {
	project := survey()
	file := busy(project, 100).pcapng()
	copy(file[len(file)/2:], bytes.Repeat([]byte{0xff}, 400))
	if doc := judge(file, trace.Options{Project: project}); doc.ExitCode() != results.ExitNotDone || doc.Run.Error == "" {
		t.Errorf("it exits %d: %s", doc.ExitCode(), doc.Run.Error)
	}
}

func FuzzDatagrams(f *testing.F) {
	project := survey()
	conversation := busy(project, 30)
	for _, d := range conversation {
		f.Add(d.Data, d.Data[:len(d.Data)/2])
	}
	f.Fuzz(func(t *testing.T, a, b []byte) {
		r := slices.Clone(conversation)
		r[0].Data, r[10].Data, r[11].Data = b[:min(len(b), 65507)], a[:min(len(a), 65507)], b[:min(len(b), 65507)]
		for _, o := range []trace.Options{{}, {Project: project}} {
			o.Listing = &bytes.Buffer{}
			if _, err := trace.Judge(context.Background(), bytes.NewReader(r.pcapng()), o); err != nil {
				t.Fatal(err)
			}
		}
	})
}
