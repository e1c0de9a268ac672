package trace

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"time"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
)

// maxShown is how many bytes of a message a step holds.
const maxShown = 256

// sighting is a message in the capture.
type sighting struct {
	packet int
	at     time.Time
	link   *link
	wirecheck.Message
}

// kept gives a copy that outlasts the reading of the next datagram.
func (s *sighting) kept() *sighting {
	kept := *s
	kept.Payload = bytes.Clone(s.Payload)
	return &kept
}

// finding is what the conversation on a link shows about one requirement on its sender.
type finding struct {
	evidence int
	exchange []*sighting // the first evidence
	breach   *breach
	doubt    string
	// fatal words a question that the platform did not outlive.
	fatal string
	// A question that drew nothing at all may have been lost after the place where it was recorded.
	// So silence is a breach only when it is more common than an answer.
	silence           *breach
	silences, answers int
	// lapse is the first of the silences that wait for a sign that the platform was still listening.
	lapse  *breach
	lapses int
	// mistakable counts the answers that may as well have been heartbeats or pushes.
	mistakable int
}

// breach is a failure in a conversation.
type breach struct {
	question *sighting // may be nil
	answer   *sighting // what came in place of the right answer; may be nil
	field    *results.Field
	came     string
	// provenAt is when the capture showed that nothing more was coming, for an answer that is missing.
	provenAt time.Time
}

func (l *link) finding(id string) *finding {
	f := l.findings[id]
	if f == nil {
		f = &finding{}
		l.findings[id] = f
	}
	return f
}

func (l *link) credit(id string, exchange ...*sighting) {
	f := l.finding(id)
	if f.evidence++; f.evidence == 1 {
		for _, s := range exchange {
			f.exchange = append(f.exchange, s.kept())
		}
	}
}

func (l *link) doubt(id, format string, values ...any) {
	if f := l.finding(id); f.doubt == "" {
		f.doubt = fmt.Sprintf(format, values...)
	}
}

// refute keeps a message that is no right answer to its question.
func (l *link) refute(id string, q, m *sighting, field results.Field, why string) {
	if f := l.finding(id); f.breach == nil {
		f.breach = &breach{question: q, answer: m.kept(), field: &field, came: fmt.Sprintf("to %s, %v, %s", l.to.Name, m.Message, why)}
	}
}

// retract turns the link's missing answers into doubts, since they may have gone on a channel
// whose earlier datagrams are not in the capture.
func (l *link) retract(packet int, channel uint8) {
	for id, f := range l.findings {
		if f.silence != nil || f.lapse != nil || f.breach != nil && !f.breach.provenAt.IsZero() {
			f.silence, f.silences, f.lapse, f.lapses, f.breach = nil, 0, nil, 0, nil
			l.doubt(id, "an answer is missing, but may have gone on channel %d, which the capture shows only from packet %d", channel, packet)
		}
	}
	clear(l.omitted)
}

func (j *judge) step(s *sighting, field *results.Field) results.Step {
	step := results.Step{Seconds: j.seconds(s.at), From: s.link.from.Name, To: s.link.to.Name, Text: s.String(), Packet: s.packet}
	return withBytes(step, s.Append(nil), field)
}

// withBytes gives a step its bytes, or those around the offending field where there are many.
func withBytes(step results.Step, b []byte, field *results.Field) results.Step {
	const row, before = 16, 64
	step.Start, step.Size, step.Field, step.Offends = 0, len(b), field, field != nil
	if field != nil && field.Offset+min(field.Length, before) > maxShown {
		step.Start = (field.Offset - before) / row * row
	}
	step.Bytes = hex.EncodeToString(b[step.Start:min(len(b), step.Start+maxShown)])
	return step
}
