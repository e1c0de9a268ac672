package bench

import (
	"time"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// The requirements that judge the answers to unknown EUIDs.
var refusesPull, refusesRequest = due.UnknownPull.Requirement, due.UnknownRequest.Requirement

// Question is a message with the answer that it is due.
type Question struct {
	Stimulus
	Answer Pattern

	// kind is the answer of a question that is told from others by its sequence number alone.
	kind *Pattern
	// token is the number or the EUID that an exact answer repeats.
	token uint32
}

// The two questions that every platform must answer, and that no application notices.
var (
	StatusQuestion       = Question{Stimulus: Stimulus{Message: Management(due.Status.Question, 0)}, Answer: Status(true)}
	AvailabilityQuestion = asking(due.Availability, eli.All)
)

func asking(rule due.Rule, id model.EUID) Question {
	return Question{Stimulus: Stimulus{Message: Management(rule.Question, id)}, Answer: Due(rule, id)}
}

// Under gives the question with a sequence number of the spec's choice.
func (q Question) Under(sequence uint32) Question {
	if q.Sequence = sequence; q.kind != nil {
		q.Answer = *q.kind // a platform need not repeat every number
		q.Answer.echo = sequence
	}
	return q
}

// numbered gives a question whose answer is known by its number, on a target that repeats that.
func (b *Bench) numbered(q Question) Question {
	kind := q.Answer
	q.Sequence, q.kind = b.NewSequence(), &kind
	q.token, q.Answer = q.Sequence, kind.Where("with the request's number", Numbered(q.Sequence).Match)
	q.Answer.Exact = true
	return q
}

// Question gives a harmless message that the target is known to answer. Its answer is exact if any is.
func (b *Bench) Question() Question {
	if f := &b.fence; f.exact == nil {
		return f.unpaired[len(f.unpaired)-1] // a status is the likelier to come unasked
	}
	return b.fence.exact()
}

// LoadedQuestions gives a maker of questions that a platform answers only once it has loaded its deployment,
// if it has any: some give their status and availability before. It skips the spec unless Reload has a chance.
func (b *Bench) LoadedQuestions() func() Question {
	if !b.mayChangeDeployment() {
		b.NeedsRestart()
	}
	switch {
	case b.RefusesPulls():
		return b.UnknownPull
	case b.fence.exact == nil:
		return func() Question { return AvailabilityQuestion }
	}
	return b.Question
}

// UnknownPull gives a pull for an EUID that the project lacks.
func (b *Bench) UnknownPull() Question {
	id := b.UnknownEUID()
	q := asking(due.UnknownPull, id)
	q.token = uint32(id)
	return q
}

// UnknownRequest gives a service request, of about the given size, that no module can receive.
func (b *Bench) UnknownRequest(size int) Question {
	id := b.UnknownEUID()
	m := Service(id, make([]byte, max(size-eli.HeaderSize, 0)))
	m.Sequence = b.NewSequence()
	return Question{Stimulus: Stimulus{Message: m}, Answer: Due(due.UnknownRequest, id), token: uint32(id)}
}

// RefusesPulls reports whether the target answers a pull for an unknown EUID. Some platforms die of one,
// so outside that pull's own spec it is tried only on a target that can be restarted.
func (b *Bench) RefusesPulls() bool {
	if _, tried := b.refuses[refusesPull]; !tried && !b.Offer.CanRestart {
		return false
	}
	return b.tryRefusal(refusesPull, b.UnknownPull, b.brief())
}

// RefusesRequests reports whether the target answers a request for an unknown EUID. It also learns
// the delay of the service path, which may be another thread's, so that ServiceQuiet covers it.
func (b *Bench) RefusesRequests() bool {
	return b.tryRefusal(refusesRequest, func() Question { return b.UnknownRequest(eli.HeaderSize + 4) }, b.Patience())
}

// tryRefusal asks once in a run, and never if the user has left out the requirement that judges the answer.
func (b *Bench) tryRefusal(requirement string, ask func() Question, wait time.Duration) bool {
	if answers, tried := b.refuses[requirement]; tried || b.Spares(requirement) {
		return answers
	}
	b.refuses[requirement] = false
	b.Tolerate(func() {
		b.fenceIfBusy()
		q, mark, start := ask(), b.Mark(), b.Now()
		b.Peers[0].Put(q.Stimulus)
		if m := b.awaitFrom(mark, wait, q.Answer); m != nil {
			b.refuses[requirement] = true
			b.delays.add(eli.Service, m.At.Sub(start))
			return
		}
		b.prove()
	})
	return b.refuses[requirement]
}

// Published reports whether the target has sent a value of a datum since it last started.
func (b *Bench) Published(datum *model.WireOperation) bool { return b.life.valued[datum] }

// EachAnswered asks each question under sequence numbers, and judges all that could be an answer. echo matches
// one that repeats a number. A question that gets none is another requirement's matter.
func (b *Bench) EachAnswered(questions []Question, judge func(echo Pattern, answers []*Seen)) {
	answered := false
	for _, q := range questions {
		b.Fence()
		sent, mark := map[uint32]bool{}, b.Mark()
		if b.Elicit(func() { sent[b.Peers[0].Ask(q.Message)] = true }, q.Answer)[0] != nil {
			echo := q.Answer.Where("with the request's sequence number", func(m *Seen) bool { return sent[m.Sequence] })
			echo.at, answered = (*Seen).AtSequence, true
			judge(echo, b.Since(mark, q.Answer))
		}
	}
	if !answered {
		b.Given(due.Status.Requirement+" and "+due.Availability.Requirement, func() { b.Missing("an answer to a status or availability request") })
	}
}
