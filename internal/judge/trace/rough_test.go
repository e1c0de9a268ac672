package trace_test

import (
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

const (
	answersStatus = "P6-6.1.1.1-01"
	answersAll    = "P6-6.1.1.1-02"
	answersOne    = "P6-6.1.2.1-07"
	refusesPull   = "P6-6.1.2.1-17"
)

// services gives what Alpha provides to Bravo.
func (s *script) services() (states []eli.ServiceState) {
	for _, w := range s.project.Wires {
		if d := s.project.Deployment; d.PlatformOf(w.Service.Component).Name+d.PlatformOf(w.Requirer).Name == "AlphaBravo" {
			states = append(states, eli.ServiceState{EUID: w.Service.EUID, Available: true})
		}
	}
	return states
}

func (s *script) ask(t eli.MessageType, id model.EUID, sequence uint32) *script {
	return s.send("Bravo", "Alpha", management(t, id, sequence))
}

func (s *script) askAll() *script { return s.ask(eli.AvailabilityStatusRequest, eli.All, 0) }

func (s *script) askOne() *script {
	return s.ask(eli.AvailabilityStatusRequest, s.services()[0].EUID, 0)
}

func (s *script) askStatus() *script { return s.ask(eli.PlatformStatusRequest, 0, 0) }

func (s *script) states(sequence uint32) *script {
	m := eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: s.services()}.Message()
	m.Sequence = sequence
	return s.send("Alpha", "Bravo", m)
}

func (s *script) fence() *script { return s.askAll().states(0) }

func (s *script) up() *script { return s.status("Alpha", "Bravo", true) }

func (s *script) peer(up bool) *script { return s.status("Bravo", "Alpha", up) }

func (s *script) times(n int, step func(*script) *script) *script {
	for range n {
		step(s)
	}
	return s
}

// served gives a message with no payload, for an operation with parameters that Alpha provides to Bravo.
func served(project *model.Project, mechanism model.Mechanism) eli.Message {
	for _, w := range project.Wires {
		for _, op := range w.Operations {
			d := project.Deployment
			if op.Operation.Mechanism == mechanism && len(op.Operation.Inputs) > 0 && d.PlatformOf(w.Service.Component).Name+d.PlatformOf(w.Requirer).Name == "AlphaBravo" {
				return call(op, nil, 0)
			}
		}
	}
	panic("the project has no such operation")
}

func restartRemark(d *capture.Datagram) { d.Comment = capture.CommentRestart }

