package trace

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/host/version"
	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/internal/text/shell"
	"ecoaconf/specs/catalog"
)

// needProject lists what the checker judges against the UDP binding or the ID map.
var needProject = []string{"P6-6.1.1.2-01", "P6-6.1.2.1-06", "P6-A.1-02", "P6-A.4-01"}

// outcome is what one source of findings says about a requirement.
type outcome struct {
	verdict  results.Verdict
	reason   string
	failure  *results.Failure
	exchange []results.Step
	evidence int
}

func (j *judge) document(selected map[string]bool, stats capture.Stats, cause error) *results.Document {
	judged := slices.DeleteFunc(slices.Clone(j.platforms), func(p *platform) bool { return !j.judges(p) })
	var early []*expectation
	for _, p := range judged {
		p.closeLapses(j.packet+1, !p.deaf)
		p.recording.Complete = j.known && stats.Lost()+stats.Snapped == 0 && len(j.linksOf(p)) == len(j.platforms)-1
		for _, l := range j.linksOf(p) {
			early = append(early, j.finish(l)...)
			l.weighOmissions()
			l.weighSuspects()
		}
	}
	doc := catalog.Document()
	doc.Run = j.run(judged)
	doc.Run.Notes = slices.Concat(stats.Notes(), j.notes(judged, early))
	if cause != nil {
		doc.Run.Error = cause.Error()
	} else if len(judged) == 0 {
		doc.Run.Error = j.nothingToJudge(stats)
	}
	for i := range doc.Requirements {
		r := &doc.Requirements[i]
		switch {
		case !selected[r.ID]:
			r.Skip(results.FilteredOut)
		case r.Subject != string(catalog.Platform):
			r.Skip(results.Unjudged(results.Subject(r.Subject)))
		case !OnTheWire(*r):
			r.Skip(takesARun("not observable in a capture"))
		default:
			j.decide(r, judged, stats.Lost() > 0)
		}
	}
	doc.Conclude()
	return doc
}

func takesARun(reason string) results.Skip {
	return results.Skip{Cause: results.NotRun, Remedy: results.NeedsPlatform, Reason: reason}
}

func (j *judge) run(judged []*platform) *results.Run {
	run := &results.Run{
		Suite: version.String(), Started: j.begun.UTC(), Seconds: max(j.seconds(j.now), 0), Strict: j.Strict,
		Target: "recorded traffic in " + j.Name, Capture: j.Name, CatalogueDigest: catalog.Digest(),
		Subjects:   []results.Subject{results.Platform},
		Allowances: map[string]string{"answer": j.Answer.String()},
		Partial:    []string{"a capture shows only what its traffic exercises"},
	}
	if j.begun.IsZero() {
		run.Started = time.Now().UTC()
	}
	var senders []string
	for _, p := range judged {
		senders = append(senders, p.Name)
	}
	slices.Sort(senders)
	run.Platform = strings.Join(slices.Compact(senders), ", ")
	if j.known {
		run.Project, run.ProjectDigest = j.project.Name, j.project.Digest()
	}
	if len(j.Only) > 0 {
		run.Partial = append(run.Partial, "only "+strings.Join(j.Only, ", "))
	}
	if len(j.Skip) > 0 {
		run.Partial = append(run.Partial, "without "+strings.Join(j.Skip, ", "))
	}
	return run
}

// linksOf gives the links on which a platform has sent, in a fixed order.
func (j *judge) linksOf(p *platform) []*link {
	var links []*link
	for _, to := range j.platforms {
		if l := p.links[to]; l != nil && l.first != 0 {
			links = append(links, l)
		}
	}
	return links
}

// decide gives a requirement the worst of what each sender's traffic shows.
func (j *judge) decide(r *results.Requirement, judged []*platform, dropped bool) {
	r.Skip(takesARun("not exercised by the capture"))
	if !j.known {
		r.Reason += ", or not without --project"
		if slices.Contains(needProject, r.ID) {
			return
		}
	}
	var outcomes []outcome
	for _, p := range judged {
		own := []outcome{j.formOutcome(p, r.ID), j.identityOutcome(p, r.ID)}
		for _, l := range j.linksOf(p) {
			if o := j.conversationOutcome(l.findings[r.ID], dropped); o.verdict != results.Pass || !p.mistakable(r.ID) {
				own = append(own, o)
			} else {
				r.Reason = "the capture cannot tell the answers of " + p.Name + " from its heartbeats and pushes"
			}
		}
		for _, o := range own {
			if o.verdict != "" {
				o.reason = p.Name + o.reason
				outcomes = append(outcomes, o)
			}
		}
	}
	if r.ID == "P6-A.3.1-04" && j.strangers.count > 0 && j.Platform == "" && j.target == nil {
		outcomes = append(outcomes, outcome{verdict: results.Inconclusive, reason: j.strangerNote()})
	}
	for _, verdict := range []results.Verdict{results.Fail, results.Inconclusive, results.Pass} {
		alike := slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return o.verdict != verdict })
		if len(alike) == 0 {
			continue
		}
		r.Decide(verdict, reason(alike))
		r.Failure, r.Exchange = alike[0].failure, alike[0].exchange
		if r.Failure != nil {
			r.Failure.Allowed, r.Failure.Came = r.Text, strings.Join(reasons(alike), "\n")
		}
		if len(j.Command) > 0 {
			r.Repeat = shell.Join(append(slices.Clone(j.Command), "--only", r.ID)...)
		}
		return
	}
}

