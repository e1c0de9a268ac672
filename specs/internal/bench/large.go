package bench

import (
	"fmt"
	"slices"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// The message sizes of the examples in A.3.3.2 and A.3.3.3.
const (
	TwoFragments   = 100_000
	ThreeFragments = 150_000
)

// BeReassembled matches a message size if a question of about that size is answered, and not before its end fragment.
// A size of three fragments is left out where the target takes none.
func BeReassembled() Matcher {
	return Matching(func(b *Bench, size int) {
		peer := b.Peers[0]
		if size > 2*udp.MaxFragment && b.largeQuestions(peer, size) == nil {
			return
		}
		q := b.NeedsLargeQuestions(peer, size)()
		b.Expect(func() {
			mark, fragments := b.Mark(), peer.Fragments(q.Stimulus)
			for _, send := range fragments[:len(fragments)-1] {
				send()
			}
			b.hush(b.ServiceQuiet())
			if early := b.First(mark, q.Answer); early != nil && q.Answer.Exact {
				b.Fail("no answer before the end fragment", early)
			}
			fragments[len(fragments)-1]()
		}).To(Draw(q.Answer))
	})
}

// NeedsLargeQuestions is largeQuestions, and ends the spec where there are none.
func (b *Bench) NeedsLargeQuestions(peer *Peer, size int) func() Question {
	large := b.largeQuestions(peer, size)
	switch {
	case large != nil:
	case b.largestInbound() <= udp.MaxFragment:
		b.Skip(NotRun(results.NeedsKit, "no operation of the project can bring the platform a message of several fragments"))
	case slices.ContainsFunc(peer.inbound(), func(op *model.WireOperation) bool { _, fits := largeMessage(op, size); return fits && !b.mayInvoke(op) }):
		b.Skip(NotRun(results.NeedsInvoke, "it takes an answer to a large message, and an unknown EUID draws none; allow an operation with --invoke"))
	default:
		b.Given(due.UnknownRequest.Requirement, func() {
			b.Missing("UNKNOWN_OPERATION, or a reaction of the application, to show that a large message arrived")
		})
	}
	return large
}

// largeQuestions gives a maker of questions with about the given size, or nil. Each is a request for an unknown
// EUID or, on a platform that does not answer those, an operation to which the application is seen to react.
// A platform need not have room for more than its project's operations can bring.
func (b *Bench) largeQuestions(peer *Peer, size int) func() Question {
	fewest := (size-1)/udp.MaxFragment*udp.MaxFragment + 1
	if size = min(size, b.largestInbound()); size < fewest {
		return nil
	}
	note := fmt.Sprintf("as %d bytes in fragments", size)
	if b.RefusesRequests() {
		return func() Question {
			q := b.UnknownRequest(size)
			q.Note = note
			return q
		}
	}
	for _, op := range peer.inbound() {
		m, fits := largeMessage(op, size)
		if !fits || !b.mayInvoke(op) {
			continue
		}
		call := Call{Peer: peer, WireOperation: op}
		if op.Operation.Mechanism != model.RequestResponse {
			if reaction, reacts := b.reactionTo(call); reacts {
				return func() Question { return Question{Stimulus: Stimulus{Message: m, Note: note}, Answer: reaction} }
			}
		} else if _, reply := b.invoke(call); reply != nil {
			return func() Question {
				m.Sequence = b.NewSequence()
				return Question{Stimulus: Stimulus{Message: m, Note: note}, Answer: Numbered(m.Sequence)}
			}
		}
	}
	return nil
}

// largeMessage gives an operation's message with one variable array filled so that the message has
// about the given size, and as many fragments as that size takes. It reports false where the types do not allow that.
func largeMessage(op *model.WireOperation, size int) (eli.Message, bool) {
	fields := op.Operation.Inputs
	small, _ := defaultPayload(fields)
	value := fill(&model.Type{Kind: model.Record, Fields: fields}, size-eli.HeaderSize-len(small))
	payload, err := eli.AppendPayload(nil, fields, value.Items())
	fragments := func(size int) int { return (size + udp.MaxFragment - 1) / udp.MaxFragment }
	return Service(op.EUID, payload), err == nil && fragments(eli.HeaderSize+len(payload)) == fragments(size)
}

// fill gives a type's default value, grown by up to so many bytes.
func fill(t *model.Type, bytes int) model.Value {
	switch t.Kind {
	case model.Array:
		one, _ := defaultPayload([]model.Field{{Type: t.Item}})
		count := min(max(bytes, 0)/max(len(one), 1), int(t.MaxNumber))
		return model.List(slices.Repeat([]model.Value{t.Item.Default()}, count)...)
	case model.Record:
		values := make([]model.Value, len(t.Fields))
		largest := 0
		for i, f := range t.Fields {
			values[i] = f.Type.Default()
			if f.Type.MaxSize() > t.Fields[largest].Type.MaxSize() {
				largest = i
			}
		}
		if len(values) > 0 {
			values[largest] = fill(t.Fields[largest].Type, bytes)
		}
		return model.List(values...)
	default:
		return t.Default()
	}
}

// largestInbound is the size of the largest message that the project lets any peer send to the target.
func (b *Bench) largestInbound() int {
	var largest uint64
	consider := func(fields []model.Field) {
		largest = max(largest, (&model.Type{Kind: model.Record, Fields: fields}).MaxSize())
	}
	for _, peer := range b.Peers {
		for _, op := range slices.Concat(peer.inbound(), Operations(peer.Provides, model.VersionedData)) {
			consider(op.Operation.Inputs)
		}
		for _, op := range Operations(peer.Provides, model.RequestResponse) {
			consider(op.Operation.Outputs)
		}
	}
	return eli.HeaderSize + int(min(largest, udp.MaxMessage))
}