func TestARoughPlatformEarnsNoFalseVerdict(t *testing.T) {
	project := survey()
	met := func() *script { return newScript(project).handshake().beat() }
	push := func(s *script) *script { return s.wait(5 * time.Millisecond).states(0) }
	reserved := func(d *capture.Datagram) { d.Data[31] = 2 }
	noMark := func(d *capture.Datagram) { d.Data[4] = 0 }
	jump := func(s *script) *script { s.counters[[2]string{"Alpha", "Bravo"}] = 40_000; return s }
	type verdicts = map[string]results.Verdict
	for name, c := range map[string]struct {
		*script
		want verdicts
	}{
		"answer first after a gap":  {met().pull().up().lose().refuse().beat(), verdicts{refusesPull: results.Pass}},
		"answer second after a gap": {met().askAll().up().lose().up().states(0).beat(), verdicts{answersAll: results.Pass}},

		"two questions, one answer":   {met().askOne().askAll().states(0).beat(), verdicts{answersOne: results.Skipped, answersAll: results.Skipped}},
		"two questions, two answers":  {met().askOne().askAll().states(0).states(0).beat(), verdicts{answersOne: results.Pass, answersAll: results.Pass}},
		"the leftover of a burst":     {met().askAll().askAll().states(0).askOne().states(0).beat(), verdicts{answersOne: results.Skipped, answersAll: results.Pass}},
		"another question's number":   {met().askOne().ask(eli.AvailabilityStatusRequest, eli.All, 7).states(7).beat(), verdicts{answersOne: results.Fail, answersAll: results.Pass}},
		"a burst is no run of pushes": {met().times(200, (*script).askAll).times(200, func(s *script) *script { return s.states(0) }).askOne().wait(20 * time.Millisecond).states(0), verdicts{answersOne: results.Pass}},
		"a stream of pushes":          {met().wait(time.Hour).times(9, push).askOne().times(9, push), verdicts{answersOne: results.Skipped}},
		"the start-up's status":       {met().peer(false).askStatus().peer(true).up(), verdicts{answersStatus: results.Skipped}},
		"the first UP":                {newScript(project).wait(time.Minute).status("Alpha", "Bravo", false).askStatus().up(), verdicts{answersStatus: results.Skipped}},

		"dies, and is restarted": {met().askStatus().wait(3 * time.Second).restart().up().edit(restartRemark).beat(), verdicts{answersStatus: results.Skipped}},
		"asked as it restarts":   {met().restart().askStatus().edit(restartRemark).up().beat(), verdicts{answersStatus: results.Skipped}},
		"dies on the second":     {met().pull().refuse().pull().wait(3 * time.Second).restart().handshake().beat(), verdicts{refusesPull: results.Inconclusive}},
		"reboots on the first":   {met().pull().restart().handshake().pull().refuse(), verdicts{refusesPull: results.Inconclusive}},
		"reboots from a high counter": {
			jump(newScript(project)).handshake().askStatus().restart().up().beat(), verdicts{answersStatus: results.Skipped, "P6-A.2.2-01": results.Pass},
		},
		"hangs with a heartbeat":      {met().fence().askAll().pull().beat().beat(), verdicts{refusesPull: results.Inconclusive}},
		"hangs until it is restarted": {met().pull().beat().restart().handshake(), verdicts{refusesPull: results.Inconclusive}},
		"ignores one, and lives":      {met().pull().beat().fence().restart().handshake(), verdicts{refusesPull: results.Fail}},

		"obeys a DOWN in domain 2":     {met().peer(false).edit(inDomain2).status("Alpha", "Bravo", false).peer(true).pull().wait(3*time.Second).status("Alpha", "Bravo", false), verdicts{refusesPull: results.Skipped}},
		"obeys an UP with no mark":     {met().peer(false).peer(true).edit(noMark).fence().peer(true).beat().fence(), verdicts{"P6-6.3-04": results.Skipped}},
		"stores a reserved status":     {met().fence().peer(true).edit(reserved).peer(true).askStatus().up().askOne().beat().askStatus().up(), verdicts{answersOne: results.Skipped}},
		"is wedged by a bad mark":      {met().askAll().edit(noMark).beat().pull().beat(), verdicts{refusesPull: results.Skipped}},
		"is wedged by a short payload": {met().send("Bravo", "Alpha", served(project, model.RequestResponse)).beat().pull().beat(), verdicts{refusesPull: results.Skipped}},
		"is wedged by its own datum":   {met().send("Bravo", "Alpha", served(project, model.VersionedData)).beat().pull().beat(), verdicts{refusesPull: results.Skipped}},
		"is wedged by its own states": {
			met().send("Bravo", "Alpha", eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: met().services()}.Message()).beat().pull().beat(),
			verdicts{refusesPull: results.Skipped},
		},
		"is wedged by two bytes":      {met().askAll().edit(func(d *capture.Datagram) { d.Data = d.Data[:2] }).beat().pull().beat(), verdicts{refusesPull: results.Skipped}},
		"drops a bad mark, and lives": {met().askAll().edit(noMark).beat().fence().pull().beat(), verdicts{refusesPull: results.Fail}},
		"answers half a request": {
			met().times(3, func(s *script) *script {
				garbage := eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: unknownEUID}}}.Message()
				return s.fence().send("Bravo", "Alpha", eli.Message{Header: eli.Header{ID: uint32(eli.AvailabilityStatusRequest)}}).send("Alpha", "Bravo", garbage).beat()
			}),
			verdicts{"P6-6.1.2.1-06": results.Pass}, // any reaction to it is accepted, and the other lists are right
		},
		"answers in domain 2": {
			met().times(3, func(s *script) *script {
				n := uint32(len(s.recording))
				return s.ask(eli.AvailabilityStatusRequest, eli.All, n).edit(inDomain2).fence().states(n).beat()
			}),
			verdicts{"P6-6.1.1-17": results.Pass},
		},
	} {
		t.Run(name, func(t *testing.T) {
			for _, r := range []recording{c.recording, c.asRun()} {
				doc := r.judge(trace.Options{Project: project, Platform: "Alpha"})
				var failing []string
				for id, want := range c.want {
					if is(t, doc, want, id); want == results.Fail {
						failing = append(failing, id)
					}
				}
				failsOnly(t, "it", doc, failing...)
			}
		})
	}
}

func TestARebootIsNamedUnlessTheRunCausedIt(t *testing.T) {
	project := survey()
	died := func() *script { return newScript(project).handshake().beat().wait(time.Second).restart() }
	o := trace.Options{Project: project}
	hasNote(t, died().up().judge(o), "Alpha started again, and no remark in the capture says that it was restarted: it may have rebooted (packet 6)")
	doc := died().states(0).up().judge(o)
	hasNote(t, doc, "Alpha started again")
	is(t, doc, results.Pass, "P6-A.2.2-01")
	hasNote(t, newScript(project).handshake().pull().restart().up().judge(o), "packet 4 drew no UNKNOWN_OPERATION for 0x7654321 before Alpha started again")
	lacksNote(t, died().up().edit(restartRemark).asRun().judge(o), "rebooted")
}

func TestAnUnnumberedAnswerIsSaidToHaveCome(t *testing.T) {
	project := survey()
	doc := newScript(project).handshake().beat().ask(eli.AvailabilityStatusRequest, eli.All, 7).states(0).beat().judge(trace.Options{Project: project})
	if r := row(doc, "P6-6.1.1-16"); r.Verdict != results.Fail || !strings.Contains(r.Reason, "came in packet 7 with sequence number 0, not 0x7") {
		t.Errorf("got %s: %s", r.Verdict, r.Reason)
	}
}