// mistakable reports whether most of what looks like a platform's answers may have come anyway.
func (p *platform) mistakable(id string) bool {
	balance := 0
	for _, l := range p.links {
		if f := l.findings[id]; f != nil {
			balance += f.evidence - f.mistakable
		}
	}
	return balance <= 0
}

func reasons(alike []outcome) []string {
	var all []string
	for _, o := range alike[:min(len(alike), platformIDs)] {
		all = append(all, o.reason)
	}
	return all
}

func reason(alike []outcome) string {
	if alike[0].verdict != results.Pass {
		return strings.Join(reasons(alike), "; ")
	}
	evidence := 0
	for _, o := range alike {
		evidence += o.evidence
	}
	if evidence == 1 {
		return "held the one time that it applied: " + alike[0].reason
	}
	return fmt.Sprintf("held each of the %d times that it applied, such as %s", evidence, alike[0].reason)
}

func inPacket(packet int) string { return fmt.Sprintf(", packet %d", packet) }

const unasked = "no one message: this was seen in the platform's traffic"

// formOutcome gives what the checks that a run also makes have found.
func (j *judge) formOutcome(p *platform, id string) outcome {
	switch f := p.checker.Finding(id); {
	case id == "P6-A.3.1-04" && !j.known:
		// Whichever ID the UDP binding file gives it, it cannot give two.
		if v := f.Violation; v != nil {
			return outcome{
				verdict: results.Fail, failure: &results.Failure{Sent: unasked}, exchange: []results.Step{p.offence(v)},
				reason: fmt.Sprintf("%s: platform ID %d, where its other datagrams have %d", inPacket(v.Packet), v.Bytes[0]%platformIDs, p.Binding.PlatformID),
			}
		}
	case f.Violation != nil:
		return outcome{
			verdict: results.Fail, reason: inPacket(f.Violation.Packet) + ": " + f.Violation.Came,
			failure: &results.Failure{Sent: unasked}, exchange: []results.Step{p.offence(f.Violation)},
		}
	case f.Doubt != "":
		return outcome{verdict: results.Inconclusive, reason: ": " + f.Doubt}
	case f.Evidence > 0:
		o := outcome{verdict: results.Pass, evidence: f.Evidence}
		if packet, ok := p.firstAt[id]; ok {
			o.reason, o.exchange = inPacket(packet), []results.Step{p.steps[packet]}
		}
		return o
	}
	return outcome{}
}

func (p *platform) offence(v *wirecheck.Violation) results.Step {
	step, kept := p.steps[v.Packet]
	if !kept {
		step = results.Step{From: p.Name, Text: v.Came, Packet: v.Packet}
	}
	return withBytes(step, v.Bytes, v.Field)
}

// identityOutcome finds a logical platform ID that two senders use. One that has it as its
// platformId too is taken to be the rightful owner.
func (j *judge) identityOutcome(p *platform, id string) outcome {
	own := p.introduction
	if id != "P6-6.1.1-05" || own == nil || own.Platform == p.Binding.PlatformID {
		return outcome{}
	}
	for _, other := range j.platforms {
		if theirs := other.introduction; other != p && theirs != nil && theirs.Platform == own.Platform {
			return outcome{
				verdict: results.Fail, failure: &results.Failure{Sent: unasked},
				reason:   fmt.Sprintf("%s: logical platform ID %d, which %s has in packet %d", inPacket(own.packet), own.Platform, other.Name, theirs.packet),
				exchange: []results.Step{j.step(theirs, nil), j.step(own, &logicalIDField)},
			}
		}
	}
	return outcome{}
}

func (j *judge) conversationOutcome(f *finding, dropped bool) outcome {
	if f == nil {
		return outcome{}
	}
	b := f.breach
	if b == nil && f.silences > f.answers {
		b = f.silence
	}
	switch {
	case b != nil:
		o := j.breachOutcome(b)
		if dropped {
			o.verdict, o.failure, o.reason = results.Inconclusive, nil, o.reason+", but the recorder lost packets"
		}
		return o
	case f.silence != nil:
		o := j.breachOutcome(f.silence)
		o.verdict, o.failure = results.Inconclusive, nil
		o.reason += fmt.Sprintf(", but it answered %d others, so this one may not have reached it", f.answers)
		return o
	case f.doubt != "":
		return outcome{verdict: results.Inconclusive, reason: ": " + f.doubt}
	case f.evidence > 0 && f.fatal != "":
		return outcome{verdict: results.Inconclusive, reason: ": " + f.fatal}
	case f.evidence > 0:
		o := outcome{verdict: results.Pass, evidence: f.evidence, reason: inPacket(f.exchange[len(f.exchange)-1].packet)}
		for _, s := range f.exchange {
			o.exchange = append(o.exchange, j.step(s, nil))
		}
		return o
	}
	return outcome{}
}

func (j *judge) breachOutcome(b *breach) outcome {
	o := outcome{verdict: results.Fail, failure: &results.Failure{Sent: unasked}}
	if q := b.question; q != nil {
		o.failure.Sent = fmt.Sprintf("packet %d: from %s, %v", q.packet, q.link.from.Name, q.Message)
		o.exchange = append(o.exchange, j.step(q, nil))
	}
	if b.answer != nil {
		o.exchange = append(o.exchange, j.step(b.answer, b.field))
	}
	if b.provenAt.IsZero() {
		o.reason = inPacket(b.answer.packet) + ": " + b.came
		return o
	}
	o.reason = fmt.Sprintf(", after packet %d: %s", b.question.packet, b.came)
	o.exchange = append(o.exchange, results.Step{Seconds: j.seconds(b.provenAt), From: b.question.link.to.Name, Text: b.came, Offends: b.field == nil})
	return o
}
